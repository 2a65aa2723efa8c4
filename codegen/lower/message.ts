/** From a message tree of any syntax to its body. This is the one place that knows every kind of part. */
import type { TreeUse } from "../check/uses.js";
import type { MessageTree, TreePart } from "../syntaxes/tree.js";
import type { Body, Node, Value } from "./body.js";
import { lowerCounted, lowerForms, lowerPlural, lowerSelect, lowerTest } from "./branches.js";
import { call, context, data, print } from "./build.js";
import { lowerList } from "./lists.js";
import { operandOf } from "./operands.js";
import { addLets } from "./read-once.js";
import type { Lowering, Setting } from "./setting.js";
import { formatPrinter, lowerValue } from "./values.js";

function lowerPlaceholder(part: TreeUse["part"], at: Lowering): Node {
  const operand = operandOf(part, at);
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
    case "test":
      return lowerTest(part, operand, at);
    case "list":
      return lowerList(part, operand, at);
  }
}

const nested = (body: Body): Value => ({ kind: "nested", body });

function lowerPart(part: Exclude<TreePart, string>, at: Lowering): Node {
  const { isRich, isHtml } = at.setting;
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
    default: {
      const node = lowerPlaceholder(part, at);
      // In HTML, a value's own printer has padded it.
      if (!part.width || (isHtml && (part.type === "value" || part.type === "call"))) return node;
      return print(call(isRich ? "padRich" : "pad", nested([node]), data(part.width)));
    }
  }
}

function lowerBranch(tree: MessageTree, at: Lowering): Body {
  const nodes: Node[] = [];
  let text = "";
  for (const part of tree) {
    const node = typeof part === "string" ? part : lowerPart(part, at);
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

export function lower(tree: MessageTree, setting: Setting): Body {
  const first = tree[0] ?? "";
  if (tree.length <= 1 && typeof first === "string") return first;
  const reads: Lowering["reads"] = new Map();
  const at: Lowering = {
    setting,
    whole: tree,
    reads,
    lowerBranch,
    count: undefined,
    current: undefined,
    loops: [],
  };
  const body = lowerBranch(tree, at);
  // Most messages have only placeholders that each print another argument once.
  let placeholders = 0;
  for (const part of tree) if (typeof part !== "string") placeholders += part.type === "value" ? 1 : Infinity;
  if (placeholders > reads.size) addLets(body);
  return body;
}
