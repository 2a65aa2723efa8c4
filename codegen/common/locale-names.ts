/** Recognises the many spellings of a locale in names of files, folders and columns. */
import { memoize } from "../../src/memoize.js";

const spelling =
  /^([a-z]{2,3})(?:[-_+]([a-z]{4}))?(?:[-_+]r?([a-z]{2}|\d{3}))?(?:[-_+@]([a-z\d]{5,8}|\d[a-z\d]{3}))?$/i;

/** Any word is a well-formed variant, so only these count as one: `en-common` is no locale. */
const knownVariant = /^(valencia|tarask|ijekavsk|ekavsk|polyton|posix|formal|informal|pirate|1901|1996)$/i;

const namesOf = memoize(
  (type: "language" | "region" | "script") => new Intl.DisplayNames("en", { type, fallback: "none" }),
);

/** Rewrites what POSIX, KDE, Android and old .NET write in their own way. */
function withoutPlatformSpelling(name: string): string {
  return name
    .replace(/^b\+/, "")
    .replace(/\.utf-?8/i, "")
    .replace(/^([a-z]{2})([A-Z]{2})$/, "$1-$2")
    .replace(/^sr@ijekavian(latin)?$/, (_, isLatin?: string) =>
      isLatin ? "sr-Latn-ijekavsk" : "sr-ijekavsk",
    )
    .replace(/^zh[-_]ch([st])$/i, (_, form: string) => (/s/i.test(form) ? "zh-Hans" : "zh-Hant"))
    .replace(/^([a-z]+)(.*)@(lat|cyr)[a-z]*$/i, (_, language: string, region: string, script: string) =>
      [language, /lat/i.test(script) ? "-Latn" : "-Cyrl", region].join(""),
    );
}

/** The canonical tag of any well-formed name, whether or not such a language exists. */
export function wellFormedLocale(name: string): string | undefined {
  const tag = withoutPlatformSpelling(name)
    .replace(/[_+@]/g, "-")
    .replace(/-r([A-Z]{2})\b/, "-$1");
  if (!/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

const knownLocaleOrEmpty = memoize((name: string): string => {
  const [, language, script, region, variant] = spelling.exec(withoutPlatformSpelling(name)) ?? [];
  const isKnown =
    language !== undefined &&
    language.toLowerCase() !== "und" &&
    namesOf("language").of(language) &&
    (!script || namesOf("script").of(script.charAt(0).toUpperCase() + script.slice(1).toLowerCase())) &&
    (!region || namesOf("region").of(region.toUpperCase())) &&
    (!variant || knownVariant.test(variant));
  return (isKnown && wellFormedLocale([language, script, region, variant].filter(Boolean).join("-"))) || "";
}, 5000);

/** The canonical tag, if `name` spells a language, script and region that exist. */
export function knownLocale(name: string): string | undefined {
  return knownLocaleOrEmpty(name) || undefined;
}

/** The locale that the config gives a name, in any case. */
export type AliasOf = (name: string) => string | undefined;

export function aliasesIn(aliases: Readonly<Record<string, string>> = {}): AliasOf {
  const byName = new Map(
    Object.entries(aliases).map(([name, locale]) => [name.toLowerCase(), wellFormedLocale(locale)]),
  );
  return (name) => byName.get(name.toLowerCase());
}

/** The locale that a name beside other locales can only mean: `zhtw`, Crowdin's `kab-KAB`, or `en-UD` with its made-up region. */
export function evidentLocale(name: string): string | undefined {
  const [, repeated] = /^([a-z]{2,3})[-_]\1$/i.exec(name) ?? [];
  if (repeated) return knownLocale(repeated);
  const [, spoken] = /^([a-z]{2,3})[-_][A-Z]{2}$/.exec(name) ?? [];
  if (spoken) return knownLocale(spoken) && wellFormedLocale(name);
  const [, language, region] = /^([a-z]{2})([a-z]{2})$/.exec(name) ?? [];
  const isSpokenThere = region && new Intl.Locale(`und-${region}`).maximize().language === language;
  return isSpokenThere ? knownLocale(`${language}-${region}`) : undefined;
}

export function languageOf(locale: string): string {
  return locale.split("-", 1)[0] ?? locale;
}

/** A language that `Intl` knows only by name, such as `ab` or `cr`. */
export const isRare: (locale: string) => boolean = memoize(
  (locale: string) => Intl.PluralRules.supportedLocalesOf(locale).length === 0,
);

/** Three letters are more often a word than a language: `nav`, `src`, `new`, `bin`. */
export function mayBeWord(name: string): boolean {
  return /^[a-z]{3}$/i.test(name);
}

/** Codes of languages that files and columns are far more often named for as words. */
export const notLanguage = /^(all|api|app|dev|lib|map|nav|new|old|raw|src|str|tmp|ui|web)$/i;

/** The language that a country's code is often written for, as in `jp.json`. */
export function languageOfCountry(code: string): string | undefined {
  return /^(cn|cz|dk|gr|jp|ua|vn)$/i.test(code)
    ? new Intl.Locale("und-" + code).maximize().language
    : undefined;
}

const languagesByName = memoize((_: "all") => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = Intl.PluralRules.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  const regional = "zh-Hans zh-Hant pt-BR pt-PT en-US en-GB es-419 es-ES es-MX fr-CA".split(" ");
  const bracketed = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
  return new Map(
    [...codes, ...regional].flatMap((code) =>
      [namesOf("language"), bracketed, new Intl.DisplayNames(code, { type: "language" })].map(
        (names) => [names.of(code)?.toLowerCase(), code] as const,
      ),
    ),
  );
});

/** The tag of a language named in English or in itself: `German`, `Deutsch`, `Portuguese (Brazil)`. */
export function localeNamed(name: string): string | undefined {
  return languagesByName("all").get(name.toLowerCase());
}

/** The English name of the locale's language. */
export const languageName = memoize(
  (locale: string): string =>
    new Intl.DisplayNames("en", { type: "language" }).of(languageOf(locale)) ?? locale,
);
