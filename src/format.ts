import type { Render } from "./render/blocks.js";
import { templateCache } from "./render/cache.js";
import { defaultEngine, type Engine } from "./render/engine.js";
import { compileText } from "./render/text.js";
import type { DefaultRules } from "./syntax/grammar.js";
import type { Advised } from "./types/advice/value.js";
import type { Strict } from "./types/args.js";
import type { Args, Checked, CheckedAlone, FromTable, Template } from "./types/template.js";
import type { Options } from "./values/context.js";

export const textCompiler = (engine: Engine): ((template: string) => Render<string>) =>
  templateCache((template) => compileText(engine.parse(template), { template, engine }));

const compile = /* @__PURE__ */ textCompiler(defaultEngine);
const defaultContext = /* @__PURE__ */ (() => defaultEngine.context())();

/**
 * Fills a template. For a literal, `tsc` checks the template and its arguments.
 * @example format("{name} owes {total:C2}", { name: "Ada", total: 1500 }) // "Ada owes $1,500.00"
 * @throws {FormatError} For a malformed template, or an argument that is missing or does not fit.
 */
export function format<Text extends string, const Given = never, AtCall extends number = 1>(
  template: Checked<Text> | FromTable<Text, DefaultRules, AtCall>,
  args: Advised<Args<Text>, Given, AtCall>,
  options?: Options,
): string;
/** Prints a template that has no placeholders. */
export function format<Text extends string>(template: CheckedAlone<Text, DefaultRules, Strict>): string;
export function format(template: string, args?: unknown, options?: Options): string {
  return compile(template)(args ?? {}, options ? defaultEngine.context(options) : defaultContext);
}

/**
 * Parses a template once, and returns the function that fills it.
 * @example const greet = template("Hi {name}"); greet({ name: "Ada" });
 * @throws {FormatError} For a malformed template.
 */
export function template<Text extends string>(text: Checked<Text>): Template<Args<Text>>;
export function template(text: string): (args?: unknown, options?: Options) => string {
  const render = compile(text);
  return (args, options) => render(args ?? {}, options ? defaultEngine.context(options) : defaultContext);
}
