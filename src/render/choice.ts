/** Which branch a value takes. Formatting, rich text and `unformat` all ask here. */
import { memoize } from "../memoize.js";
import type { FormsPart, PluralPart, SelectPart } from "../tree/message.js";
import { shownCounts } from "../tree/shown-count.js";
import type { Context } from "../values/context.js";
import { formPicker } from "../values/forms.js";
import { countOf } from "../values/list.js";
import { agreeingForms, agreeingPlural } from "../values/number/agreement.js";
import { lessOffset, pluralRule } from "../values/plural.js";
import { rejectKey, selectKey } from "../values/select.js";

export type ChoicePart = PluralPart | SelectPart | FormsPart;

/** Gives the position of the branch for a value that is not `null`. */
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

export function pickerFor(part: ChoicePart, name: string): Picker {
  if (part.type === "select") return selectPicker([...part.branches.keys()], name);
  const shown = shownCounts(part);
  if (part.type === "forms")
    return shown ? agreeingFormsPicker(shown, name) : formsPicker(part.forms.length, name);
  const plural = [[...part.branches.keys()], name, part.offset, part.ordinal] as [
    string[],
    string,
    number,
    boolean,
  ];
  return shown ? agreeingPluralPicker(...plural, shown) : pluralPicker(...plural);
}
