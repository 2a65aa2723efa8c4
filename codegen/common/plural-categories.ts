/** CLDR's plural categories. */
import { memoize } from "../../src/memoize.js";
import { pluralCategories } from "../../src/syntax/branches.js";

export const categories: readonly string[] = pluralCategories;

export function isCategory(name: string): boolean {
  return categories.includes(name);
}

const categoriesBy = (type: Intl.PluralRuleType): ((locale: string) => readonly string[]) =>
  memoize(
    (locale: string) => new Intl.PluralRules([locale, "en"], { type }).resolvedOptions().pluralCategories,
  );
const [cardinalsOf, ordinalsOf] = [categoriesBy("cardinal"), categoriesBy("ordinal")];

/** Every category that the language has, those for fractions and millions included. */
export const categoriesOf = (locale: string, ordinal: boolean): readonly string[] =>
  (ordinal ? ordinalsOf : cardinalsOf)(locale);

/** The whole numbers below 200, which is far enough for every rule of everyday counts. */
export const everydayCounts: readonly number[] = Array.from({ length: 200 }, (_, count) => count);

/** CLDR's category for each everyday count. */
export const categoriesOfCounts = memoize((locale: string): readonly string[] => {
  const rules = new Intl.PluralRules([locale, "en"]);
  return everydayCounts.map((count) => rules.select(count));
});
