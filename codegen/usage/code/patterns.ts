/** The strings that an expression can give. */
import { ts } from "ts-morph";
import { escapeRegExp } from "../../../src/text/escape-regexp.js";
import { alternativesOf, declaredNameOf, operatorOf, textOfName, unwrapped, variableOf } from "./nodes.js";

/** Fixed pieces, with any text between each two. One piece alone is an exact string. */
export type Pattern = readonly string[];

export const anyText: Pattern = ["", ""];

export const isAnyText = (pattern: Pattern): boolean =>
  pattern.length > 1 && pattern.every((piece) => !piece);

export function testFor(pattern: Pattern): (text: string) => boolean {
  const shape = new RegExp(
    `^${pattern
      .map(escapeRegExp)
      .join(".*")
      .replace(/(\.\*)+/g, ".*")}$`,
    "s",
  );
  return (text) => text.startsWith(pattern[0] ?? "") && shape.test(text);
}

/** Past this many combinations, a part of a template counts as any text. */
const mostCombinations = 2000;
/** How many constants and joins are followed. */
const mostSteps = 50;

function joined(parts: readonly (readonly Pattern[])[]): Pattern[] {
  return parts.reduce<Pattern[]>(
    (heads, tails) =>
      heads.flatMap((head) =>
        (heads.length * tails.length > mostCombinations || tails.length === 0 ? [anyText] : tails).map(
          ([first = "", ...rest]) => [...head.slice(0, -1), `${head.at(-1)}${first}`, ...rest],
        ),
      ),
    [[""]],
  );
}

const noText = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.BooleanLiteral;

const ofTypes = new WeakMap<ts.Type, readonly Pattern[]>();

function patternsOfType(given: ts.Type, checker: ts.TypeChecker): readonly Pattern[] {
  const type = checker.getBaseConstraintOfType(given) ?? given;
  const members = type.isUnion() ? type.types : [type];
  // `let key = null` is inferred to hold nothing else, in code that the compiler does not check strictly.
  if (members.every(({ flags }) => flags & noText)) return [anyText];
  const patterns =
    ofTypes.get(type) ??
    members.flatMap((one): readonly Pattern[] => {
      if (one.isStringLiteral() || one.isNumberLiteral()) return [[`${one.value}`]];
      if (one.flags & ts.TypeFlags.TemplateLiteral) return [(one as ts.TemplateLiteralType).texts];
      if (one.flags & noText) return [[checker.typeToString(one)]];
      // A deferred message is an object with its key.
      const key = one.flags & ts.TypeFlags.Object ? one.getProperty("key") : undefined;
      const keyType = key && checker.getTypeOfSymbol(key);
      return keyType && !(keyType.flags & ts.TypeFlags.Object) ? patternsOfType(keyType, checker) : [anyText];
    });
  ofTypes.set(type, patterns);
  return patterns;
}

/** What a constant was given, or the items of a written list that it loops over. */
function sourcesOf(node: ts.Identifier, checker: ts.TypeChecker): readonly ts.Expression[] | undefined {
  const declaration = declaredNameOf(node, checker)?.parent;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return undefined;
  const loop = declaration.parent.parent;
  const list = ts.isForOfStatement(loop) ? unwrapped(loop.expression) : undefined;
  if (list) return ts.isArrayLiteralExpression(list) ? list.elements : undefined;
  return declaration.initializer && [declaration.initializer];
}

/** The key of a deferred message that is written in place, as in `t({ key: "title" })`. */
export function writtenKeyOf(node: ts.Expression): ts.Expression | undefined {
  if (!ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment)) return undefined;
  const field = node.properties.findLast(({ name }) => textOfName(name) === "key");
  if (field && ts.isShorthandPropertyAssignment(field)) return field.name;
  return field && ts.isPropertyAssignment(field) ? field.initializer : undefined;
}

const ofNodes = new WeakMap<ts.Node, readonly Pattern[]>();

/**
 * A cast is not believed. Nor is a narrowed type, as the compiler does not see what a callback assigns: a variable or
 * a member may hold whatever it was declared to hold.
 */
export function patternsOf(node: ts.Expression, checker: ts.TypeChecker, steps = 0): readonly Pattern[] {
  const patterns = ofNodes.get(node) ?? (steps > mostSteps ? [anyText] : evaluate(node, checker, steps));
  ofNodes.set(node, patterns);
  return patterns;
}

function evaluate(given: ts.Expression, checker: ts.TypeChecker, steps: number): readonly Pattern[] {
  const inner = (node: ts.Expression): readonly Pattern[] => patternsOf(node, checker, steps + 1);
  const alternatives = alternativesOf(given);
  const [node = given] = alternatives;
  if (alternatives.length > 1) return alternatives.flatMap(inner);
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return [[node.text]];
  if (ts.isSpreadElement(node)) return [anyText];
  if (ts.isTemplateExpression(node))
    return joined([
      [[node.head.text]],
      ...node.templateSpans.flatMap(({ expression, literal }) => [inner(expression), [[literal.text]]]),
    ]);
  if (ts.isBinaryExpression(node) && operatorOf(node) === "+") {
    const isText = checker.getTypeAtLocation(node).flags & ts.TypeFlags.StringLike;
    return isText ? joined([inner(node.left), inner(node.right)]) : [anyText];
  }
  const key = writtenKeyOf(node);
  if (key) return inner(key);
  const sources = ts.isIdentifier(node) ? sourcesOf(node, checker) : undefined;
  // A constant object can be changed, so only its type tells what its `key` may be.
  if (sources && !sources.some((source) => ts.isObjectLiteralExpression(unwrapped(source))))
    return sources.length === 1 ? inner(sources[0] as ts.Expression) : sources.flatMap(inner);
  const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
  const isNamed =
    ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(name);
  const symbol = isNamed
    ? ts.isIdentifier(node)
      ? variableOf(node, checker)
      : checker.getSymbolAtLocation(name)
    : undefined;
  return patternsOfType(symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node), checker);
}
