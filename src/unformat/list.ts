import type { ListPart, Message } from "../tree/message.js";
import { listFormat, separatorForm } from "../values/list.js";
import { type Next, noting, type Plan, pathOf, type StepsOf, targetOf } from "./plan.js";
import type { Position, Search, Step } from "./search.js";

/** What `Intl` puts before `item`, at `index` of a list. Spanish and Hebrew spell the conjunction by the item. */
function intlSeparator(item: string, index: number, length: number, { context }: Plan): string {
  const last = index === length - 1 ? item : "\0";
  const items = [...new Array(length - 1).fill("\0"), last];
  const piece = listFormat(context.tags[0]).format(items).split("\0")[index] ?? "";
  return last === item ? piece.slice(0, piece.length - item.length) : piece;
}

function separators({ forms }: ListPart, index: number, length: number, plan: Plan): Message[] {
  if (forms.length > 1) return [forms[separatorForm(index, length, forms.length)] ?? []];
  return [...new Set(["x", "i", "א"].map((item) => intlSeparator(item, index, length, plan)))].map((text) => [
    text,
  ]);
}

/** One item, a pair, or a first item, middle ones and a last. More items are tried before fewer. */
export function listSteps(part: ListPart, plan: Plan, next: Next, stepsOf: StepsOf): Step {
  const target = targetOf(part, plan);
  const inner: Plan = { ...plan, current: [...target.pattern, "[]"], inForms: false };
  const checksSpelling = plan.exact && separators(part, 1, 2, plan).length > 1;

  const close = (from: Position, length: number, search: Search): Position[] => {
    if (!search.canContinue(next, from.at)) return [];
    const evidence = {
      accepts: (value: unknown): boolean => Array.isArray(value) && value.length === length,
      // Most readings are given up, so a long list's array is not made for each.
      get value(): unknown[] {
        return new Array(length);
      },
    };
    return noting({ ...from, step: next }, target, evidence, search);
  };
  const end: Step = {
    moves: (from, search) => {
      const { item = 0, itemStart = 0, outer } = from.scope ?? {};
      if (checksSpelling && item > 0) {
        const index = Math.min(item, 3);
        const last = search.text.slice(itemStart, Math.min(from.at, itemStart + 4));
        if (!search.text.endsWith(intlSeparator(last, index, index + 1, plan), itemStart)) {
          // The same place may end another last item, so it is no dead end.
          search.blame(undefined);
          return [];
        }
      }
      return close({ ...from, scope: outer }, item + 1, search);
    },
  };
  const item = (after: Step): Step => {
    const first = stepsOf(part.forms[0] ?? [], inner, after);
    return {
      moves: ({ at, trail, scope }) =>
        // With empty items and separators, a list could otherwise grow for ever.
        !scope || scope.itemStart === at
          ? []
          : [{ step: first, at, trail, scope: { ...scope, item: (scope.item ?? -1) + 1, itemStart: at } }],
    };
  };
  const separator = (index: number, length: number, after: Step): Next[] =>
    separators(part, index, length, plan).map((text) => stepsOf(text, inner, after));
  const anyOf = (steps: () => Next[]): Step => ({
    moves: (from) => steps().map((step) => ({ ...from, step })),
  });

  const lastItem = item(end);
  const middleItem = item(anyOf(() => afterMiddle));
  const afterMiddle: Next[] = [...separator(2, 4, middleItem), ...separator(3, 4, lastItem)];
  const afterFirst = [...separator(1, 4, middleItem), ...separator(1, 2, lastItem), end];
  const firstItem = item(anyOf(() => afterFirst));
  return {
    *moves(from, search) {
      yield* close(from, 0, search);
      yield { ...from, step: firstItem, scope: { path: pathOf(target, from.scope), outer: from.scope } };
    },
  };
}
