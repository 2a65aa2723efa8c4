/** A message tree as one expression, in terms of `args`, `tags`, `context` and the temporary `key`. */
import type { ValuePart } from "../../../src/tree/message.js";
import type { TreeUse } from "../../check/uses.js";
import type { MessageTree, TreePart } from "../../syntaxes/tree.js";
import { stringLiteral } from "../escape.js";
import {
  compileCounted,
  compileForms,
  compileList,
  compilePlural,
  compileSelect,
  compileTest,
} from "./branches.js";
import { type Compiling, compileValue, contextIn, type Operand, operandOf } from "./operand.js";
import { formatPrinter } from "./printer.js";

/** Longer chains of `+` overflow the stack of some parsers. */
const longestChain = 50;

/** Gives a string, or in rich text a string or an array. */
export function compileMessage(message: MessageTree, at: Compiling): string {
  const pieces: string[] = [];
  let text = "";
  for (const part of message) {
    if (typeof part === "string" || part.type === "quoted") {
      text += typeof part === "string" ? part : part.text;
      continue;
    }
    if (text) pieces.push(stringLiteral(text));
    pieces.push(part.type === "value" ? compileRepeated(part, at) : compilePart(part, at));
    text = "";
  }
  if (text || pieces.length === 0) pieces.push(stringLiteral(text));
  if (at.isRich) return at.scope.call("joinRich", `[${pieces.join(", ")}]`);
  return pieces.length > longestChain ? `[${pieces.join(", ")}].join("")` : pieces.join(" + ");
}

function compileRepeated(part: ValuePart, at: Compiling): string {
  const { path, format, width } = part;
  if (
    !at.bare ||
    format.type !== "bare" ||
    path.length !== 1 ||
    path[0]?.[0] === "[" ||
    width ||
    part.optional ||
    "isUnescaped" in part
  )
    return compilePart(part, at);
  const known = at.bare.get(path[0] as string);
  if (known?.numbers === format.numbers) return known.code;
  const code = compilePart(part, at);
  at.bare.set(path[0] as string, { numbers: format.numbers, code });
  return code;
}

function compilePart(part: Exclude<TreePart, string | { type: "quoted" }>, at: Compiling): string {
  if (part.type === "count") return at.count?.() ?? '"#"';
  if (part.type === "tag") {
    if (!at.isRich) return compileMessage(part.children, at);
    at.needs.tags = true;
    if (part.orText)
      return at.scope.call("applyVoidTag", "tags", stringLiteral(part.name), stringLiteral(part.orText));
    return at.scope.call("applyTag", "tags", stringLiteral(part.name), compileMessage(part.children, at));
  }
  if (part.type === "formatted") {
    const printer = formatPrinter(part.format, ["string"], at);
    const text = compileMessage(part.children, at);
    return at.isRich
      ? at.scope.call("printRun", printer, text, contextIn(at), `${part.format.name === "capitalize"}`)
      : `${printer}(${text}, ${contextIn(at)}, "")`;
  }
  const operand = operandOf(part, at);
  const code = compilePlaceholder(part, operand, at);
  if (!part.width || (at.isHtml && (part.type === "value" || part.type === "call"))) return code;
  const width = `${part.width}`;
  return at.isRich
    ? at.scope.call("padRich", at.scope.call("joinRich", `[${code}]`), width)
    : at.scope.call("pad", code, width);
}

function compilePlaceholder(part: TreeUse["part"], operand: Operand, at: Compiling): string {
  switch (part.type) {
    case "value":
    case "call":
      return compileValue(part, operand, at);
    case "plural":
      return compilePlural(part, operand, at);
    case "forms":
    case "rule":
      return compileForms(part, operand, at);
    case "counted":
      return compileCounted(part, operand, at);
    case "test":
      return compileTest(part, operand, at);
    case "list":
      return compileList(part, operand, at);
    default:
      return compileSelect(part, operand, at);
  }
}
