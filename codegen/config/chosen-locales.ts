/** The option `locales`. */
import { parentsOf } from "../../src/locale/parents.js";
import { aliasesIn, wellFormedLocale } from "../common/locale-names.js";
import { UsageError } from "../findings/errors.js";
import { didYouMean } from "../findings/suggest.js";
import type { Config } from "./config.js";

/** The tags that the option names, if it is set. */
export function chosenLocales({ locales, localeAliases }: Config): string[] | undefined {
  const aliasOf = aliasesIn(localeAliases);
  return locales?.map((name) => aliasOf(name) ?? wellFormedLocale(name) ?? name);
}

/** Those of `found` that are chosen, or that a chosen one falls back on. */
export function neededLocales(config: Config, found: readonly string[]): string[] {
  const needed = chosenLocales(config)?.flatMap((locale) =>
    found.includes(locale) ? [locale, ...parentsOf(locale, found)] : [],
  );
  return found.filter((locale) => needed?.includes(locale) ?? true);
}

export function checkChosenLocales(config: Config, found: readonly string[]): void {
  const stray = chosenLocales(config)?.find((locale) => !found.includes(locale));
  if (stray === undefined) return;
  const fix =
    didYouMean(stray, found) || ` Remove it, or use one of ${[...new Set(found)].sort().join(", ")}.`;
  throw new UsageError(`The config's 'locales' names '${stray}', which no resource file is in.${fix}`);
}
