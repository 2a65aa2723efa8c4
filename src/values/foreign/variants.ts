/** The selectors of Fluent, which take a word or a number. */
import { intlFeature } from "../../engine/feature.js";
import { isCount, pluralRule } from "../choose/plural.js";
import type { Test } from "../choose/tests.js";
import { reject } from "../printer.js";

/**
 * Gives the position of the first key that matches, or -1. A number matches itself and its plural category, and a
 * string or a boolean matches the same word. With `options`, which are those of `Intl.PluralRules`, no word matches.
 */
export function variantTest(locale: string, keys: readonly (string | number)[], options?: object): Test {
  const cached = pluralRule(locale, (options as Intl.PluralRulesOptions | undefined)?.type);
  const rounds = Object.keys(options ?? {}).some((option) => option !== "type");
  let rules: Intl.PluralRules | undefined;
  return (value, name) => {
    if (value === undefined) return reject(value, name, "a string or a number");
    if (!isCount(value)) return options || value === null ? -1 : keys.indexOf(`${value}`);
    const number = Number(value);
    if (rounds) rules ??= new (intlFeature("PluralRules"))([locale, "en"], options);
    const category = rules ? rules.select(number) : cached(value, name);
    return keys.findIndex((key) => key === number || key === category);
  };
}
