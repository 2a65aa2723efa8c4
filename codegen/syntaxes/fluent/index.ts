/** A pattern of Fluent. Its reader has parsed it already, since only that finds where a message ends. */
import type * as Fluent from "@fluent/syntax";
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { checkNesting, fail, joined, placeholder, rewrite } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { type Constant, callTree, literalOf, namedArguments, printConstant } from "./calls.js";
import { formFor, pluralOptions, simplified, type Variant, variantsPart } from "./select.js";

interface Reading {
  readonly scope: ParseScope;
  /** Where the pattern starts in its file. */
  readonly offset: number;
  /** A term's variables are parameters, which each reference to it settles. */
  readonly isTerm: boolean;
  readonly depth: number;
}

function placeOf(name: string, { span }: Fluent.SyntaxNode, { offset }: Reading): Placeholder {
  return placeholder([name], (span?.start ?? offset) - offset, (span?.end ?? offset) - offset);
}

/** A term sees the arguments of its reference, and no others. */
function withArguments(
  tree: MessageTree,
  given: Record<string, Constant>,
  index: number,
  at: Reading,
): MessageTree {
  const { scope } = at;
  return joined(
    tree.flatMap((part): MessageTree => {
      if (typeof part === "string" || !("path" in part)) return [part];
      const [name = ""] = part.path;
      const value = Object.hasOwn(given, name) ? given[name] : undefined;
      if (part.type === "variants")
        return withArguments(formFor(part, value, scope.locale), given, index, at);
      // A term may refer to a message, whose selectors have been simplified.
      if (part.type === "test") return withArguments(part.forms[0] ?? [], given, index, at);
      if (part.type === "select") {
        const branch = part.branches.get(typeof value === "string" ? value : "other");
        return withArguments(branch ?? part.branches.get("other") ?? [], given, index, at);
      }
      if (value !== undefined && (part.type === "call" || part.type === "value"))
        return [printConstant(value, scope.locale, part.type === "value" ? part.format : undefined)];
      scope.warn("unsupported-construct", `The term needs '${name}'. Pass it, as in (${name}: "…").`, index);
      return [`{$${name}}`];
    }),
  );
}

function referenceTree(
  node: Fluent.MessageReference | Fluent.TermReference,
  at: Reading,
): MessageTree | undefined {
  const { start } = placeOf("", node, at);
  const term = node.type === "TermReference" ? `-${node.id.name}` : undefined;
  const find = (key: string): ReturnType<ParseScope["refer"]> =>
    at.scope.refer({ key, term, index: start, name: { text: key, offset: start } });
  const { tree, locale } = find(keyOf(node)) ?? {};
  if (tree && node.type === "TermReference") {
    // An attribute describes its own locale's term, so a translated term does not take the base's gender.
    if (term && node.attribute && find(term)?.locale !== locale) return undefined;
    return withArguments(tree, namedArguments(node.arguments), start, at);
  }
  return (
    tree &&
    rewrite(tree, (part) => [
      typeof part === "object" && "path" in part ? { ...part, start, end: start } : part,
    ])
  );
}

const keyOf = ({ type, id, attribute }: Fluent.MessageReference | Fluent.TermReference): string =>
  `${type === "TermReference" ? "-" : ""}${id.name}${attribute ? `.${attribute.name}` : ""}`;

/** The value of a selector that is known now. A term may lack the attribute, which picks the default. */
function constantOf(selector: Fluent.InlineExpression, at: Reading): Constant | undefined {
  if (selector.type === "StringLiteral" || selector.type === "NumberLiteral") return literalOf(selector);
  if (selector.type === "TermReference") {
    const texts = referenceTree(selector, at)?.map((part) =>
      typeof part === "object" && "text" in part ? part.text : part,
    );
    return texts?.join("");
  }
  const name = selector.type === "FunctionReference" ? `${selector.id.name}()` : "This";
  const advice = `${name} cannot select, so the default variant is used. Select on a variable.`;
  at.scope.warn("unsupported-construct", advice, placeOf("", selector, at).start);
  return undefined;
}

function selectTree({ selector, variants: nodes }: Fluent.SelectExpression, at: Reading): MessageTree {
  const variants = nodes.map(
    ({ key, value, default: isDefault }): Variant => ({
      key: key.type === "Identifier" ? key.name : Number(key.value),
      tree: patternTree(value, { ...at, depth: at.depth + 1 }),
      isDefault,
    }),
  );
  const call =
    selector.type === "FunctionReference" && selector.id.name === "NUMBER" ? selector.arguments : undefined;
  const [variable = selector] = call?.positional ?? [];
  const isVariable = variable.type === "VariableReference";
  const place = placeOf(isVariable ? variable.id.name : "", variable, at);
  const part = variantsPart(
    place,
    variants,
    call && pluralOptions(namedArguments(call), place.start, at.scope),
  );
  if (!isVariable) return formFor(part, constantOf(variable, at), at.scope.locale);
  return [at.isTerm ? part : simplified(part)];
}

function expressionTree(node: Fluent.Expression, at: Reading): MessageTree {
  const { scope, depth } = at;
  const { start } = placeOf("", node, at);
  checkNesting(depth, start);
  switch (node.type) {
    case "Placeable":
      return expressionTree(node.expression, { ...at, depth: depth + 1 });
    case "StringLiteral":
      return [{ type: "quoted", text: node.parse().value }];
    case "NumberLiteral":
      return [printConstant(literalOf(node), scope.locale)];
    case "VariableReference":
      return [
        {
          type: "call",
          ...placeOf(node.id.name, node, at),
          factory: "intlValue",
          parameters: [],
          kind: "value",
        },
      ];
    case "FunctionReference":
      return callTree(node, placeOf("", node, at), scope);
    case "SelectExpression":
      return selectTree(node, at);
    default: {
      const tree = referenceTree(node, at);
      if (tree) return tree;
      const advice = `'${keyOf(node)}' is in no file of this bundle. Correct the name, or add it`;
      if (!scope.isBase) fail(advice, start);
      scope.warn("unsupported-construct", `${advice}.`, start);
      return [`{${keyOf(node)}}`];
    }
  }
}

/** A line that has a tab after its spaces is text to Fluent's grammar, though it was meant as a variant or an attribute. */
function textOf(element: Fluent.TextElement, at: Reading): string {
  if (/(^|\n) *\t[ \t]*(\*?\[[\w.-]+\]|\.[\w-]+ *=)/.test(element.value)) {
    const advice = "A line here is indented with a tab, which makes it text. Indent it with spaces only.";
    at.scope.warn("unsupported-construct", advice, placeOf("", element, at).start);
  }
  return element.value;
}

function patternTree({ elements }: Fluent.Pattern, at: Reading): MessageTree {
  return joined(
    elements.flatMap((one) =>
      one.type === "TextElement" ? textOf(one, at) : expressionTree(one.expression, at),
    ),
  );
}

export function fluentSyntax(pattern: Fluent.Pattern, offset: number): Syntax {
  return {
    name: "fluent",
    parse: (_text, scope) =>
      patternTree(pattern, { scope, offset, isTerm: scope.key.startsWith("-"), depth: 0 }),
  };
}
