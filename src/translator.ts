/** Typed catalogs in code, with no generator. */

import {
  type MessageProblem,
  notText,
  type Problem,
  problemOf,
  replaceWithOneOf,
} from "./contract/problem.js";
import { detached } from "./engine/detached.js";
import { FormatError } from "./error.js";
import { textCompiler } from "./format.js";
import { inspectWith } from "./inspect.js";
import { lineageOf } from "./locale/lineage.js";
import { rejectMessageKey, withDeferred } from "./locale/lookup.js";
import { memoize } from "./memoize.js";
import type { Render } from "./render/blocks.js";
import type { Settings } from "./settings.js";
import { engineFor } from "./settings.js";
import type { CheckedCatalogs, CheckedTranslation, Translation, Translator } from "./types/catalogs.js";
import type { Context } from "./values/context.js";

/** What `createTranslator` takes besides the catalogs. */
export interface TranslatorSettings<Locale extends string = string> extends Settings {
  /** The locale that defines the keys and their arguments, and that serves any tag that no other does. */
  readonly baseLocale: Locale;
  /** Called at each call that has fallen back from a faulty translation. A missing or empty one is no fault. */
  readonly onProblem?: ((problem: MessageProblem) => void) | undefined;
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

/** A translation's value that is no string is kept, so that a call which meets it can say so. */
function flatten(texts: object, prefix: string, found: Map<string, unknown>): Map<string, unknown> {
  for (const [name, text] of Object.entries(texts)) {
    if (typeof text === "object" && text !== null) flatten(text, `${prefix}${name}.`, found);
    else if (text !== undefined) found.set(prefix + name, text);
  }
  return found;
}

/** One locale's text of a key. It has either a `render` or a `fault`. */
interface Wording {
  /** As the catalogs spell it. */
  readonly locale: string;
  readonly context: Context;
  readonly render: Render<string> | undefined;
  readonly fault: Problem | undefined;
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
export function createTranslator(
  given: object,
  { baseLocale, onProblem, ...settings }: TranslatorSettings,
): unknown {
  if (!Object.hasOwn(given, baseLocale))
    throw new FormatError("invalid-option", `Make baseLocale one of ${Object.keys(given).join(", ")}`);
  const engine = engineFor({ ...settings, locale: settings.locale ?? baseLocale });
  const tagOf = (locale: string): string => engine.context({ locale }).tags[0];
  const catalogs = new Map(
    Object.entries(given).map(([locale, texts]) => [
      tagOf(locale),
      { locale, texts: flatten(texts ?? {}, "", new Map()) },
    ]),
  );
  const base = tagOf(baseLocale);
  const baseTexts = catalogs.get(base)?.texts ?? new Map();
  for (const [key, text] of baseTexts)
    if (typeof text !== "string")
      throw new FormatError("invalid-option", `Make the message '${key}' a string`);
  const locales = [...new Set([base, ...catalogs.keys()])];
  const compile = textCompiler(engine);

  /** Why a translation cannot be used, whatever its values are. */
  function faultOf(text: unknown, baseText: string): Problem | undefined {
    if (typeof text !== "string") return notText;
    const { placeholders, error } = inspectWith(engine, text);
    if (error) return problemOf(error);
    const known = new Set(inspectWith(engine, baseText).placeholders?.map(({ name }) => `{${name}}`));
    const unknown = placeholders.find(({ name }) => !known.has(`{${name}}`));
    const message = unknown && replaceWithOneOf(`{${unknown.name}}`, [...known]);
    return message ? { code: "unknown-argument", index: unknown.index, message } : undefined;
  }

  /** The key's text in each locale that can serve the context, with the context to print it in. The base's is last. */
  const wordingsIn = memoize((context: Context) => {
    const lineage = [...lineageOf(context.tags[0], locales), base];
    const contexts = lineage.slice(0, lineage.indexOf(base) + 1).map((catalog) => ({ ...context, catalog }));
    return memoize((asked: string) => {
      const key = typeof asked === "string" ? detached(asked) : asked;
      const baseText: string = baseTexts.get(key) ?? rejectMessageKey(key);
      return contexts.flatMap((own): Wording | [] => {
        const { locale = own.catalog, texts } = catalogs.get(own.catalog) ?? {};
        const text = texts?.get(key);
        if (own.catalog !== base && (text === undefined || text === "")) return [];
        const fault = own.catalog === base ? undefined : faultOf(text, baseText);
        return { locale, context: own, fault, render: fault ? undefined : compile(text as string) };
      });
    }, Infinity);
  }, 50);

  return withDeferred((key, args, options) => {
    const wordings = wordingsIn(engine.context(options))(key);
    let problems: MessageProblem[] | undefined;
    for (let index = 0; ; index++) {
      const { locale, context, render, fault } = wordings[index] as Wording;
      let text: string | undefined;
      let problem = fault;
      try {
        text = render?.(args ?? {}, context);
      } catch (error) {
        // A translation may format what the base leaves bare, or need what the base can do without.
        if (
          index === wordings.length - 1 ||
          !/argument$/.test((error as FormatError | undefined)?.code ?? "")
        )
          throw error;
        problem = problemOf(error);
      }
      if (text !== undefined) {
        if (problems) for (const one of problems) onProblem?.(one);
        return text;
      }
      problems = [...(problems ?? []), { ...(problem as Problem), locale, key }];
    }
  });
}
