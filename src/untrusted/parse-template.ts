import { fieldsOf } from "../contract/parameters.js";
import { type Problem, problemOf } from "../contract/problem.js";
import { templateCache } from "../render/cache.js";
import { defaultEngine, type Engine } from "../render/engine.js";
import { compileText } from "../render/text.js";
import type { Delimiters } from "../syntax/delimited.js";
import type { Args, Checked, Template } from "../types/template.js";
import type { Options } from "../values/context.js";
import { acceptText, spellingIn } from "./text.js";

/** What `parseTemplate` takes besides the text. */
export interface ParseOptions<Like> {
  /** The literal that types the arguments, and that prints in place of a faulty text. */
  readonly like: Like;
  /** Called when a text with no problems fails on one call's values, so that `like` has printed. */
  readonly onProblem?: ((problem: Problem) => void) | undefined;
}

/** What `parseTemplate` returns. */
export interface ParsedTemplate<Fill> {
  /** Fills the text, or `like` if there is any problem. */
  readonly template: Fill;
  readonly problems: readonly Problem[];
}

type ParseTemplate = (
  text: unknown,
  options: ParseOptions<string>,
) => ParsedTemplate<(args?: unknown, options?: Options) => string>;

/** A sentence shows its placeholders in braces, which under other delimiters would be plain text. */
const withMarks = (problem: Problem, [open, close]: Delimiters): Problem => ({
  ...problem,
  message: problem.message.replace(/\{([^{}]*)\}/g, (_, inside) => open + inside + close),
});

export function templateParser(engine: Engine, delimiters?: Delimiters): ParseTemplate {
  const trusted = templateCache((template) => {
    const message = engine.parse(template);
    const terms = { engine, fields: fieldsOf(message, spellingIn(engine)), formats: new Map() };
    return { terms, render: compileText(message, { template, engine }) };
  });
  return (text, { like, onProblem }) => {
    const { terms, render: fallBack } = trusted(like);
    const defaultContext = engine.context();
    const own = acceptText(text, terms, defaultContext);
    const [render, problems] = Array.isArray(own) ? [undefined, own] : [own.render, []];
    const template = (args?: unknown, options?: Options): string => {
      const context = options ? engine.context(options) : defaultContext;
      if (!render) return fallBack(args ?? {}, context);
      try {
        return render(args ?? {}, context);
      } catch (error) {
        // If `like` throws too, the fault is the caller's and not the text's.
        const printed = fallBack(args ?? {}, context);
        onProblem?.(problemOf(error));
        return printed;
      }
    };
    return { template, problems: delimiters ? problems.map((one) => withMarks(one, delimiters)) : problems };
  };
}

const parse = /* @__PURE__ */ templateParser(defaultEngine);

/**
 * Reads a text that arrives at run time, and may come from anyone. It can use only the arguments of the literal `like`.
 * @example const { template, problems } = parseTemplate(row.text, { like: "Hi {name}" }); template({ name: "Ada" });
 * @throws {FormatError} For a malformed `like`, and never for the text.
 */
export function parseTemplate<Like extends string>(
  text: string | null | undefined,
  options: ParseOptions<Checked<Like>>,
): ParsedTemplate<Template<Args<Like>>>;
export function parseTemplate(text: unknown, options: ParseOptions<string>): ParsedTemplate<unknown> {
  return parse(text, options);
}
