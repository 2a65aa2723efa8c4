/** From a message tree of any syntax to its body. This is the one place that knows every kind of part. */

import type { BareFormat, ValuePart } from "../../src/tree/message.js";
import { childrenOf } from "../../src/tree/walk.js";
import type { TreeUse } from "../check/uses.js";
import type { OperandPart } from "../syntaxes/template-parts.js";
import type { Kept, MessageTree, TreePart } from "../syntaxes/tree.js";
import type { Body, Node, Value } from "./body.js";
import {
  lowerCounted,
  lowerForms,
  lowerIfCount,
  lowerPlural,
  lowerSelect,
  lowerTest,
  lowerVariants,
} from "./branches.js";
import { call, context, data, print } from "./build.js";
import { orKept } from "./kept.js";
import { lowerList } from "./lists.js";
import { operandOf } from "./operands.js";
import { addLets } from "./read-once.js";
import type { Lowering, Operand, Setting } from "./setting.js";
import { lowerCondition, lowerPrint, messageValue } from "./templates/expressions.js";
import { lowerPartial, lowerSlot } from "./templates/partials.js";
import { formatPrinter, lowerValue } from "./values.js";

function lowerPlaceholder(part: Exclude<TreeUse["part"], OperandPart>, operand: Operand, at: Lowering): Node {
  switch (part.type) {
    case "value":
    case "call":
      return print(lowerValue(part, operand, at));
    case "plural":
      return lowerPlural(part, operand, at);
    case "select":
    case "optional-select":
      return lowerSelect(part, operand, at);
    case "forms":
    case "rule":
      return lowerForms(part, operand, at);
    case "counted":
      return lowerCounted(part, operand, at);
    case "variants":
      return lowerVariants(part, operand, at);
    case "if-count":
      return lowerIfCount(part, operand, at);
    case "test":
      return lowerTest(part, operand, at);
    case "list":
      return lowerList(part, operand, at);
  }
}

const nested = (body: Body): Value => ({ kind: "nested", body });

function padded(node: Node, { type, width }: TreeUse["part"], { setting }: Lowering): Node {
  // In HTML, a value's own printer has padded it.
  if (!width || (setting.isHtml && (type === "value" || type === "call"))) return node;
  return print(call(setting.isRich ? "padRich" : "pad", nested([node]), data(width)));
}

function lowerPart(part: Exclude<TreePart, string>, at: Lowering): Node {
  const { isRich } = at.setting;
  switch (part.type) {
    case "quoted":
      return part.text;
    case "count":
      return at.count ? print(at.count()) : "#";
    case "tag": {
      const children = lowerBranch(part.children, at);
      return isRich
        ? { kind: "tag", name: part.name, children, orText: part.orText }
        : print(nested(children));
    }
    case "formatted": {
      const printer = formatPrinter(part.format, ["string"], at.setting);
      const text = nested(lowerBranch(part.children, at));
      return print(
        isRich
          ? call("printRun", printer, text, context, data(part.format.name === "capitalize"))
          : call(printer, text, context, data("")),
      );
    }
    case "partial":
      return lowerPartial(part, at);
    case "slot":
      return lowerSlot(part, at);
    case "print":
      return lowerPrint(part, at);
    case "condition":
      return lowerCondition(part, at);
    case "message":
      return print(messageValue(part, at));
    case "operand":
    case "literal":
    case "given":
    case "helper":
    case "logic":
      throw new Error(`The ${part.type} of an expression stands outside one`);
    default: {
      const operand = operandOf(part, at);
      const node = padded(lowerPlaceholder(part, operand, at), part, at);
      return "kept" in part ? orKept(node, part as typeof part & Kept, operand, at) : node;
    }
  }
}

/** The argument of a placeholder that has nothing but its name. */
function bareName(part: Exclude<TreePart, string>): string | undefined {
  if (part.type !== "value" || part.format.type !== "bare" || part.path.length !== 1) return undefined;
  const name = part.path[0] as string;
  const isMarked = "isUnescaped" in part || "kept" in part || "written" in part;
  return part.width || part.optional || name[0] === "[" || isMarked ? undefined : name;
}

/** A bare placeholder is the same node wherever it stands, unless its errors have a place. */
function lowerRepeated(part: Exclude<TreePart, string>, at: Lowering): Node {
  const name = at.setting.placesErrors ? undefined : bareName(part);
  if (name === undefined) return lowerPart(part, at);
  const { numbers } = (part as ValuePart).format as BareFormat;
  const known = at.memo.bare.get(name);
  if (known?.numbers === numbers) return known.node;
  const node = lowerPart(part, at);
  at.memo.bare.set(name, { numbers, node });
  return node;
}

function lowerBranch(tree: MessageTree, at: Lowering): Body {
  const nodes: Node[] = [];
  let text = "";
  for (const part of tree) {
    const node = typeof part === "string" ? part : lowerRepeated(part, at);
    if (typeof node === "string") text += node;
    else {
      if (text) nodes.push(text);
      nodes.push(node);
      text = "";
    }
  }
  if (nodes.length === 0) return text;
  if (text) nodes.push(text);
  return nodes;
}

/** Most messages have only a few bare placeholders, each of another argument. */
function mayReadTwice(tree: MessageTree): boolean {
  const names: string[] = [];
  for (const part of tree) {
    if (typeof part === "string") continue;
    const name = bareName(part);
    if (name === undefined || names.length > 10 || names.includes(name)) return true;
    names.push(name);
  }
  return false;
}

export function lower(tree: MessageTree, setting: Setting): Body {
  const first = tree[0] ?? "";
  if (tree.length <= 1 && typeof first === "string") return first;
  const memo = setting.memo ?? { reads: new Map(), bare: new Map() };
  const at: Lowering = {
    setting,
    whole: tree,
    memo,
    lowerBranch,
    lowerMessage: lower,
    count: undefined,
    current: undefined,
    loops: [],
    keyedLoops: [],
    frames: [],
    isUnreached: false,
  };
  const body = lowerBranch(tree, at);
  if (mayReadTwice(tree)) addLets(body);
  return body;
}

/** A tag, a list and a formatted stretch have printers of their own for rich text. */
export const printsAlikeWhenRich = (tree: MessageTree): boolean =>
  tree.every(
    (part) =>
      typeof part === "string" ||
      (part.type !== "tag" &&
        part.type !== "list" &&
        part.type !== "formatted" &&
        childrenOf(part).every(printsAlikeWhenRich)),
  );
