/** Questions about the syntax of code. */
import { ts } from "ts-morph";

/** An expression that is a value: not a declaration's name, and not the name after a dot. */
export function isValue(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return ts.isExpression(node) && !ts.isLiteralExpression(node);
  const isName = "name" in parent && parent.name === node && !ts.isShorthandPropertyAssignment(parent);
  const isOutsideCode =
    ts.isTypeNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isImportOrExportSpecifier(parent) ||
    ts.isBindingElement(parent);
  return !isName && !isOutsideCode;
}

/** The node that names an export: in an import, after a dot, or between brackets. */
export function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) || ts.isPropertyAccessExpression(node))
    return node.name;
  if (ts.isImportTypeNode(node))
    return node.qualifier && ts.isIdentifier(node.qualifier) ? node.qualifier : undefined;
  return ts.isQualifiedName(node)
    ? node.right
    : ts.isElementAccessExpression(node)
      ? node.argumentExpression
      : undefined;
}

/** The string literals that an expression can give as its own value. */
export function literalsOf(node: ts.Expression): ts.StringLiteralLike[] {
  if (ts.isStringLiteralLike(node)) return [node];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return literalsOf(node.expression);
  const isChoice =
    ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
  return isChoice ? [node.left, node.right].flatMap(literalsOf) : [];
}

/** The strings that a type allows, if it names them all. */
export function stringsOf(type: ts.Type): string[] | undefined {
  const members = type.isUnion() ? type.types : [type];
  const strings = members.flatMap((one) => (one.isStringLiteral() ? one.value : []));
  return strings.length === members.length ? strings : undefined;
}

/** The path in an import, a re-export, an `import()`, a `require()` or a glob. */
export function importedPath(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (!ts.isCallExpression(node)) return undefined;
  const { expression } = node;
  const isImport =
    expression.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(expression) && expression.text === "require") ||
    (ts.isPropertyAccessExpression(expression) && ts.isMetaProperty(expression.expression));
  return isImport ? node.arguments[0] : undefined;
}
