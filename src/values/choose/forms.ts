import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";

const categoryOrder = ["zero", "one", "two", "few", "many", "other"];

/** Where SmartFormat counts a language as CLDR counts another. */
const borrowedRules: [languages: RegExp, rules: string][] = [
  [/^(invariant|he|lo)$/, "en"],
  [/^(az|fa|hu|ka|kn)$/, "ja"],
  [/^(am|fil|hi|ln|mg|ti)$/, "ak"],
  [/^(ga|ksh|kw)$/, "se"],
  [/^br$/, "cy"],
];

/** The form of each count below 200. Larger counts repeat the second hundred. */
const wholeForms = /* @__PURE__ */ memoize((language: string): number[] => {
  const rules = new (intlFeature("PluralRules"))([language, "en"]);
  const categories = Array.from({ length: 200 }, (_, count): string => {
    const category = rules.select(count);
    // SmartFormat's Czech has a form for zero, its Latvian has one for zero alone, its Maltese none for two.
    if (language === "cs" && !count) return "zero";
    if (language === "lv" && count && category === "zero") return "other";
    return language === "mt" && category === "two" ? "few" : category;
  });
  const used = categoryOrder.filter((category) => categories.includes(category));
  return categories.map((category) => used.indexOf(category));
});

/** Picks among the forms of a short plural as SmartFormat 3 does. With too few, the last serves the rest. */
export function formPicker(locale: string, formCount: number): (count: number) => number {
  const given = locale.toLowerCase().replace(/[-_].*/, "");
  const language = borrowedRules.find(([languages]) => languages.test(given))?.[1] ?? given;
  const forms = wholeForms(language);
  const last = Math.max(...forms);

  // A language of singular and plural gains a form for zero with three forms, and one for negatives with four.
  if (last === 1 && !/^(ak|mk|tzm)$/.test(language)) {
    const singularBelowTwo = /^(ff|fr|kab)$/.test(language);
    const singular = Math.min(formCount, 4) - 2;
    return (count) => {
      if (singular < 0 || (singular > 1 && count < 0)) return 0;
      if (singular && count === 0) return singular - 1;
      return (singularBelowTwo ? count >= 0 && count < 2 : count === 1) ? singular : singular + 1;
    };
  }

  // Negatives and fractions take the last form. Czech has one more for fractions, and Polish one for
  // fractions and for negatives that do not end in zero.
  const fraction = /^(cs|pl)$/.test(language) ? last + 1 : last;
  return (count) => {
    const form =
      count % 1 || (language === "pl" && count % 10 < 0)
        ? fraction
        : (forms[count < 200 ? count : (count % 100) + 100] ?? last);
    return Math.min(form, formCount - 1);
  };
}
