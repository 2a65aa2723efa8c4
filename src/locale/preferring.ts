import { likelySubtags } from "../engine/subtags.js";
import type { LocaleFinder } from "./match.js";
import { comparableTag, findLocale } from "./match.js";

/**
 * A finder for catalogs that serve more tags than their names say, as `es-419` does `es-MX`. Each is listed with the
 * start of those tags in their full form, such as `es-Latn-(AR|MX)`. A catalog with the very tag still comes first.
 */
export function preferring(served: Readonly<Record<string, string>>): LocaleFinder {
  return (locales, tag) => {
    const given = comparableTag(tag);
    if (!given || locales.some((locale) => locale === given)) return findLocale(locales, tag);
    const { language, script = "Latn", region } = likelySubtags(given);
    const serves = (locale: string): boolean =>
      locale in served && new RegExp(`^${served[locale]}`).test(`${language}-${script}-${region}`);
    return locales.find(serves) ?? findLocale(locales, tag);
  };
}
