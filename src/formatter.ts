import { textCompiler } from "./format.js";
import { richFormatter } from "./format-rich.js";
import { inspectWith } from "./inspect.js";
import { engineFor, type Settings } from "./settings.js";
import type { Formatter, Known } from "./types/formatter.js";
import { templateReader } from "./unformat/readings.js";
import { templateParser } from "./untrusted/parse-template.js";
import type { Options } from "./values/context.js";

/**
 * The library's functions, bound to settings and typed by them.
 * @example const { format } = createFormatter({ locale: "de-DE", escape: "html" });
 * @throws {FormatError} For a setting that is unknown or has a wrong value.
 */
export function createFormatter<const S extends Settings = Record<never, never>>(
  settings?: Known<S>,
): Formatter<S>;
export function createFormatter(settings?: Settings): Record<keyof Formatter, unknown> {
  const engine = engineFor(settings ?? {});
  const compile = textCompiler(engine);
  const readAll = templateReader(engine);
  return {
    format: (template: string, args?: unknown, options?: Options) =>
      compile(template)(args ?? {}, engine.context(options)),
    template: (text: string) => {
      const render = compile(text);
      return (args?: unknown, options?: Options) => render(args ?? {}, engine.context(options));
    },
    formatRich: richFormatter(engine),
    unformat: (template: string, text: string, options?: Options) =>
      readAll(template, text, options).next().value,
    unformatAll: readAll,
    parseTemplate: templateParser(engine, settings?.delimiters),
    inspect: (template: string) => inspectWith(engine, template),
  };
}
