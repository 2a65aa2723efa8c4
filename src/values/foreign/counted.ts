/** The forms of Vue I18n and Polyglot, whose count may be left out. */
import { isCount, pluralRule } from "../choose/plural.js";
import { isNumeric } from "../number/decimal.js";

/** The position of the form for the first of `counts` that is a number, or else `uncounted`. */
export function countedForm(
  pick: (count: number) => number,
  uncounted: number,
  ...counts: unknown[]
): number {
  const count = counts.find(isNumeric);
  return count === undefined ? uncounted : pick(Number(count));
}

/** As `countedForm`, but as in Vue I18n only a finite number is a count, and no string is. */
export function formByNumber(
  pick: (count: number) => number,
  uncounted: number,
  ...counts: unknown[]
): number {
  const count = counts.find((one) => isCount(one) && Number.isFinite(Number(one)));
  return count === undefined ? uncounted : pick(Number(count));
}

/** `order` has each form's plural category. `zero` is also for 0, and any category that is left takes the last form. */
export function formByOrder(locale: string, order: readonly string[]): (count: number) => number {
  const categoryOf = pluralRule(locale);
  return (count) => {
    const position = order.indexOf(count === 0 && order.includes("zero") ? "zero" : categoryOf(count, ""));
    return position < 0 ? order.length - 1 : position;
  };
}
