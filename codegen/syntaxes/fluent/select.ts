/** Fluent's selectors. The first variant that matches is taken, and else the one with a star. */
import type { Placeholder } from "../../../src/tree/message.js";
import { variantTest } from "../../../src/values/foreign/variants.js";
import { isCategory } from "../../common/plural-categories.js";
import type { ParseScope } from "../syntax.js";
import type { MessageTree, TreePart, VariantsPart } from "../tree.js";
import { type Constant, digitsOf } from "./calls.js";

export interface Variant {
  readonly key: string | number;
  readonly tree: MessageTree;
  readonly isDefault: boolean;
}

/** The options of `NUMBER` that change a plural category. Those that `Intl` refuses are left out, with a warning. */
export function pluralOptions(
  given: Record<string, Constant>,
  index: number,
  scope: ParseScope,
): NonNullable<VariantsPart["options"]> {
  const type = given.type === "ordinal" ? { type: "ordinal" as const } : {};
  const digits = Object.entries(given).flatMap(([name, value]) =>
    /^m(in|ax)imum(Fraction|Significant)Digits$/.test(name)
      ? [[name, Number(typeof value === "string" ? value : value.value)]]
      : [],
  );
  const options = { ...type, ...Object.fromEntries(digits) };
  try {
    new Intl.PluralRules("en", options);
    return options;
  } catch (error) {
    const advice = `The digits of NUMBER are ignored here. Correct them: ${(error as Error).message}`;
    scope.warn("unsupported-construct", advice, index);
    return type;
  }
}

/** `options` are those of `NUMBER`, if the selector is a call of it. */
export function variantsPart(
  place: Placeholder,
  variants: readonly Variant[],
  options: VariantsPart["options"],
): VariantsPart {
  const isCounted = ({ key }: Variant): boolean =>
    typeof key === "number" || (isCategory(key) && key !== "other");
  const isWord = ({ key, isDefault }: Variant): boolean =>
    !isDefault && typeof key === "string" && !isCategory(key);
  return {
    type: "variants",
    ...place,
    keys: variants.map(({ key }) => key),
    forms: variants.map(({ tree }) => tree),
    defaultForm: variants.findIndex(({ isDefault }) => isDefault),
    options,
    isPlural: options !== undefined || (variants.some(isCounted) && !variants.some(isWord)),
  };
}

/** A selector that no number can match needs no plural rules, and so becomes a plain select. */
export function simplified(part: VariantsPart): TreePart {
  const { type: _, keys, forms, defaultForm, options, isPlural, ...place } = part;
  const otherwise = forms[defaultForm] ?? [];
  const isForNumbers = (key: string | number, position: number): boolean =>
    typeof key === "number" || (isCategory(key) && position !== defaultForm);
  if (isPlural || keys.some(isForNumbers)) return part;
  // A select takes no count, and a lone `*[other]` is how English leaves translators room for a plural.
  if (keys.length === 1) return { type: "test", ...place, by: "choose", keys: [], forms: [otherwise] };
  const branches = new Map(keys.map((key) => [`${key}`, forms[keys.indexOf(key)] ?? []]));
  return { type: "select", ...place, branches: branches.set("other", otherwise) };
}

/** The form for a value that is known now. With no value it is the default. */
export function formFor(part: VariantsPart, constant: Constant | undefined, locale: string): MessageTree {
  const { keys, options, forms, defaultForm } = part;
  if (typeof constant !== "object")
    return forms[variantTest(locale, keys, options)(constant ?? null, "")] ?? forms[defaultForm] ?? [];
  const precision = Math.min(constant.precision, Number(options?.maximumFractionDigits ?? Infinity));
  const test = variantTest(locale, keys, { ...digitsOf({ ...constant, precision }), ...options });
  return forms[test(constant.value, "")] ?? forms[defaultForm] ?? [];
}
