import { templateCache } from "./render/cache.js";
import { defaultEngine, type Engine } from "./render/engine.js";
import { compileRichTemplate } from "./render/rich.js";
import type { DefaultRules, WithTags } from "./syntax/grammar.js";
import type { Advised } from "./types/advice/value.js";
import type { ArgsOf, Leeway } from "./types/args.js";
import type { CheckedBy, Parsed } from "./types/parsed.js";
import type { ElementOf, HandlersOf, TagHandler, WithoutTags } from "./types/rich.js";
import type { Options } from "./values/context.js";

type FormatRich = (template: string, args: unknown, tags: unknown, options?: Options) => unknown[];

export function richFormatter(engine: Engine): FormatRich {
  const compile = templateCache((template) => compileRichTemplate(template, engine));
  return (template, args, tags, options) => compile(template)(args ?? {}, tags, engine.context(options));
}

const render = /* @__PURE__ */ richFormatter(defaultEngine);

type RichRules = WithTags<DefaultRules>;

/**
 * Fills a template whose tags become whatever their handlers return. Text in a value never becomes a tag.
 * @example formatRich("Read the <link>terms</link>", {}, { link: (children) => createElement("a", { href }, ...children) })
 * @throws {FormatError} As `format` does, and for an unbalanced tag or a missing handler.
 */
export function formatRich<
  Text extends string,
  Given extends Record<string, TagHandler>,
  Element = unknown,
  const GivenArgs = never,
  AtCall extends number = 1,
>(
  template: CheckedBy<Text, RichRules>,
  args: Advised<
    ArgsOf<WithoutTags<Parsed<Text, RichRules>>, Leeway<NoInfer<ElementOf<Given, Element>> & {}, false>>,
    GivenArgs,
    AtCall
  >,
  tags: HandlersOf<Parsed<Text, RichRules>, Given>,
  options?: Options,
): (string | ElementOf<Given, Element>)[];
export function formatRich(template: string, args: unknown, tags: unknown, options?: Options): unknown[] {
  return render(template, args, tags, options);
}
