/** What can be wrong in one message by itself. */

import { memoize } from "../../src/memoize.js";
import { pathName } from "../../src/syntax/reference.js";
import { unquoted } from "../../src/syntax/specifier.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { spellForm } from "../assemble/plurals/spelling.js";
import { groupBy } from "../common/group-by.js";
import { languageName } from "../common/locale-names.js";
import { everydayCounts, isCategory } from "../common/plural-categories.js";
import { finding, type Report } from "../findings/finding.js";
import { fileFormatOf } from "../readers/file-formats.js";
import {
  contextsOf,
  type MessageTree,
  type SuffixedPluralPart,
  type VariantsPart,
} from "../syntaxes/tree.js";
import { placeOfPart } from "./place.js";
import { type TreeUse, treeUses } from "./uses.js";

interface Categories {
  readonly all: readonly string[];
  /** Everyday counts by category. French `many`, which starts at a million, has none. */
  readonly counts: ReadonlyMap<string, number[]>;
}

function categoriesOf(locale: string, type: Intl.PluralRuleType): Categories {
  const rules = new Intl.PluralRules([locale, "en"], { type });
  const counts = groupBy(everydayCounts.slice(0, 120), (count) => rules.select(count));
  return { all: rules.resolvedOptions().pluralCategories, counts };
}

const cardinals = memoize((locale: string) => categoriesOf(locale, "cardinal"));
const ordinals = memoize((locale: string) => categoriesOf(locale, "ordinal"));
const exactCounts: Record<string, string> = { zero: "0", one: "1", two: "2" };

/** How the message writes a category's branch, and one for an exact count if it can have such. */
function spellingOf(
  message: AssembledMessage,
  { start, end }: SuffixedPluralPart,
): { form: (category: string) => string; exact?: (count: string) => string } {
  const { pluralBranch } = fileFormatOf(message.source.path) ?? {};
  if (pluralBranch) {
    const spell = (key: string): string => `'${pluralBranch(key)}'`;
    return { form: spell, exact: spell };
  }
  // Only a plural that is written inside one text has a place there.
  return end > start
    ? { form: (category) => `'${category} {…}'`, exact: (count) => `'=${count}'` }
    : { form: (category) => spellForm(message, category) };
}

function checkPlural(
  message: AssembledMessage,
  locale: string,
  part: SuffixedPluralPart,
  report: Report,
): void {
  // A plural that another message wrote is reported there.
  if (part.locale) return;
  const { all, counts } = (part.ordinal ? ordinals : cardinals)(locale);
  const { form, exact } = spellingOf(message, part);
  for (const [category, examples] of part.isComplete ? [] : counts) {
    if (part.branches.has(category)) continue;
    const uncovered = examples.filter((count) => !part.branches.has(`=${count + part.offset}`));
    if (uncovered.length === 0) continue;
    const where = exact ? ` to the plural of '${pathName(part.path)}'` : "";
    const text = `${languageName(locale)} has the form '${category}', for ${uncovered.slice(0, 3).join(", ")}. Add ${form(category)}${where}.`;
    report(finding("missing-plural-category", text, placeOfPart(message, locale, part)));
  }
  for (const key of part.branches.keys()) {
    if (key.startsWith("=") || all.includes(key)) continue;
    const count = exactCounts[key];
    const fix =
      exact && count && !part.branches.has(`=${count}`)
        ? `Write ${exact(count)} for that number, or remove it.`
        : `Remove ${form(key)}.`;
    const text = `${languageName(locale)} never picks '${key}'. ${fix}`;
    report(finding("unreachable-plural-category", text, placeOfPart(message, locale, part)));
  }
}

/** The plural that picks as these variants do, for counts with no fraction digits. */
function asPlural(part: VariantsPart, locale: string): SuffixedPluralPart {
  const ordinal = part.options?.type === "ordinal";
  const written = part.keys.flatMap((key) =>
    typeof key === "number" ? `=${key}` : isCategory(key) ? key : [],
  );
  // A default that is not `other` is there to serve every category that is left.
  const isServed = part.keys.includes("other") && part.keys[part.defaultForm] !== "other";
  const keys = [...written, ...(isServed ? (ordinal ? ordinals : cardinals)(locale).all : ["other"])];
  return { ...part, type: "plural", ordinal, offset: 0, branches: new Map(keys.map((key) => [key, []])) };
}

export function checkPlurals(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  report: Report,
): void {
  // The plural of a context is reported under that context's own key.
  for (const { part } of treeUses(contextsOf(tree)?.get("other") ?? tree)) {
    if (part.type === "plural") checkPlural(message, locale, part, report);
    // Digits and options from arguments change which categories are reached.
    const isPlain =
      part.type === "variants" &&
      part.isPlural &&
      Object.values(part.options ?? {}).every((value) => value === "ordinal");
    if (isPlain) checkPlural(message, locale, asPlural(part, locale), report);
  }
}

/** A skeleton can parse and still name a unit or a precision that `Intl` refuses. Returns whether all can print. */
export function checkSkeletons(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  isBase: boolean,
  report: Report,
): boolean {
  return treeUses(tree).every(({ part }) => {
    if (part.type !== "value" || part.format.type !== "intl-number") return true;
    try {
      new Intl.NumberFormat("en", { currency: "USD", ...part.format.options });
      return true;
    } catch (error) {
      const text = `Fix the skeleton of '${pathName(part.path)}'. ${(error as Error).message}`;
      report(
        finding(isBase ? "invalid-message" : "invalid-translation", text, placeOfPart(message, locale, part)),
      );
      return false;
    }
  });
}

/** What SmartFormat would read otherwise, if the placeholder is such. */
function smartFormatReading({ part, path }: TreeUse, uses: readonly TreeUse[]): string | undefined {
  if (part.type === "value" && part.format.type === "pattern") {
    const bare = unquoted(part.format.pattern);
    const isForms = /[0#;]/.test(bare) && /\p{L}.*\|/su.test(bare);
    return isForms
      ? `With 0, # or ; this is a numeric format, and prints whole. For forms, write {${pathName(part.path)}:p:…}.`
      : undefined;
  }
  if ("isEach" in part) return undefined;
  if (part.type !== "list" && !(part.type === "forms" && part.also === "array")) return undefined;
  if (
    part.forms.some((form) => form.some((piece) => typeof piece === "string" && /\\([:nt\\]|$)/.test(piece)))
  )
    return "A backslash in a form prints as it is. Write literal text, as in {'|'}.";
  if (part.type !== "list") return undefined;
  const inside = treeUses(part.forms[0] ?? []).map((use) => use.part.path);
  if (inside.some(([name]) => name === "Index"))
    return "'Index' is an argument here. For the item's position, write {.#}.";
  const usesItem = uses.some(
    (use) => use.path.length > path.length && pathName(use.path).startsWith(`${pathName(path)}[`),
  );
  const name = pathName(inside[0] ?? []);
  return usesItem || !name
    ? undefined
    : `This list never uses its item, and '${name}' is an outer argument. For the item's field, write {.${name}}.`;
}

export function checkSmartFormat(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  report: Report,
): void {
  const uses = treeUses(tree);
  for (const use of uses) {
    const advice = smartFormatReading(use, uses);
    if (advice) report(finding("other-syntax", advice, placeOfPart(message, locale, use.part)));
  }
}

function takesLocalCurrency({ part }: TreeUse): boolean {
  if (part.type !== "value") return false;
  const { format } = part;
  if (format.type === "pattern") return /^c\d*$/i.test(format.pattern);
  return format.type === "intl-number" && format.options.style === "currency" && !format.options.currency;
}

export function checkCurrency(
  message: AssembledMessage,
  uses: readonly TreeUse[],
  locale: string,
  report: Report,
): void {
  const use = uses.find(takesLocalCurrency);
  if (!use) return;
  const text = `'${pathName(use.path)}' prints in each locale's own currency, with no conversion. Set 'currency' in the config.`;
  report(finding("currency-not-set", text, placeOfPart(message, locale, use.part)));
}
