/** Questions about the syntax of code. */
import { ts } from "ts-morph";
import { isWrapper } from "../../common/wrapper.js";

/** Visits every node in the order of the text. It keeps its own stack, as minified code nests too deep for calls. */
export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    visit(node);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (let child = children.pop(); child; child = children.pop()) stack.push(child);
  }
}

export const unwrapped = (node: ts.Expression): ts.Expression =>
  isWrapper(node) ? unwrapped(node.expression) : node;

export const operatorOf = ({ operatorToken }: ts.BinaryExpression): string =>
  ts.tokenToString(operatorToken.kind) ?? "";

/** The expressions of which this one gives one as its value: both sides of a `?:` or a `??`, or else itself. */
export function alternativesOf(given: ts.Expression): ts.Expression[] {
  const node = unwrapped(given);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(alternativesOf);
  const isChoice = ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(operatorOf(node));
  return isChoice ? [node.left, node.right].flatMap(alternativesOf) : [node];
}

/** Whether the identifier reads or writes a variable, and is not the name of a declaration or a member, or in a type. */
export function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  const { name, propertyName, label } = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (node === name || node === propertyName || node === label || ts.isJsxClosingElement(parent))
    return false;
  if (ts.isJsxOpeningLikeElement(parent)) return !/^[a-z]/.test(node.text);
  if (ts.isQualifiedName(parent))
    return parent.left === node && ts.findAncestor(parent, ts.isImportEqualsDeclaration) !== undefined;
  return !ts.isTypeNode(parent) || (ts.isExpressionWithTypeArguments(parent) && !ts.isPartOfTypeNode(parent));
}

/** The variable that a reference or a declaration's name stands for. */
export function variableOf(node: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  const { parent } = node;
  const symbol =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : ts.isExportSpecifier(parent)
        ? checker.getExportSpecifierLocalTargetSymbol(parent)
        : checker.getSymbolAtLocation(node);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}

/** The name of the variable's declaration in the same file. A global has none, and nor has what is auto-imported. */
export function declaredNameOf(node: ts.Identifier, checker: ts.TypeChecker): ts.Identifier | undefined {
  const file = node.getSourceFile();
  const declaration = variableOf(node, checker)?.declarations?.find(
    (one) =>
      one.getSourceFile() === file &&
      !ts.isIdentifier(one) &&
      !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Ambient) &&
      !ts.findAncestor(one.parent, ts.isModuleDeclaration)?.modifiers?.some(isDeclare),
  );
  const name = declaration && ts.getNameOfDeclaration(declaration);
  return name && ts.isIdentifier(name) ? name : undefined;
}

const isDeclare = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.DeclareKeyword;

/** The text of a member's name, unless it is computed. */
export const textOfName = (name: ts.Node | undefined): string | undefined =>
  name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;

/** The function that a `this` or an `arguments` at this place belongs to. In a field's value, it is the field. */
export const ownerOfThis = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(
    node.parent,
    (one) => (ts.isFunctionLike(one) && !ts.isArrowFunction(one)) || ts.isClassElement(one),
  );

/** The parser's own faults have no public name, short of asking a program. */
export const syntaxErrorsIn = (file: ts.SourceFile): number =>
  (file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length;
