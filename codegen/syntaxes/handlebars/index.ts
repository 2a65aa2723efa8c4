/** Handlebars: values, helpers, blocks, and partials, which are read in place. */
import { FormatError } from "../../../src/error.js";
import type { Syntax } from "../syntax.js";
import { checkNesting, joined } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { blockTree } from "./blocks.js";
import { type Context, rootContext, type Tag } from "./context.js";
import { inlinePartialsOf } from "./inclusion.js";
import { noteNames } from "./mentions.js";
import type { Program, Statement } from "./nodes.js";
import { parseTemplate } from "./parse.js";
import { partialTree } from "./partials.js";
import type { Reading } from "./reading.js";
import { valueTree } from "./values.js";

/** The faults whose index is in the template itself. */
const placedFaults = new WeakSet<FormatError>();

/** A fault in a partial is reported at the template's own tag. One in a block that the template gives a layout stays where it is. */
function placingFaults(at: Reading, read: () => MessageTree): MessageTree {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError) || placedFaults.has(error)) throw error;
    const { file, anchor } = at;
    const line = file?.text.slice(0, error.index).split("\n").length;
    const message = `In the partial '${file?.key}', line ${line}: ${error.message}`;
    const placed = file ? new FormatError("syntax", message, "", anchor) : error;
    placedFaults.add(placed);
    throw placed;
  }
}

function statementTree(node: Statement, context: Context, at: Reading): MessageTree {
  const { indexOf, text } = at.template;
  const [start, end] = [indexOf(node.loc.start), indexOf(node.loc.end)];
  const tag: Tag = {
    context,
    start,
    end,
    kept: at.templates.keepsMissing ? text.slice(start, end) : undefined,
  };
  checkNesting(at.nesting - 1, start);
  switch (node.type) {
    case "ContentStatement":
      return [node.value];
    case "MustacheStatement":
      return valueTree(node, tag, at);
    case "BlockStatement":
      return blockTree(node, tag, at);
    case "PartialStatement":
    case "PartialBlockStatement":
      return partialTree(node, tag, at);
    default:
      return [];
  }
}

function read(
  program: Program | undefined,
  context: Context,
  outer: Reading,
  outside = context,
): MessageTree {
  return placingFaults(outer, () => {
    // An `else if` stands beside the block before it, and is no deeper.
    let at = program?.isElseIf ? outer : { ...outer, nesting: outer.nesting + 1 };
    const own = inlinePartialsOf(program, outside, at);
    if (own.size > 0) {
      const visible = new Map([...(at.inlines.get(at.file) ?? []), ...own]);
      at = { ...at, inlines: new Map(at.inlines).set(at.file, visible) };
    }
    return joined((program?.body ?? []).flatMap((node) => statementTree(node, context, at)));
  });
}

function readFile(text: string, context: Context, at: Reading): MessageTree {
  return placingFaults(at, () => {
    const template = parseTemplate(text);
    return read(template.program, context, { ...at, template });
  });
}

function handlebarsWith(hasRaw: boolean): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    if (!text.includes("{{")) return [text];
    const templates = scope.templates();
    noteNames(text, scope.key, templates);
    const template = parseTemplate(text);
    return read(template.program, rootContext, {
      scope,
      templates,
      file: undefined,
      template,
      escapes: scope.isHtml,
      hasRaw,
      nesting: 0,
      anchor: 0,
      open: [scope.key],
      block: undefined,
      inlines: new Map(),
      read,
      readFile,
    });
  };
  return { name: "handlebars", includes: ["i18next"], isEngine: true, parse };
}

export const handlebars = handlebarsWith(true);

/** For a file that only a partial shows to be Handlebars. */
export const escapingHandlebars = handlebarsWith(false);
