/** The functions whose bodies a value can be followed into. */
import { ts } from "ts-morph";
import { unwrapped, variableOf } from "../code/nodes.js";

export type Callable = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

const isFunctionValue = (node: ts.Node): node is ts.FunctionExpression | ts.ArrowFunction =>
  ts.isFunctionExpression(node) || ts.isArrowFunction(node);

/** The functions of JavaScript, React and the test runners that give back their argument, or one that acts alike. */
export const returnsArgument =
  /^(Object\.freeze|JSON\.parse|(React\.)?(memo|forwardRef|cache|useCallback)|(vi|jest)\.mocked)$/;

/** The function inside `memo(…)` and its kin. */
function unwrappedFunction(given: ts.Expression): ts.Expression {
  const node = unwrapped(given);
  const inner =
    ts.isCallExpression(node) && returnsArgument.test(node.expression.getText()) && node.arguments[0];
  return inner ? unwrappedFunction(inner) : node;
}

/**
 * The one function that an expression is sure to be. A method can be overridden and a variable assigned again, so only
 * a function that is written in place, declared, or held by a constant counts.
 */
export function functionOf(given: ts.Expression, checker: ts.TypeChecker): Callable | undefined {
  const node = unwrapped(given);
  if (isFunctionValue(node)) return node;
  const named = ts.isIdentifier(node) ? variableOf(node, checker) : checker.getSymbolAtLocation(node);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  for (const declaration of symbol?.declarations ?? []) {
    if (ts.isFunctionDeclaration(declaration) && declaration.body) return declaration;
    const isConstant =
      ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    const value = isConstant && declaration.initializer && unwrappedFunction(declaration.initializer);
    if (value && isFunctionValue(value)) return value;
  }
  return undefined;
}

/** The parameter at a position, where TypeScript's `this` does not count. A rest parameter has none of its own. */
export function parameterAt(
  callable: Callable,
  position: number,
): ts.ParameterDeclaration | "rest" | undefined {
  const parameters = callable.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  return parameters.slice(0, position + 1).some(({ dotDotDotToken }) => dotDotDotToken)
    ? "rest"
    : parameters[position];
}

export const hasModifier = (node: ts.Node, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;
