const scriptOf = (locale: string): string | undefined => new Intl.Locale(locale).maximize().script;

/** The locales that `locale` falls back on before the base, nearest first. `zh-TW` cannot read `zh`, whose script differs. */
export function parentsOf(locale: string, locales: readonly string[]): string[] {
  const subtags = locale.split("-");
  return subtags
    .map((_, dropped) => subtags.slice(0, -1 - dropped).join("-"))
    .filter((parent) => locales.includes(parent) && scriptOf(parent) === scriptOf(locale));
}
