/** Helpers, their operands, and the messages that a template prints. */

import type { HelperParameter } from "../../common/helper-signature.js";
import type {
  ConditionPart,
  HelperPart,
  LogicPart,
  MessagePart,
  PrintPart,
} from "../../syntaxes/template-parts.js";
import type { ExtraPart, MessageTree } from "../../syntaxes/tree.js";
import type { Body, Node, Value } from "../body.js";
import { call, context, data, helper, made, operation, print, when } from "../build.js";
import { operandOf } from "../operands.js";
import type { Lowering } from "../setting.js";
import { escaping, formatPrinter } from "../values.js";
import { passedThrough } from "./frames.js";
import { printedMessage } from "./messages.js";

/** The lowering of one tag's expression. */
interface Evaluation extends Lowering {
  /** The values that a helper throws without. */
  readonly needed: Value[];
}

const writtenName = ([part]: MessageTree): string =>
  typeof part === "object" && "written" in part ? part.written : "";

/** The helper's caller throws on a missing value by this name, or else puts this in place of an absent one. */
function needOf(
  { takesNull, takesUndefined }: HelperParameter,
  name: string,
): string | null | undefined | false {
  if (takesNull === takesUndefined) return takesNull ? false : name || false;
  return takesNull ? null : undefined;
}

function helperValue(part: HelperPart<ExtraPart>, at: Evaluation): Value {
  const { helper: own, parameters, argument, forms } = part;
  const values = parameters.map(({ takesUndefined }, index) =>
    evaluate(forms[index] ?? [], at, takesUndefined),
  );
  const names = forms.map(writtenName);
  if ("type" in own) {
    at.needed.push(...values);
    return call(formatPrinter(own, ["string"], at.setting), ...values, context, data(names[0]));
  }
  const needs = parameters.map((parameter, index) => needOf(parameter, names[index] ?? ""));
  at.needed.push(...values.filter((_, index) => needs[index]));
  const hash = parameters.flatMap(({ hashName }) => hashName ?? []);
  const count = parameters.length - hash.length;
  // The call's object passes over each optional parameter whose type it does not fit.
  const free = own.operands.findIndex(({ isUntyped }, index) => index >= count && isUntyped);
  const branches = forms
    .slice(parameters.length)
    .map((branch): Value => ({ kind: "closure", loops: 0, body: at.lowerBranch(branch, at) }));
  const use = {
    needs,
    hash: hash.length > 0 ? hash : undefined,
    argument,
    callAt: own.takesCall ? (free < 0 ? Math.max(count, own.operands.length) : free) : undefined,
    isBlock: branches.length > 0 || undefined,
  };
  return call(
    made("helperCaller", { kind: "format", path: own.path }, data(use)),
    context,
    ...values,
    ...branches,
  );
}

function truthOf(expression: MessageTree, at: Evaluation, includesZero = false): Value {
  const [part] = expression;
  const value = evaluate(expression, at);
  if (typeof part === "object" && part.type === "logic") return value;
  return call("isFilled", value, ...(includesZero ? [data(true)] : []));
}

function logicValue({ name, forms }: LogicPart<ExtraPart>, at: Evaluation): Value {
  if (name === "eq" || name === "ne") {
    const isEqual = call("isEqual", ...forms.map((form) => evaluate(form, at)));
    return name === "eq" ? isEqual : operation("!", isEqual);
  }
  return operation(
    name === "not" ? "!" : name === "and" ? "&&" : "||",
    ...forms.map((form) => truthOf(form, at)),
  );
}

export function messageValue(
  { message, escapes, names, forms }: MessagePart<ExtraPart>,
  at: Lowering,
): Value {
  const text = passedThrough(
    at.frames,
    printedMessage({ message, escapes }, at.setting, at.lowerMessage),
    { name: message.key, role: "message" },
    JSON.stringify([message, escapes]),
  );
  const members = names.map((name, index) => [name, handedOn(forms[index] ?? [], at)] as const);
  return call(text, { kind: "object", members }, context);
}

/** With `isExact`, an absent argument stays `undefined`. */
function evaluate([part]: MessageTree, at: Evaluation, isExact = false): Value {
  if (typeof part !== "object") return data(null);
  switch (part.type) {
    case "operand":
      return operandOf(part, at, isExact).value;
    case "given": {
      const left = at.frames.filter(({ depth }) => depth > part.depth);
      const frames = at.frames.slice(0, at.frames.length - left.length);
      const value = handedOn(part.children, { ...at, frames }, isExact);
      return passedThrough(left, value, { name: part.written, role: "value" });
    }
    case "helper":
      return helperValue(part, at);
    case "logic":
      return logicValue(part, at);
    case "message":
      return messageValue(part, at);
    default:
      return data("value" in part ? (part.value ?? (isExact ? part.value : null)) : null);
  }
}

/** Under `missing: "keep"`, the test for whether a helper lacks a value. */
function lackTest({ needed, setting }: Evaluation): Value | undefined {
  const tests = needed.flatMap((value) =>
    value.kind === "data" ? [] : operation("===", value, data(undefined)),
  );
  return setting.keepsMissing && tests.length > 0 ? operation("||", ...tests) : undefined;
}

/** A value for a message or a partial, which keeps its own placeholder if that is missing. */
function handedOn(expression: MessageTree, outer: Lowering, isExact = false): Value {
  const at = { ...outer, needed: [] };
  const value = evaluate(expression, at, isExact);
  const lacks = lackTest(at);
  return lacks ? operation("?:", lacks, data(undefined), value) : value;
}

/** The tag prints as it is written if a helper lacks a value. */
function orKept(node: Node, kept: string | undefined, at: Evaluation): Node {
  const lacks = lackTest(at);
  return lacks && kept !== undefined ? when(lacks, kept, [node]) : node;
}

/** The code is that of a bare placeholder, so a partial that is given a literal shares its function with other callers. */
export function lowerPrint(
  { children, mayBeRaw, isUnescaped, kept }: PrintPart<ExtraPart>,
  outer: Lowering,
): Node {
  const at: Evaluation = { ...outer, needed: [] };
  const { isHtml, isRich } = at.setting;
  const printer =
    isHtml || mayBeRaw ? escaping(helper("printText"), isUnescaped || !isHtml) : helper("printText");
  const [value, name] = [evaluate(children, at), writtenName(children)];
  // Only what a caller has given has a name, and may be missing itself.
  if (name) at.needed.push(value);
  const args = [value, context, data(name)];
  return orKept(print(isRich ? call("printRich", printer, ...args) : call(printer, ...args)), kept, at);
}

export function lowerCondition(part: ConditionPart<ExtraPart>, outer: Lowering): Node {
  const { forms, unreached, includesZero, kept } = part;
  const at = { ...outer, needed: [] };
  const branch = (position: number): Body =>
    unreached?.[0] === position
      ? at.lowerBranch(unreached[1], { ...outer, isUnreached: true })
      : at.lowerBranch(forms[position] ?? [], outer);
  const subject = truthOf(forms[0] ?? [], at, includesZero);
  const blank = branch(1);
  return orKept(when(subject, branch(2), blank), kept, at);
}
