/** From any language tag to the nearest locale that has a catalog. */
import { intlFeature } from "../engine/feature.js";
import { likelySubtags, subtagsOf } from "../engine/subtags.js";

/** `undefined` if no catalog is in the tag's language and script, or the tag is malformed. */
export type LocaleFinder = <Locale extends string>(
  locales: readonly Locale[],
  tag: string,
) => Locale | undefined;

/** `undefined` for a malformed tag. `no` names Norwegian Bokmål in most catalogs. */
export function comparableTag(tag: string): string | undefined {
  const canonicalize = intlFeature("getCanonicalLocales");
  try {
    // V8 makes `en-x` of `en-x-yes`, so an extension may have nothing after its letter.
    return canonicalize(tag.replaceAll("_", "-").replace(/^no\b/i, "nb"))[0]?.replace(/-\w\b.*/, "");
  } catch {
    return undefined;
  }
}

export const findLocale: LocaleFinder = (locales, tag) => {
  // The list's own string is returned, as an accessor's `switch` can compare that one by its address.
  let best = locales.find((locale) => locale === tag);
  const given = !best && comparableTag(tag);
  if (!given) return best;
  const wanted = likelySubtags(given);
  // V8 gives no language for `und` with a script or a region that it does not know.
  const home = likelySubtags(`${wanted.language ?? "und"}-${wanted.script ?? "Zzzz"}`).region;
  let bestScore = 0;
  for (const locale of locales) {
    const own = comparableTag(locale) ?? "";
    const { language, script = wanted.script } = likelySubtags(own);
    // The best score goes to the same tag, then the same region, then no region, then the language's own, then any other but the pseudo-locale's.
    const [, , , region] = subtagsOf(own);
    const score =
      own === given
        ? 5
        : !region
          ? 3
          : region === wanted.region
            ? 4
            : region === home
              ? 2
              : region === "XA"
                ? 0
                : 1;
    if (language === wanted.language && script === (wanted.script ?? script) && score > bestScore) {
      best = locale;
      bestScore = score;
    }
  }
  return best;
};

/** The first locale is the base, which serves any tag that no other does. */
export const nearestLocale =
  (locales: readonly string[], find: LocaleFinder = findLocale) =>
  (tag: string): string =>
    find(locales, tag) ?? (locales[0] as string);

/** The best of `locales` for a list of tags in order of preference, or for an `Accept-Language` header. */
export function bestLocale<Locale extends string>(
  locales: readonly [Locale, ...Locale[]],
  wanted: string | readonly string[] | null | undefined,
  find: LocaleFinder = findLocale,
): Locale {
  const ranked = (typeof wanted === "string" ? wanted.split(",", 100) : (wanted ?? []))
    .map((range) => ({
      tag: range.replace(/;.*/s, "").trim(),
      weight: Number(/;\s*q\s*=([^;]*)/i.exec(range)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  for (const { tag } of ranked) {
    const found = find(locales, tag);
    if (found) return found;
  }
  return locales[0];
}
