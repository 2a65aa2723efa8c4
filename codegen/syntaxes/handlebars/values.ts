/** Tags that print a value: `{{name}}`, `{{helper a b}}` and `{{t "key"}}`. */
import { plain } from "../../../src/contract/sorts.js";
import { escapeHtml } from "../../../src/text/escape-html.js";
import type { NamedFormat, ValuePart } from "../../../src/tree/message.js";
import type { HelperSignature } from "../../common/helper-signature.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { follow, isReference, placeOf, type Tag } from "./context.js";
import { callOf, helperNameOf, operandOf, resultOf, takesNoOperand } from "./expressions.js";
import { formatArgument } from "./helpers.js";
import { messageCall } from "./messages.js";
import type { Mustache } from "./nodes.js";
import { isGiven, type Operand, valuePart } from "./operands.js";
import { isHtmlAt, placeInTemplate, type Reading } from "./reading.js";

/** Prints the operand. With `hasTwoBraces`, it is escaped if its file's values are. */
export function printedTree(
  { binding, written }: Operand,
  hasTwoBraces: boolean,
  tag: Tag,
  at: Reading,
  format?: NamedFormat,
): MessageTree {
  const { context, start, kept } = tag;
  const isEscaped = at.escapes && (hasTwoBraces || !at.hasRaw);
  if (binding.kind === "constant" && !isGiven(binding, context)) {
    const text = `${binding.value ?? ""}`;
    return [{ type: "quoted", text: at.escapes && hasTwoBraces ? escapeHtml(text) : text }];
  }
  if (isEscaped && !hasTwoBraces) {
    const advice =
      "This value is escaped, since the file has no block to show that it is Handlebars. Pass --syntax handlebars.";
    at.scope.warn("unsupported-construct", advice, placeInTemplate(at, start));
  }
  const isUnescaped = !isEscaped && (isHtmlAt(at) || !hasTwoBraces);
  const marks = isUnescaped && { isUnescaped };
  if (isReference(binding)) {
    const part: ValuePart = {
      ...bareValue(placeOf(binding, written, tag)),
      ...(format && { format }),
      ...marks,
    };
    return [part];
  }
  const mayBeRaw = binding.kind === "computed" && binding.mayBeRaw;
  const odd = binding.kind === "computed" && binding.sorts?.find((sort) => !plain.includes(sort));
  if (odd)
    fail(
      `'${written}' may give ${odd}, which cannot be printed. Make it return a string or raw(html)`,
      start,
    );
  const children = [valuePart(binding, written, { ...context, unescapedBy: isUnescaped ? "" : undefined })];
  return [{ type: "print", children, mayBeRaw, ...marks, ...(kept !== undefined && { kept }) }];
}

/** Whether the helper is a named format, which takes one value and gives a string. */
function isFormat(helper: HelperSignature): boolean {
  const { operands, rest, readsHash, returns, mayReturnRaw, mayReturnNothing } = helper;
  const givesText = `${returns}` === "string" && !mayReturnRaw && !mayReturnNothing;
  return givesText && !rest && !readsHash && operands.slice(1).every((one) => one.isUntyped);
}

/** A named format on an argument is the part that every syntax has for it, so a translation may add or drop it. */
function formattedTree(name: string, node: Mustache, tag: Tag, at: Reading): MessageTree | undefined {
  const helper = at.templates.helpers.get(name);
  if (node.hash || (helper ? !isFormat(helper) : !namedFormat(name, undefined, at.scope))) return undefined;
  if (node.params.some(({ type }) => type === "SubExpression")) return undefined;
  const call = callOf(name, node, tag, at);
  const [subject, second, more] = call.operands;
  const takesSecond = helper
    ? formatArgument(helper, call) !== undefined
    : second?.binding.kind === "constant";
  if (!subject || !isReference(subject.binding) || more || (second && !takesSecond)) return undefined;
  const format = namedFormat(name, helper && formatArgument(helper, call), at.scope);
  return printedTree(subject, node.escaped, tag, at, format);
}

function messageTree(node: Mustache, tag: Tag, at: Reading): MessageTree {
  const escapes = !at.escapes ? "none" : node.escaped || !at.hasRaw ? "all" : "values";
  const call = messageCall(node.params[0], callOf("t", node, tag, at), escapes, tag, at);
  const isUnescaped = escapes === "none" && isHtmlAt(at);
  return [call.partAt({ ...tag.context, unescapedBy: isUnescaped ? "t" : undefined })];
}

export function valueTree(node: Mustache, tag: Tag, at: Reading): MessageTree {
  const { path, params, hash, escaped } = node;
  const name = helperNameOf(path, tag);
  const helper = at.templates.helpers.get(name ?? "");
  // With no operands, a name is an argument, unless its helper takes none.
  if (params.length === 0 && !hash && !(helper && takesNoOperand(helper))) {
    const written = `${path.original}`;
    // Handlebars reads a literal that stands alone as a name.
    const operand =
      "value" in path
        ? { binding: follow(tag.context.stack[0], [written], tag.start), written }
        : operandOf(path, tag, at);
    return printedTree(operand, escaped, tag, at);
  }
  if (name === "t" && !helper) return messageTree(node, tag, at);
  if (name === "or" && !helper) {
    const advice =
      "'or' prints true or false. For the first value that is there, write {{#if a}}{{a}}{{else}}{{b}}{{/if}}.";
    at.scope.warn("unsupported-construct", advice, placeInTemplate(at, tag.start));
  }
  return (
    (name === undefined ? undefined : formattedTree(name, node, tag, at)) ??
    printedTree({ binding: resultOf(node, tag, at), written: `${name}` }, escaped, tag, at)
  );
}
