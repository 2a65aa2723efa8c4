/** Fluent's selectors. The first variant that matches is taken, and else the one with a star. */
import type { Placeholder } from "../../../src/tree/message.js";
import { categoriesOfCounts, isCategory } from "../../common/plural-categories.js";
import type { ParseScope } from "../syntax.js";
import type { MessageTree, TreePart } from "../tree.js";
import { type Constant, digitsOf } from "./calls.js";

export interface Variant {
  readonly key: string;
  readonly tree: MessageTree;
  readonly isDefault: boolean;
}

const isNumber = (key: string): boolean => /^-?\d/.test(key);

export function matches(
  key: string,
  constant: Constant | undefined,
  locale: string,
  type?: Intl.PluralRuleType,
): boolean {
  if (typeof constant !== "object") return key === constant && !isNumber(key);
  if (isNumber(key)) return key === `${constant.value}`;
  return key === new Intl.PluralRules([locale, "en"], { type, ...digitsOf(constant) }).select(constant.value);
}

function pluralPart(
  place: Placeholder,
  variants: readonly Variant[],
  otherwise: MessageTree,
  type: Intl.PluralRuleType,
  locale: string,
): TreePart {
  const branches = new Map<string, MessageTree>();
  for (const variant of variants) {
    const { key, tree } = variant;
    const first = variants.find((one) =>
      isNumber(key) ? matches(one.key, { value: Number(key), precision: 0 }, locale, type) : one.key === key,
    );
    if (first === variant && (isNumber(key) || isCategory(key)))
      branches.set(isNumber(key) ? `=${key}` : key, tree);
  }
  // A plural's `other` takes what is left, so beside one that is not the default the rest are written out.
  const { pluralCategories } = new Intl.PluralRules([locale, "en"], { type }).resolvedOptions();
  for (const category of (branches.get("other") ?? otherwise) === otherwise ? ["other"] : pluralCategories)
    branches.set(category, branches.get(category) ?? otherwise);
  return { type: "plural", ...place, ordinal: type === "ordinal", offset: 0, branches };
}

/** `options` are those of `NUMBER`, if the selector is a call of it. */
export function selectPart(
  place: Placeholder,
  variants: readonly Variant[],
  options: Record<string, Constant> | undefined,
  scope: ParseScope,
): TreePart {
  const otherwise = variants.find(({ isDefault }) => isDefault)?.tree ?? [];
  const counted = variants.filter(({ key }) => isNumber(key) || (isCategory(key) && key !== "other"));
  const words = variants.filter(({ key, isDefault }) => !isDefault && !isNumber(key) && !isCategory(key));
  const warn = (advice: string): void => scope.warn("unsupported-construct", advice, place.start);
  if (options || (words.length === 0 && counted.length > 0)) {
    const [digits] = Object.keys(options ?? {}).filter((name) => name.endsWith("Digits"));
    if (digits)
      warn(`'${digits}' does not change which variant is picked. Round the number before you pass it.`);
    return pluralPart(
      place,
      variants,
      otherwise,
      options?.type === "ordinal" ? "ordinal" : "cardinal",
      scope.locale,
    );
  }
  const [category] = counted.filter(({ key }) => categoriesOfCounts(scope.locale).includes(key));
  if (category)
    warn(
      `Beside [${words[0]?.key}], [${category.key}] matches only that word, and no number. Use two selectors.`,
    );
  const branches = new Map(variants.map(({ key, tree }) => [key, tree]));
  for (const { key, tree } of variants.toReversed()) branches.set(key, tree);
  // A select takes no count, and a lone `*[other]` is how English leaves translators room for a plural.
  if (variants.length > 1 && (branches.get("other") ?? otherwise) === otherwise)
    return { type: "select", ...place, branches: branches.set("other", otherwise) };
  if (variants.length === 1) branches.clear();
  return {
    type: "test",
    ...place,
    by: "choose",
    keys: [...branches.keys()],
    forms: [...branches.values(), otherwise],
  };
}
