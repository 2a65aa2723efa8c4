/** What the values in a tag are bound to: paths, literals, and helpers in parentheses. */

import type { HelperSignature, Literal } from "../../common/helper-signature.js";
import { didYouMean } from "../../findings/suggest.js";
import { namedFormat } from "../toolkit/named-format.js";
import { fail } from "../toolkit/parts.js";
import { type Binding, bindingOfPath, follow, isScoped, type Tag } from "./context.js";
import { type Call, formatCall, helperCall } from "./helpers.js";
import { isLogicName, logic } from "./logic.js";
import { messageCall } from "./messages.js";
import type { Expression, Invocation, Program } from "./nodes.js";
import type { Operand } from "./operands.js";
import { includersOf } from "./partial-names.js";
import type { Reading } from "./reading.js";

/** The name, if the tag starts with one that a helper could have. A block's parameter hides a helper. */
export function helperNameOf(path: Expression, { context }: Tag): string | undefined {
  if (path.type === "StringLiteral") return `${path.value}`;
  if (path.type !== "PathExpression" || path.data || isScoped(path) || path.parts.length !== 1)
    return undefined;
  const name = `${path.parts[0]}`;
  return context.names.has(name) ? undefined : name;
}

export const takesNoOperand = ({ operands, rest }: HelperSignature): boolean =>
  operands.length === 0 && !rest;

/**
 * Whether `{{#if @partial-block}}` holds for this block. Handlebars tests what the block prints with no data, which
 * would drop a block such as `{{name}}`, so any text or tag counts here.
 */
const hasContent = (program: Program | undefined): boolean =>
  program?.body.some((node) =>
    node.type === "ContentStatement" ? node.value !== "" : !/Comment|Decorator/.test(node.type),
  ) === true;

export function operandOf(node: Expression, tag: Tag, at: Reading): Operand {
  if (node.type === "SubExpression")
    return { binding: resultOf(node, tag, at), written: `${node.path.original}` };
  const written = `${node.original}`;
  if ("value" in node) return { binding: { kind: "constant", value: node.value as Literal }, written };
  if (node.type !== "PathExpression")
    fail("Lists and objects cannot be written here. Pass an argument", tag.start);
  if (written !== "@partial-block") return { binding: bindingOfPath(node, tag.context, tag.start), written };
  // A layout that is called by itself is told its content.
  const isTold = !at.block && (!at.file || includersOf(at.scope.key, at.templates).size > 0);
  const binding: Binding = isTold
    ? { kind: "value", loop: 0, steps: [written] }
    : { kind: "constant", value: hasContent(at.block?.program), origin: at.block?.context.entered ?? 0 };
  return { binding, written };
}

export function callOf(name: string, { params, hash }: Invocation, tag: Tag, at: Reading): Call {
  return {
    name,
    operands: params.map((param) => operandOf(param, tag, at)),
    hash: new Map(hash?.pairs.map(({ key, value }) => [key, operandOf(value, tag, at)])),
  };
}

/** A literal key makes `lookup` a path. */
function lookup({ operands: [owner, key, more], hash }: Call, { start }: Tag): Binding {
  if (!owner || key?.binding.kind !== "constant" || more || hash.size > 0)
    fail(
      "'lookup' has a type only with a literal key. Export a typed 'lookup' from the config's formats",
      start,
    );
  return follow(owner.binding, [`${key.binding.value}`], start);
}

export function failUnknown(name: string, { start }: Tag, { templates }: Reading): never {
  const hint = didYouMean(name, templates.helpers.keys());
  return fail(`The helper '${name}' is unknown.${hint || " Export it from the config's formats"}`, start);
}

/** What a helper gives. One of the user's wins over a built-in one. */
export function resultOf(node: Invocation, tag: Tag, at: Reading): Binding {
  const name = helperNameOf(node.path, tag);
  if (name === undefined)
    fail(`'${node.path.original ?? "(…)"}' is a value, and cannot be called. Name a helper`, tag.start);
  const helper = at.templates.helpers.get(name);
  if (!helper && isLogicName(name)) {
    if (node.hash) fail(`'${name}' takes no named value. Remove it`, tag.start);
    const reads = node.params.map((param) => (own: Tag) => operandOf(param, own, at));
    return logic(name, reads, tag);
  }
  const format = helper ? undefined : namedFormat(name, undefined, at.scope);
  if (!helper && !format && name !== "t" && name !== "lookup") failUnknown(name, tag, at);
  const call = callOf(name, node, tag, at);
  if (helper) return helperCall(helper, call, tag);
  if (format) return formatCall(format, call, tag);
  return name === "t" ? messageCall(node.params[0], call, "none", tag, at) : lookup(call, tag);
}
