/** Random catalogs in i18next's JSON, and calls of them. Each text starts with a label, such as `[de k1x_one]`. */
import type { Random } from "../../../dotnet/random.js";
import type { Call, Entry } from "../subject.js";

export interface Setting {
  readonly random: Random;
  readonly isV3: boolean;
  /** The base comes first. */
  readonly locales: readonly string[];
  /** The suffixes that the library looks for in a locale, each with its `_`. */
  readonly suffixesOf: (locale: string, ordinal: boolean) => readonly string[];
}

export interface Draft {
  readonly entries: Entry[];
  /** The keys to call, each with a maker of its arguments. */
  readonly calls: (Pick<Call, "key" | "reaches"> & { readonly args: () => Record<string, unknown> })[];
}

export const mainBundle = "app";
export const nestedBundle = "views/player";

const counts = [
  0, 0, 1, 1, 2, 2, 3, 4, 5, 7, 8, 11, 12, 20, 21, 22, 100, 101, 111, 1234, 1e6, 0.5, 1.5, 2.5, -1, -2,
];
const contexts = ["male", "week", "day"];
const strays = {
  v3: ["_0", "_1", "_3", "_plural", "_zero", "_one"],
  v4: ["_zero", "_two", "_few", "_one", "_0", "_1"],
};

/**
 * How the base writes a message. `whole` has every form, `partial` has a bare key and some forms, and `stemless` has
 * `_zero` and `_other` alone.
 */
type Shape = "text" | "whole" | "partial" | "stemless";

interface Family {
  readonly stem: string;
  readonly shape: Shape;
  readonly bundle?: string;
  readonly ordinal?: boolean;
  /** What follows the label in each text. */
  readonly tail: string;
}

function baseSuffixes({ random, isV3, suffixesOf }: Setting, { shape, ordinal = false }: Family): string[] {
  const all = suffixesOf("en", ordinal);
  const maybe = (chance: number, suffix: string): string[] => (random.chance(chance) ? [suffix] : []);
  if (shape === "text") return [""];
  if (ordinal)
    return [...all.filter((one) => /one|other/.test(one) || random.chance(0.7)), ...maybe(0.3, "")];
  if (shape === "stemless") return ["_zero", "_other"];
  if (shape === "partial") return ["", random.pick(["_one", "_other", "_zero"]), ...maybe(0.3, "_zero")];
  return [...all, ...maybe(0.3, ""), ...maybe(0.3, random.pick(isV3 ? strays.v3 : strays.v4))];
}

function translatedSuffixes({ random, isV3, suffixesOf }: Setting, family: Family, locale: string): string[] {
  if (random.chance(0.15)) return [];
  if (family.shape === "text" && !(family.tail.includes("{{count") && random.chance(0.5))) return [""];
  const kept = random.pick([1, 1, 1, 0.8, 0.5]);
  const all = suffixesOf(locale, family.ordinal ?? false).filter(() => random.chance(kept));
  const hasBare = random.chance(family.shape === "partial" || family.shape === "text" ? 0.8 : 0.25);
  const stray = !family.ordinal && all.length > 0 && random.chance(0.25);
  return [...all, ...(hasBare ? [""] : []), ...(stray ? [random.pick(isV3 ? strays.v3 : strays.v4)] : [])];
}

function addFamily(draft: Draft, setting: Setting, family: Family): void {
  const { stem, tail, bundle = mainBundle } = family;
  for (const locale of setting.locales) {
    const suffixes =
      locale === "en" ? baseSuffixes(setting, family) : translatedSuffixes(setting, family, locale);
    for (const key of new Set(suffixes.map((suffix) => stem + suffix)))
      draft.entries.push({ bundle, locale, key, text: `[${locale} ${key}]${tail}` });
  }
}

function shapeOf({ random, isV3 }: Setting): Shape {
  return random.pick<Shape>(
    isV3 ? ["text", "whole", "whole"] : ["text", "whole", "whole", "partial", "stemless"],
  );
}

const tailOf = ({ random }: Setting, shape: Shape): string =>
  random.pick(
    shape === "stemless" ? ["", " {{name}}"] : ["", " {{count}}", " {{name}}", " {{count}} {{- name}}"],
  );

function plural(draft: Draft, setting: Setting, stem: string): void {
  const { random } = setting;
  const shape = shapeOf(setting);
  const tail = tailOf(setting, shape);
  addFamily(draft, setting, { stem, shape, tail });
  const mayLackCount = shape === "partial" && !tail.includes("count");
  const args = () => ({
    name: "Ada",
    count: mayLackCount && random.chance(0.2) ? undefined : random.pick(counts),
  });
  draft.calls.push({ key: stem, args });
}

function ordinal(draft: Draft, setting: Setting, stem: string): void {
  const { random } = setting;
  addFamily(draft, setting, { stem, shape: "whole", ordinal: true, tail: " {{count}}" });
  if (random.chance(0.3)) {
    const taken = new Set(draft.entries.map(({ locale, key }) => locale + key));
    const cardinal: Draft = { entries: [], calls: [] };
    addFamily(cardinal, setting, { stem, shape: "whole", tail: " {{count}}" });
    draft.entries.push(...cardinal.entries.filter(({ locale, key }) => !taken.has(locale + key)));
  }
  const count = (): number => Math.abs(Math.round(random.pick(counts)));
  draft.calls.push({ key: `${stem}_ordinal`, args: () => ({ count: count() }) });
}

/** Returns the keys of the variants. */
function addContexts(
  draft: Draft,
  setting: Setting,
  { stem, shape, tail, bundle = mainBundle }: Family,
): string[] {
  const { random } = setting;
  const keys = contexts
    .filter((_, index) => index === 0 || random.chance(0.5))
    .map((one) => `${stem}_${one}`);
  for (const key of keys) {
    const own = random.chance(0.7) ? shape : shapeOf(setting);
    addFamily(draft, setting, { stem: key, bundle, shape: own, tail: own === "stemless" ? "" : tail });
  }
  return keys;
}

function withContext(draft: Draft, setting: Setting, stem: string): void {
  const { random } = setting;
  const shape = shapeOf(setting);
  const family = { stem, shape, tail: tailOf(setting, shape) };
  addFamily(draft, setting, family);
  const reaches = addContexts(draft, setting, family);
  const args = () => ({
    name: "Ada",
    count: random.pick(counts),
    context: random.pick([...contexts, "", undefined]),
  });
  draft.calls.push({ key: stem, reaches, args });
}

function optionsOf(setting: Setting, { shape }: Family, hasContexts: boolean, hasStem: boolean): string[] {
  const { random, locales } = setting;
  // Up to release 23, the first closing parenthesis ends a reference, even in quotes.
  const pair = setting.isV3 ? '"{{who}}, {{n}}"' : '"{{who}} ({{n}})"';
  const names = ['"Bo"', '"{{who}}"', '"Dr. {{who}}"', '"{{n, number}}"', pair, "7"];
  const contextValues = ['"{{u}}"', '"{{u}}"', '"male"', ...(hasStem ? ['"week"', '""'] : [])];
  return [
    ...(shape !== "text" && random.chance(0.6)
      ? [`"count": ${random.pick(["{{n}}", "{{n}}", "1", "0", "21"])}`]
      : []),
    ...(random.chance(0.5) ? [`"name": ${random.pick(names)}`] : []),
    ...(hasContexts ? [`"context": ${random.pick(contextValues)}`] : []),
    ...(random.chance(0.15) ? [`"lng": "${random.pick(locales)}"`] : []),
  ];
}

function nesting(draft: Draft, setting: Setting, stem: string): void {
  const { random, locales } = setting;
  const shape = shapeOf(setting);
  const bundle = random.pick([mainBundle, mainBundle, nestedBundle]);
  const family = { stem: `${stem}t`, bundle, shape, tail: tailOf(setting, shape) };
  const hasContexts = random.chance(0.4);
  const hasStem = !hasContexts || random.chance(0.5);
  if (hasStem) addFamily(draft, setting, family);
  const reaches = [family.stem, ...(hasContexts ? addContexts(draft, setting, family) : [])];

  const options = optionsOf(setting, family, hasContexts, hasStem);
  const isInOptions = bundle !== mainBundle && random.chance(0.3);
  if (isInOptions) options.push(`"ns": "${bundle}"`);
  const name = bundle === mainBundle || isInOptions ? family.stem : `${bundle}:${family.stem}`;
  const reference = `$t(${name}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
  for (const locale of locales.filter((one) => one === "en" || random.chance(0.85)))
    draft.entries.push({ bundle: mainBundle, locale, key: stem, text: `[${locale} ${stem}] ${reference}.` });
  const args = () => ({
    name: "Ada",
    who: "Cy",
    n: random.pick(counts),
    count: random.pick(counts),
    u: random.pick([...contexts, "male"]),
  });
  draft.calls.push({ key: stem, reaches, args });
}

export function draftScenario(setting: Setting, stem: string): Draft {
  const draft: Draft = { entries: [], calls: [] };
  const kinds = [plural, plural, withContext, nesting, nesting, ...(setting.isV3 ? [] : [ordinal])];
  setting.random.pick(kinds)(draft, setting, stem);
  return draft;
}
