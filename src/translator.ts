/** Typed catalogs in code, with no generator. */

import { detached } from "./engine/detached.js";
import { subtagsOf } from "./engine/subtags.js";
import { FormatError } from "./error.js";
import { textCompiler } from "./format.js";
import { inspectWith } from "./inspect.js";
import { rejectMessageKey, withDeferred } from "./locale/lookup.js";
import { findLocale } from "./locale/match.js";
import { childRegions, parentsOf } from "./locale/parents.js";
import { memoize } from "./memoize.js";
import type { Settings } from "./settings.js";
import { engineFor } from "./settings.js";
import type { CheckedCatalogs, CheckedTranslation, Translation, Translator } from "./types/catalogs.js";
import type { Context } from "./values/context.js";

/** What `createTranslator` takes besides the catalogs. */
export interface TranslatorSettings<Locale extends string = string> extends Settings {
  /** The locale that defines the keys and their arguments, and that serves any tag that no other does. */
  readonly baseLocale: Locale;
}

/**
 * Holds a translation to its base in `tsc`: it may leave keys out, and may use only the base's keys and arguments.
 * Pass the translator's settings if they change how templates are read.
 * @example const de = translation(en, { hi: "Hallo {name}" });
 */
export function translation<
  const Base extends object,
  const Given,
  const S extends Settings = Record<never, never>,
>(
  base: Base,
  texts: Given extends CheckedTranslation<Base, Given, S>
    ? Given
    : NoInfer<CheckedTranslation<Base, Given, S>>,
  settings?: S,
): Translation<Base>;
export function translation(_base: object, texts: unknown): unknown {
  return texts;
}

function flatten(texts: object, prefix: string, found: Map<string, string>): Map<string, string> {
  for (const [name, text] of Object.entries(texts)) {
    if (typeof text === "string") found.set(prefix + name, text);
    else if (typeof text === "object" && text !== null) flatten(text, `${prefix}${name}.`, found);
    else if (text !== undefined)
      throw new FormatError("invalid-option", `Make the message '${prefix}${name}' a string`);
  }
  return found;
}

/** The locales to look in for a tag, nearest first. */
function lineageOf(tag: string, locales: readonly string[]): string[] {
  const found = findLocale(locales, tag);
  const [, language = "", , region] = subtagsOf(tag);
  const [parent] = parentsOf(region ? `${language}-${region}` : tag, locales);
  const isOwn = found && subtagsOf(found)[3] === region;
  const nearest = !isOwn && parent && parent in childRegions ? parent : found;
  return nearest ? [nearest, ...parentsOf(nearest, locales)] : [];
}

/**
 * Returns `t(key, args, options)` for catalogs that are objects. Keys, arguments and fallback are as in generated code.
 * @example const t = createTranslator({ en, de }, { baseLocale: "en" }); t("hi", { name: "Ada" }, { locale: "de" });
 * @throws {FormatError} For a wrong setting, or a base locale that has no catalog.
 */
export function createTranslator<
  const Catalogs,
  const BaseLocale extends keyof Catalogs & string,
  const S extends Settings,
>(
  catalogs: Catalogs extends CheckedCatalogs<Catalogs, BaseLocale, S>
    ? Catalogs
    : NoInfer<CheckedCatalogs<Catalogs, BaseLocale, S>>,
  settings: S & TranslatorSettings<BaseLocale>,
): Translator<Catalogs[BaseLocale], keyof Catalogs & string, S>;
export function createTranslator(given: object, { baseLocale, ...settings }: TranslatorSettings): unknown {
  if (!Object.hasOwn(given, baseLocale))
    throw new FormatError("invalid-option", `Make baseLocale one of ${Object.keys(given).join(", ")}`);
  const engine = engineFor({ ...settings, locale: settings.locale ?? baseLocale });
  const tagOf = (locale: string): string => engine.context({ locale }).tags[0];
  const catalogs = new Map(
    Object.entries(given).map(([locale, texts]) => [tagOf(locale), flatten(texts, "", new Map())]),
  );
  const base = tagOf(baseLocale);
  const locales = [...new Set([base, ...catalogs.keys()])];
  const compile = textCompiler(engine);
  const namesIn = (text: string): string[] | undefined =>
    inspectWith(engine, text).placeholders?.map(({ name }) => name);

  /** The key's text in each locale that can serve the context, with the context to print it in. The base's is last. */
  const wordingsIn = memoize((context: Context) => {
    const lineage = [...lineageOf(context.tags[0], locales), base];
    const contexts = lineage.slice(0, lineage.indexOf(base) + 1).map((catalog) => ({ ...context, catalog }));
    return memoize((asked: string) => {
      const key = typeof asked === "string" ? detached(asked) : asked;
      const known = namesIn(catalogs.get(base)?.get(key) ?? rejectMessageKey(key));
      return contexts.flatMap((own) => {
        const text = catalogs.get(own.catalog)?.get(key) ?? "";
        const isUsable =
          own.catalog === base || (text && namesIn(text)?.every((name) => known?.includes(name)));
        return isUsable ? { render: compile(text), context: own } : [];
      });
    }, Infinity);
  }, 50);

  return withDeferred((key, args, options) => {
    const wordings = wordingsIn(engine.context(options))(key);
    for (let index = 0; ; index++) {
      const { render, context } = wordings[index] as (typeof wordings)[number];
      try {
        return render(args ?? {}, context);
      } catch (error) {
        // A translation may format what the base leaves bare, and falls back for a value that does not fit.
        if (index === wordings.length - 1 || (error as FormatError).code !== "invalid-argument") throw error;
      }
    }
  });
}
