/** Message tree to a function that returns rich text. */
import { FormatError } from "../error.js";
import { tagProblems } from "../syntax/problems.js";
import { pairTags } from "../syntax/tags.js";
import type { ListPart, Message, Part, ValuePart } from "../tree/message.js";
import type { Context } from "../values/context.js";
import { applyTag, applyVoidTag, joinRich, padRich, printRich, richList } from "../values/rich.js";
import type { Render, RenderValue } from "./blocks.js";
import type { ChoicePart } from "./choice.js";
import type { Engine } from "./engine.js";
import { nameOf, printerOf, renderBlock, type Source, withArgument } from "./placeholder.js";
import { compileText } from "./text.js";

export type RenderRich = (args: unknown, tags: unknown, context: Context) => unknown[];

export function compileRichTemplate(template: string, engine: Engine): RenderRich {
  const message = pairTags(engine.parse(template), (problem, name, occurrence) => {
    const tag = problem === "unclosedTag" ? `<${name}>` : `</${name}>`;
    const index = template.split(tag, occurrence + 1).join(tag).length;
    const sentence = tagProblems[problem].split("$").join(name);
    throw new FormatError(problem === "tagDepth" ? "limit" : "syntax", sentence, template, index);
  });
  // The handlers of the call in progress. A handler may format this same template, so they are put back.
  let handlers: unknown;

  const compile = (branch: Message, source: Source): Render<unknown[]> => {
    const parts = branch.map((part) => compilePart(part, source));
    return (...given) => joinRich(parts.map((render) => render(...given)));
  };

  const compilePart = (part: Part, source: Source): Render<string | unknown[]> => {
    if (typeof part === "string") return () => part;
    if (part.type === "tag") {
      const { name, orText } = part;
      if (orText) return () => applyVoidTag(handlers, name, orText);
      const children = compile(part.children, source);
      return (...given) => applyTag(handlers, name, children(...given));
    }
    if (!("path" in part) || (part.type === "value" && part.format.type !== "bare"))
      return compileText([part], source);
    return withArgument(
      part,
      source,
      part.type === "value" ? renderBare(part, source) : renderPadded(part, source),
      (text) => [text],
    );
  };

  const renderBare = (part: ValuePart, source: Source): RenderValue<unknown[]> => {
    const print = printerOf(part, engine);
    const name = nameOf(part, source);
    return (value, _args, context) => printRich(print, value, context, name);
  };

  const renderPadded = (part: ListPart | ChoicePart, source: Source): RenderValue<unknown[]> => {
    const render = renderBlock(part, source, compile, richList);
    return part.width ? (...given) => padRich(render(...given), part.width) : render;
  };

  const render = compile(message, { template, engine });
  return (args, tags, context) => {
    const outer = handlers;
    handlers = tags;
    try {
      return render(args, context);
    } finally {
      handlers = outer;
    }
  };
}
