import { intlFeature } from "../engine/feature.js";
import { memoize } from "../memoize.js";
import { isCount } from "./choose/plural.js";
import type { Context } from "./context.js";
import { reject } from "./printer.js";
import type { Count } from "./types.js";

/** The items of a list argument. `null` has none, and a hole is an `undefined` item. */
export const itemsOf = (value: unknown, name: string): readonly unknown[] =>
  value === null
    ? []
    : typeof value === "object" && Symbol.iterator in value
      ? [...(value as Iterable<unknown>)]
      : reject(value, name, "an array");

const drained = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

/** For a list that a message may come to twice, as an iterator can be read only once. */
export function lastingItemsOf(value: unknown, name: string): readonly unknown[] {
  const items = drained.get(value as object) ?? itemsOf(value, name);
  if ("next" in Object(value)) drained.set(value as object, items);
  return items;
}

/** What a short plural counts: a number, or an array's length. */
export const countOf = (value: unknown, name: string): Count =>
  isCount(value) ? value : Array.isArray(value) ? value.length : reject(value, name, "a number or an array");

/** Which of `formCount` forms goes before the item at `index`. Form 0 is the item's own. */
export function separatorForm(index: number, length: number, formCount: number): number {
  return Math.min(index < length - 1 ? 1 : length === 2 ? 3 : 2, formCount - 1);
}

export const listFormat: (locale: string) => Intl.ListFormat = /* @__PURE__ */ memoize(
  (locale: string) => new (intlFeature("ListFormat"))([locale, "en"]),
);

/** The locale for a list's words. Text in another language than the reader's keeps its own. */
export function listLocale({ tags: [tag] }: Context, textLocale: string): string {
  return tag.split("-")[0] === textLocale.split("-")[0] ? tag : textLocale;
}

/** Prints each item by the first form. The other forms separate them; with none, `Intl` does. */
export function printList(
  items: readonly unknown[],
  locale: string,
  forms: readonly ((item: unknown, index: number, length: number) => string)[],
): string {
  const print = (form: number, index: number): string =>
    forms[form]?.(items[index], index, items.length) ?? "";
  if (forms.length === 1) return listFormat(locale).format(items.map((_, index) => print(0, index)));
  return items
    .map(
      (_, index) =>
        (index ? print(separatorForm(index, items.length, forms.length), index) : "") + print(0, index),
    )
    .join("");
}
