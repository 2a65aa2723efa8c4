/** The plural rules of i18next's JSON v3, which releases up to 20 use. They are older than CLDR's, and differ from them. */
import { memoize } from "../../../src/memoize.js";
import { type Arithmetic, parseArithmetic } from "../../common/arithmetic.js";
import { languageOf } from "../../common/locale-names.js";

export interface V3Rule {
  /** The suffix of each form's key, without its `_`. The empty one stands for the bare key. */
  readonly suffixes: readonly string[];
  /** The position of the form for a count that is not negative. */
  readonly rule: Arithmetic;
}

const pair = ["", "plural"];
const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => `${index}`);

const endsInOne = "n % 10 == 1 && n % 100 != 11";
const notInTeens = "(n % 100 < 10 || n % 100 >= 20)";
const endsInFew = `n % 10 >= 2 && n % 10 <= 4 && ${notInTeens}`;

// biome-ignore format: a table
const families: readonly [languages: string, suffixes: readonly string[], rule: string][] = [
  ["af an ast az bg bn ca da de el en eo es et eu fi fo fur fy gl gu ha hi hu hy ia it kk kn ku lb mai ml mn mr", pair, "n != 1"],
  ["nah nap nb ne nl nn no nso pa pap pms ps pt-PT rm sco se si so son sq sv sw ta te tk ur yo", pair, "n != 1"],
  ["ach ak am arn br fil gun ln mfe mg mi oc pt tg ti tr uz wa", pair, "n > 1"],
  ["fr", pair, "n >= 2"],
  ["is mk", pair, `!(${endsInOne})`],
  ["ay bo cgg fa ht id ja jbo ka km ko ky lo ms sah su th tt ug vi wo zh", numbered(1), "0"],
  ["jv", numbered(2), "n != 0"],
  ["or", numbered(2), "n != 1"],
  ["be bs dz hr ru sr uk", numbered(3), `${endsInOne} ? 0 : ${endsInFew} ? 1 : 2`],
  ["csb pl", numbered(3), `n == 1 ? 0 : ${endsInFew} ? 1 : 2`],
  ["cs sk", numbered(3), "n == 1 ? 0 : n < 2 || n > 4 ? 2 : 1"],
  ["lt", numbered(3), `${endsInOne} ? 0 : n % 10 >= 2 && ${notInTeens} ? 1 : 2`],
  ["lv", numbered(3), `n == 0 ? 2 : ${endsInOne} ? 0 : 1`],
  ["mnk", numbered(3), "n == 0 || n == 1 ? n : 2"],
  ["ro", numbered(3), "n == 1 ? 0 : n != 0 && (n % 100 == 0 || n % 100 >= 20) ? 2 : 1"],
  ["cy", numbered(4), "n == 1 || n == 2 ? n - 1 : n == 8 || n == 11 ? 3 : 2"],
  ["gd", numbered(4), "n == 1 || n == 11 ? 0 : n == 2 || n == 12 ? 1 : n < 2 || n >= 20 ? 3 : 2"],
  ["he", numbered(4), "n == 1 || n == 2 ? n - 1 : n > 10 && n % 10 == 0 ? 2 : 3"],
  ["kw", numbered(4), "n == 1 || n == 2 || n == 3 ? n - 1 : 3"],
  ["mt", numbered(4), "n == 1 ? 0 : n == 0 ? 1 : n % 100 <= 1 || n % 100 >= 20 ? 3 : n % 100 < 11 ? 1 : 2"],
  ["sl", numbered(4), "n % 100 == 1 || n % 100 == 2 || n % 100 == 3 ? n % 100 : n % 100 == 4 ? 3 : 0"],
  ["ga", numbered(5), "n == 1 || n == 2 ? n - 1 : n >= 11 ? 4 : n >= 7 ? 3 : 2"],
  ["ar", numbered(6), "n == 0 || n == 1 || n == 2 ? n : n % 100 >= 11 ? 4 : n % 100 >= 3 && n % 100 <= 10 ? 3 : 5"],
];

const ruleOf = memoize((locale: string): V3Rule => {
  const [family] = [locale, languageOf(locale)].flatMap((tag) =>
    families.filter(([languages]) => languages.split(" ").includes(tag)),
  );
  // In a language that it has no rule for, i18next prints the bare key for every count.
  return family ? { suffixes: family[1], rule: parseArithmetic(family[2]) } : { suffixes: [""], rule: 0 };
});

/** `written` has the suffixes that the message is written with. */
export function v3RuleOf(locale: string, written: { has(suffix: string): boolean }): V3Rule {
  // Kazakh had one form until i18next 20 gave it two.
  const isOldKazakh = languageOf(locale) === "kk" && written.has("0") && !written.has("plural");
  return isOldKazakh ? { suffixes: numbered(1), rule: 0 } : ruleOf(locale);
}
