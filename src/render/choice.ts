/** Which branch a value takes. Formatting, rich text and `unformat` all ask here. */
import { memoize } from "../memoize.js";
import type { FormsPart, Message, PluralPart, SelectPart, TestPart } from "../tree/message.js";
import { shownCounts } from "../tree/shown-count.js";
import { childrenOf } from "../tree/walk.js";
import { agreeingForms, agreeingPlural } from "../values/choose/agreement.js";
import { formPicker } from "../values/choose/forms.js";
import { lessOffset, numberOf, pluralRule } from "../values/choose/plural.js";
import { rejectKey, selectKey } from "../values/choose/select.js";
import {
  booleanForm,
  chooseTest,
  compareTest,
  condTest,
  isnullTest,
  type Test,
} from "../values/choose/tests.js";
import type { Context } from "../values/context.js";
import { isDate } from "../values/date/kind.js";
import { countOf } from "../values/list.js";

export type ChoicePart = PluralPart | SelectPart | FormsPart | TestPart;

/** Gives the position of the branch for a value. Only a test's is given `null`. */
export type Picker = (value: unknown, context: Context) => number;

/** Text that has fallen back takes its plurals from its own language. */
const wordingLocale = ({ catalog, tags }: Context): string => catalog ?? tags[0];

const cardinalIn = /* @__PURE__ */ memoize((context: Context) => pluralRule(wordingLocale(context)));
const ordinalIn = /* @__PURE__ */ memoize((context: Context) =>
  pluralRule(wordingLocale(context), "ordinal"),
);

type Shown = NonNullable<ReturnType<typeof shownCounts>>;

function countPicker(pickerOf: (tag: string) => (count: number) => number, name: string): Picker {
  const pickerIn = memoize(({ locale, catalog }: Context) =>
    pickerOf(catalog ?? locale.replaceAll("_", "-")),
  );
  return (value, context) => pickerIn(context)(Number(countOf(value, name)));
}

export const formsPicker = (formCount: number, name: string): Picker =>
  countPicker((tag) => formPicker(tag, formCount), name);

export const agreeingFormsPicker = (shown: Shown, name: string): Picker =>
  countPicker((tag) => agreeingForms(tag, shown), name);

export function selectPicker(keys: string[], name: string): Picker {
  const other = keys.indexOf("other");
  return (value) => {
    const position = keys.indexOf(selectKey(value, name) as string);
    return position >= 0 ? position : other >= 0 ? other : rejectKey(value, name, keys);
  };
}

export function agreeingPluralPicker(
  keys: string[],
  name: string,
  offset: number,
  ordinal: boolean,
  shown: Shown,
): Picker {
  const agreeingIn = memoize((context: Context) =>
    agreeingPlural(wordingLocale(context), keys, shown, offset, ordinal ? "ordinal" : "cardinal"),
  );
  return (value, context) => keys.indexOf(agreeingIn(context)(value, name));
}

export function pluralPicker(keys: string[], name: string, offset: number, ordinal: boolean): Picker {
  const other = keys.indexOf("other");
  const ruleIn = ordinal ? ordinalIn : cardinalIn;
  const exact = keys.some((key) => key[0] === "=") && keys.map((key) => Number(key.slice(1)));
  return (value, context) => {
    const category = ruleIn(context)(offset ? lessOffset(value, offset) : value, name);
    let position = exact ? exact.indexOf(Number(value)) : -1;
    if (position < 0) position = keys.indexOf(category);
    return position < 0 ? other : position;
  };
}

/** A short plural with no `p:`. `dateAt` is the branch of a date, if it takes one. */
export const shortPicker =
  (pick: Picker, name: string, dateAt = 0): Picker =>
  (value, context) =>
    dateAt && isDate(value) ? dateAt : (booleanForm(value, name) ?? pick(value, context));

export const nounPicker =
  (pick: Picker, name: string): Picker =>
  (value, context) =>
    pick(numberOf(value, name), context);

export const testPicker =
  (test: Test, name: string): Picker =>
  (value) =>
    test(value, name);

const tests = { cond: condTest, compare: compareTest, choose: chooseTest, isnull: isnullTest };

export function pickerFor(part: ChoicePart, name: string): Picker {
  if (part.type === "test") return testPicker(tests[part.by](part.keys, part.forms.length), name);
  if (part.type === "select") return selectPicker([...part.branches.keys()], name);
  const shown = shownCounts(part);
  if (part.type === "plural") {
    const { offset, ordinal } = part;
    const keys = [...part.branches.keys()];
    return shown
      ? agreeingPluralPicker(keys, name, offset, ordinal, shown)
      : pluralPicker(keys, name, offset, ordinal);
  }
  const { forms, also, orPattern } = part;
  const pick = shown ? agreeingFormsPicker(shown, name) : formsPicker(forms.length, name);
  if (also === "array") return pick;
  return also ? shortPicker(pick, name, orPattern ? forms.length : 0) : nounPicker(pick, name);
}

/** What a picker's positions stand for. Forms that are a date format too have that as their last branch. */
export function branchesOf(part: ChoicePart): readonly Message[] {
  const { orPattern: pattern, start, end } = part as FormsPart;
  const format = { type: "pattern", kind: "date", pattern: pattern as string } as const;
  return pattern
    ? [...childrenOf(part), [{ type: "value", path: [], width: 0, start, end, format }]]
    : childrenOf(part);
}
