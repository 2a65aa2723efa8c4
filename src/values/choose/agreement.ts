/** A plural that agrees with the digits shown: `1.0 stars`, and `1 hour` for 1.2 under `N0`. */

import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { numberPrinter } from "../number/print.js";
import { reject } from "../printer.js";
import type { Count } from "../types.js";
import { formPicker } from "./forms.js";
import type { PluralRule } from "./plural.js";
import { isCount, lessOffset, pluralRule } from "./plural.js";

/** How a branch prints its count: by a format of digits alone, as it is (`""`), or not at all (`null`). */
export type ShownCount = string | null;

const invariant: Context = { locale: "invariant", tags: ["en-US", "en-US"] };

/** Picks by the value, then by the digits that this branch shows, and keeps that if it agrees with its own. */
function agreeing(
  shown: readonly ShownCount[],
  pick: (count: Count, decimals: number) => number,
): (count: Count) => number {
  const printers = shown.map((pattern) => pattern && numberPrinter(pattern));
  return (count) => {
    const first = pick(count, 0);
    const pickedByDigitsOf = (position: number): number => {
      const print = printers[position];
      if (!print) return print === null ? position : first;
      const digits = print(count, invariant, "");
      return digits === `${count}` && !digits.includes(".")
        ? first
        : pick(Number(digits), digits.split(".")[1]?.length ?? 0);
    };
    const second = pickedByDigitsOf(first);
    return pickedByDigitsOf(second) === second ? second : first;
  };
}

/** CLDR's category of a number that is shown with `decimals` digits after the point. */
function categoryRule(
  locale: string,
  type: Intl.PluralRuleType,
): (count: unknown, decimals: number) => string {
  const rule = pluralRule(locale, type);
  const rulesWith = memoize(
    (decimals: number) =>
      new (intlFeature("PluralRules"))([locale, "en"], { type, minimumFractionDigits: decimals }),
  );
  return (count, decimals) =>
    decimals ? rulesWith(Math.min(decimals, 20)).select(count as number) : rule(count, "");
}

/** In place of `pluralRule`. It gives the key of the branch, which may be an exact one. `shown` is by key. */
export function agreeingPlural(
  locale: string,
  keys: readonly string[],
  shown: readonly ShownCount[],
  offset: number,
  type: Intl.PluralRuleType = "cardinal",
): PluralRule {
  const categoryOf = categoryRule(locale, type);
  const pick = agreeing(shown, (count, decimals) => {
    const exact = keys.findIndex((key) => Number(key.slice(1)) === Number(count));
    const position = exact < 0 ? keys.indexOf(categoryOf(lessOffset(count, offset), decimals)) : exact;
    return position < 0 ? keys.indexOf("other") : position;
  });
  return (value, name) =>
    isCount(value) ? (keys[pick(value)] as string) : value === null ? "" : reject(value, name, "a number");
}

/** In place of `formPicker`. */
export function agreeingForms(locale: string, shown: readonly ShownCount[]): (count: number) => number {
  const pickForm = formPicker(locale, shown.length);
  const categoryOf = categoryRule(locale === "invariant" ? "en" : locale, "cardinal");
  // SmartFormat's rules see only a value, so where CLDR tells `1.0` from `1`, a fraction stands in for it.
  return agreeing(shown, (count, decimals) => {
    const isLikeFraction = decimals > 0 && categoryOf(count, decimals) !== categoryOf(count, 0);
    return pickForm(Number(count) + (isLikeFraction ? 0.5 * (count < 0 ? -1 : 1) : 0));
  });
}
