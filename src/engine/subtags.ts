export interface Subtags {
  readonly language: string;
  readonly script?: string | undefined;
  readonly region?: string | undefined;
}

/** What a canonical tag spells out. */
export const subtagsOf = (
  tag: string,
): readonly [whole?: string, language?: string, script?: string, region?: string] =>
  (/^(\w+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3})\b)?/.exec(tag) ?? []) as [];

/**
 * The same with the likely script and region filled in. An engine with no `Intl.Locale` is told only the scripts
 * of Chinese and Serbian, whose catalogs commonly come in two.
 */
export function likelySubtags(tag: string): Subtags {
  const [start, language, script, region] = subtagsOf(tag) as readonly [string, string, string?, string?];
  // Variants and extensions are left off, as ICU throws on some that are well formed.
  if (Intl.Locale) return new Intl.Locale(start).maximize();
  return {
    language,
    script:
      script ??
      (/^zh-(TW|HK|MO)/.test(tag) ? "Hant" : { zh: "Hans", sr: region === "ME" ? "Latn" : "Cyrl" }[language]),
    region,
  };
}
