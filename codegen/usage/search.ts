/** What one file of the user's code does with the generated modules. */
import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import type { Place } from "../findings/place.js";
import type { Namespaces, Usage } from "./namespaces.js";

/** Whether the parent only tests the value, or has that same value and is looked at in its turn. */
function passesThrough({ parent }: ts.Node): boolean {
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isVariableDeclaration(parent) && !parent.type) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
  );
}

/** An expression that is a value: not a declaration's name, and not the name after a dot. */
function isValue(node: ts.Node): node is ts.Expression {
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
function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) || ts.isPropertyAccessExpression(node))
    return node.name;
  return ts.isQualifiedName(node)
    ? node.right
    : ts.isElementAccessExpression(node)
      ? node.argumentExpression
      : undefined;
}

export function searchFile(file: ts.SourceFile, checker: ts.TypeChecker, namespaces: Namespaces): void {
  const giveUp = (usage: Usage, at: ts.Node): void => {
    const place: Place = {
      source: { path: resolve(file.fileName), text: file.text },
      offset: at.getStart(file),
    };
    usage.undecidable ??= place;
  };

  /** The type that the value has where it is going. For a generic parameter that is `T`, not what `T` became. */
  const destinationOf = (node: ts.Expression): ts.Type | undefined => {
    const { parent } = node;
    if (ts.isCallExpression(parent)) {
      const declared = checker.getResolvedSignature(parent)?.getDeclaration()?.parameters[
        parent.arguments.indexOf(node)
      ];
      return declared ? checker.getTypeAtLocation(declared) : checker.getAnyType();
    }
    if (!ts.isPropertyAccessExpression(parent)) return checker.getContextualType(node);
    const callback =
      parent.name.text === "then" && ts.isCallExpression(parent.parent) && parent.parent.arguments[0];
    const [parameter] =
      (callback && checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters) || [];
    return parameter && checker.getTypeOfSymbol(parameter);
  };

  const noteMember = (node: ts.Expression, usage: Usage): void => {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent)) usage.used.add(parent.name.text);
    else if (ts.isElementAccessExpression(parent)) {
      const index = checker.getTypeAtLocation(parent.argumentExpression);
      if (index.isStringLiteral() || index.isNumberLiteral()) usage.used.add(`${index.value}`);
      else giveUp(usage, parent);
    } else if (
      ts.isSpreadAssignment(parent) ||
      ts.isJsxSpreadAttribute(parent) ||
      ts.isForInStatement(parent)
    )
      giveUp(usage, parent);
  };

  const noteValue = (node: ts.Expression): void => {
    const type = checker.getTypeAtLocation(node);
    for (const usage of namespaces.of(type)) noteMember(node, usage);
    const carried = passesThrough(node) ? [] : namespaces.carriedBy(type);
    const destination = carried.length > 0 ? destinationOf(node) : undefined;
    // Where the type is lost, so is the way to follow what is done with the module.
    for (const usage of destination ? carried : [])
      if (!namespaces.carriedBy(destination).includes(usage)) giveUp(usage, node);
  };

  const notePattern = (pattern: ts.ObjectBindingPattern): void => {
    for (const usage of namespaces.of(checker.getTypeAtLocation(pattern))) {
      for (const element of pattern.elements) {
        const name = element.propertyName ?? element.name;
        if (!element.dotDotDotToken && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)))
          usage.used.add(name.text);
        else giveUp(usage, element);
      }
    }
  };

  /** A call of `t` or `list` uses the keys that its argument's type allows. Any other use could reach them all. */
  const noteLookup = (node: ts.Expression): void => {
    const name = ts.isIdentifier(node) ? node : nameIn(node);
    const symbol =
      name &&
      (ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(name));
    const { parent } = node;
    const module = checker.getTypeAtLocation(node).getSymbol();
    const whole =
      module?.declarations?.some(ts.isSourceFile) &&
      checker.getExportsOfModule(module).map(namespaces.lookupOf).find(Boolean);
    if (whole && !ts.isPropertyAccessExpression(parent)) giveUp(whole.usage, node);
    const found = whole ? undefined : namespaces.lookupOf(symbol);
    if (!found || !/^(t|list)$/.test(found.name)) return;
    const [key] = ts.isCallExpression(parent) && parent.expression === node ? parent.arguments : [];
    const type = key && checker.getTypeAtLocation(key);
    for (const one of type?.isUnion() ? type.types : [type]) {
      if (one?.isStringLiteral()) found.usage.lookedUp.add(one.value + (found.name === "list" ? "." : ""));
      else giveUp(found.usage, node);
    }
  };

  const visit = (node: ts.Node): void => {
    const name = nameIn(node);
    const accessor = name && namespaces.accessorOf(checker.getSymbolAtLocation(name));
    accessor?.usage.used.add(accessor.name);
    if (ts.isObjectBindingPattern(node)) notePattern(node);
    else if (isValue(node)) {
      noteValue(node);
      noteLookup(node);
    }
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const [path] = node.arguments;
      const start = path && ts.isTemplateExpression(path) && path.head.text;
      for (const usage of start ? namespaces.startingWith(resolve(dirname(file.fileName), start)) : [])
        giveUp(usage, node);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
}
