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

export function pickerFor(part: ChoicePart, name: string): Picker {
  if (part.type === "forms") {
    const shown = shownCounts(part);
    const pickerIn = memoize(({ locale, catalog }: Context) => {
      const tag = catalog ?? locale.replaceAll("_", "-");
      return shown ? agreeingForms(tag, shown) : formPicker(tag, part.forms.length);
    });
    return (value, context) => pickerIn(context)(Number(countOf(value, name)));
  }
  const keys = [...part.branches.keys()];
  const other = keys.indexOf("other");
  if (part.type === "select") {
    return (value) => {
      const position = keys.indexOf(selectKey(value, name) as string);
      return position >= 0 ? position : other >= 0 ? other : rejectKey(value, name, keys);
    };
  }
  const { offset } = part;
  const shown = shownCounts(part);
  if (shown) {
    const type = part.ordinal ? "ordinal" : "cardinal";
    const agreeingIn = memoize((context: Context) =>
      agreeingPlural(wordingLocale(context), keys, shown, offset, type),
    );
    return (value, context) => keys.indexOf(agreeingIn(context)(value, name));
  }
  const ruleIn = part.ordinal ? ordinalIn : cardinalIn;
  const exact = keys.some((key) => key[0] === "=") && keys.map((key) => Number(key.slice(1)));
  return (value, context) => {
    const category = ruleIn(context)(offset ? lessOffset(value, offset) : value, name);
    let position = exact ? exact.indexOf(Number(value)) : -1;
    if (position < 0) position = keys.indexOf(category);
    return position < 0 ? other : position;
  };
}
