/** inlang's variants, as a select or a plural for each selector in turn. */
import { limits } from "../../common/limits.js";
import { categoriesOfCounts, isCategory } from "../../common/plural-categories.js";
import type { Located } from "../../findings/place.js";
import type { ParseScope } from "../syntax.js";
import { checkNesting, fail, placeholder } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import { type Local, localsOf, localTree, optionArguments } from "./declarations.js";
import { inlangWith } from "./index.js";

export interface Variants {
  readonly declarations: readonly string[];
  readonly selectors: readonly string[];
  /** Each pattern, by its keys: `count=1, gender=*`. */
  readonly patterns: readonly (readonly [keys: string, pattern: Located])[];
}

interface Variant {
  readonly keys: ReadonlyMap<string, string>;
  readonly tree: MessageTree;
  readonly size: number;
}

function keysOf(written: string): Map<string, string> {
  return new Map(
    written.split(",").flatMap((pair) => {
      const [, name, key] = /^\s*([^\s=]+)\s*=\s*(.*?)\s*$/s.exec(pair) ?? [];
      if (name !== undefined && key !== undefined) return [[name, key] as const];
      return /^\s*\*?\s*$/.test(pair) ? [] : fail(`Write '${written}' as selector=key, with commas between`);
    }),
  );
}

/** A plural whose category depends on more than its count: on digits, or on an option from an argument. */
function pluralWithOptions(
  { argument, options }: Local,
  branches: Map<string, MessageTree>,
  rest: MessageTree | undefined,
): MessageTree {
  const place = placeholder([argument]);
  const otherwise =
    rest ?? branches.get("other") ?? branches.get("many") ?? fail("Add a variant for 'other' or '*'");
  const [keys, forms] = [
    [...branches.keys(), "other"],
    [...branches.values(), otherwise],
  ];
  return [
    ...optionArguments(options, place),
    { type: "variants", ...place, keys, forms, defaultForm: branches.size, options, isPlural: true },
  ];
}

/** Paraglide hands every option to `Intl.PluralRules`. Returns whether one beside `type` counts, and can be obeyed. */
function obeysOptions({ options }: Local, scope: ParseScope): boolean {
  const entries = Object.entries(options);
  const fixed = entries.filter(([, value]) => typeof value !== "object");
  const [digits] = Object.keys(options).filter((name) => /Digits$|^rounding/.test(name));
  const isFixed = fixed.length === entries.length;
  if (isFixed && !digits) return false;
  try {
    new Intl.PluralRules("en", Object.fromEntries(fixed));
    if (!options.offset) return true;
  } catch {
    // The finding below says so.
  }
  if (!isFixed) fail("Correct the options of 'plural'. With an offset, it takes none from an argument");
  const advice = `'${digits}' is ignored, as it is invalid or stands beside an offset. Round the number before you pass it.`;
  scope.warn("unsupported-construct", advice);
  return false;
}

function pluralTree(
  local: Local,
  branches: Map<string, MessageTree>,
  rest: MessageTree | undefined,
  scope: ParseScope,
): MessageTree {
  const { argument, options } = local;
  const { locale } = scope;
  const stray = [...branches.keys()].find((key) => !isCategory(key));
  if (stray) fail(`'${stray}' is no plural category. For one number, select on '${argument}' itself`);
  if (obeysOptions(local, scope)) return pluralWithOptions(local, branches, rest);
  const ordinal = options.type === "ordinal";
  const { pluralCategories } = new Intl.PluralRules([locale, "en"], {
    type: ordinal ? "ordinal" : "cardinal",
  }).resolvedOptions();
  for (const category of rest ? pluralCategories : []) {
    const isReached = category === "other" || ordinal || categoriesOfCounts(locale).includes(category);
    if (!branches.has(category) && (isReached || branches.has("other"))) branches.set(category, rest ?? []);
  }
  // Where only fractions are `other`, as in Polish, tools leave that form out.
  const last = categoriesOfCounts(locale).includes("other") ? undefined : branches.get("many");
  branches.set("other", branches.get("other") ?? last ?? fail("Add a variant for 'other' or '*'"));
  return [
    { type: "plural", ...placeholder([argument]), ordinal, offset: Number(options.offset ?? 0), branches },
  ];
}

function selectPart(
  argument: string,
  branches: Map<string, MessageTree>,
  rest: MessageTree | undefined,
): TreePart {
  const place = placeholder([argument]);
  // In a select, `other` is no key of its own.
  if (rest && branches.has("other"))
    return {
      type: "test",
      ...place,
      by: "choose",
      keys: [...branches.keys()],
      forms: [...branches.values(), rest],
    };
  return { type: "select", ...place, branches: rest ? branches.set("other", rest) : branches };
}

export function variantsTree(
  { declarations, selectors, patterns }: Variants,
  scope: ParseScope,
): MessageTree {
  const locals = localsOf(declarations);
  const syntax = inlangWith((name, place) => {
    const local = locals.get(name);
    return local && localTree(local, place, scope);
  });
  const variants = patterns.map(
    ([keys, { text, offset }]): Variant => ({
      keys: keysOf(keys),
      tree: scope.parse(text, offset, syntax),
      size: text.length + 10,
    }),
  );
  if (variants.length < 2) return variants[0]?.tree ?? [];
  const names = [...new Set([...selectors, ...variants.flatMap(({ keys }) => [...keys.keys()])])];
  checkNesting(names.length, 0);

  // A variant with a key is preferred to one with `*`, by the earliest selector first.
  const rankOf = ({ keys }: Variant): string =>
    names.map((name) => Number((keys.get(name) ?? "*") === "*")).join("");
  variants.sort((a, b) => rankOf(a).localeCompare(rankOf(b)));

  let size = 0;
  function treeOf(candidates: readonly Variant[], [name, ...later]: readonly string[]): MessageTree {
    if (name === undefined) {
      size += candidates[0]?.size ?? 0;
      if (size > limits.referenceCharacters)
        fail("These variants combine in too many ways. Use fewer selectors");
      return candidates[0]?.tree ?? [];
    }
    const withKey = (key: string): Variant[] =>
      candidates.filter(({ keys }) => [key, "*"].includes(keys.get(name) ?? "*"));
    const any = withKey("*");
    if (any.length === candidates.length) return treeOf(any, later);
    const keys = new Set(candidates.map((one) => one.keys.get(name) ?? "*").filter((key) => key !== "*"));
    const branches = new Map([...keys].map((key) => [key, treeOf(withKey(key), later)]));
    const rest = any.length > 0 ? treeOf(any, later) : undefined;
    const local = locals.get(name);
    if (local?.function === "plural") return pluralTree(local, branches, rest, scope);
    if (local?.function) fail(`'${name}' cannot select. Select on an input, or on its plural`);
    return [selectPart(local?.argument ?? name, branches, rest)];
  }
  return treeOf(variants, names);
}
