/** What one file of the user's code does with the generated modules. */
import { dirname, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { noteLookups } from "./lookups.js";
import type { Namespaces } from "./namespaces.js";
import { importedPath, isValue, literalsOf, nameIn, stringsOf } from "./nodes.js";
import { type CodeFile, giveUp, noteAccessor, type Usage } from "./usage.js";

/** Whether the parent only tests the value, or has that same value and is looked at in its turn. */
function passesThrough(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isVariableDeclaration(parent) && !parent.type) ||
    (ts.isBinaryExpression(parent) && !/^(=|(\?\?|\|\|)=?|&&=)$/.test(parent.operatorToken.getText())) ||
    (ts.isCallExpression(parent) &&
      (parent.expression === node || parent.expression.getText() === "Promise.all"))
  );
}

/** The methods that give what a promise or a list holds to a callback. */
const handsOn = /^(then|map|flatMap|forEach|filter|find|some|every)$/;

export function searchFile(file: CodeFile, namespaces: Namespaces): void {
  const { checker } = file;

  /** The type that the value has where it is going. For a generic parameter that is `T`, not what `T` became. */
  const destinationOf = (node: ts.Expression): ts.Type | undefined => {
    const { parent } = node;
    if (ts.isCallOrNewExpression(parent)) {
      if (parent.expression === node) return undefined;
      const declared = checker.getResolvedSignature(parent)?.getDeclaration()?.parameters[
        parent.arguments?.indexOf(node) ?? -1
      ];
      return declared ? checker.getTypeAtLocation(declared) : checker.getAnyType();
    }
    if (ts.isConditionalExpression(parent)) return checker.getTypeAtLocation(parent);
    if (ts.isBinaryExpression(parent)) {
      const isAssigned = parent.operatorToken.getText().endsWith("=");
      return checker.getContextualType(node) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
        ? checker.getContextualType(node)
        : checker.getTypeAtLocation(isAssigned ? parent.left : parent);
    }
    if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
      const component = checker.getResolvedSignature(parent.parent.parent.parent)?.getDeclaration();
      if (component?.typeParameters) return checker.getAnyType();
    }
    // Vue gives a template what the component's options return, under names that the compiler cannot see.
    if (ts.isExportAssignment(parent) && file.source.path.endsWith(".vue")) return checker.getAnyType();
    if (!ts.isPropertyAccessExpression(parent)) return checker.getContextualType(node);
    const callback =
      handsOn.test(parent.name.text) && ts.isCallExpression(parent.parent) && parent.parent.arguments[0];
    const [parameter] =
      (callback && checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters) || [];
    return parameter && checker.getTypeOfSymbol(parameter);
  };

  const noteIndex = ({ argumentExpression: index }: ts.ElementAccessExpression, usage: Usage): void => {
    const type = checker.getTypeAtLocation(index);
    if (!type.isStringLiteral() && !type.isNumberLiteral()) giveUp(usage, file, index.parent);
    // The compiler gives a symbol for a literal that is the whole index.
    if (ts.isLiteralExpression(index)) return;
    const literals = literalsOf(index);
    for (const node of literals) noteAccessor(usage, node.text, { file, node, how: "spelled" });
    for (const name of type.isNumberLiteral() ? [`${type.value}`] : (stringsOf(type) ?? []))
      if (!literals.some(({ text }) => text === name))
        noteAccessor(usage, name, { file, node: index, how: "possible" });
  };

  const noteMember = ({ parent }: ts.Expression, usage: Usage): void => {
    if (ts.isElementAccessExpression(parent)) noteIndex(parent, usage);
    else if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent) || ts.isForInStatement(parent))
      giveUp(usage, file, parent);
  };

  const noteValue = (node: ts.Expression): void => {
    const type = checker.getTypeAtLocation(node);
    for (const usage of namespaces.of(type)) noteMember(node, usage);
    const carried = passesThrough(node) ? [] : namespaces.carriedBy(type);
    const destination = carried.length > 0 ? destinationOf(node) : undefined;
    // Where the type is lost, so is the way to follow what is done with the module.
    for (const usage of destination ? carried : [])
      if (!namespaces.carriedBy(destination).includes(usage)) giveUp(usage, file, node);
  };

  /** A name that the compiler knows nothing of may be any bundle's. */
  const noteName = (node: ts.Node, symbol: ts.Symbol | undefined): void => {
    const accessor = namespaces.accessorOf(symbol);
    if (accessor)
      noteAccessor(accessor.usage, accessor.name, {
        file,
        node,
        how: accessor.isOwn ? "spelled" : "relayed",
      });
    else if (
      (!symbol || checker.isUnknownSymbol(symbol)) &&
      (ts.isIdentifier(node) || ts.isLiteralExpression(node))
    )
      for (const usage of namespaces.all) noteAccessor(usage, node.text, { file, node, how: "possible" });
  };

  const notePattern = (pattern: ts.ObjectBindingPattern): void => {
    const type = checker.getTypeAtLocation(pattern);
    for (const element of pattern.elements) {
      const name = element.propertyName ?? element.name;
      if (!element.dotDotDotToken && (ts.isIdentifier(name) || ts.isLiteralExpression(name)))
        noteName(name, memberOf(type, name.text));
      else for (const usage of namespaces.of(type)) giveUp(usage, file, element);
    }
  };

  const memberOf = (type: ts.Type, name: string): ts.Symbol | undefined => {
    const owner = checker.getApparentType(type.getNonNullableType());
    const members = (owner.isUnion() ? owner.types : [owner]).flatMap((one) => one.getProperty(name) ?? []);
    return members.find(namespaces.accessorOf) ?? members[0];
  };

  const noteExport = (node: ts.Node, name: ts.Node): void => {
    if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node)) {
      const own = checker.getSymbolAtLocation(name);
      const written = (ts.isImportClause(node) ? undefined : node.propertyName) ?? name;
      noteName(
        written,
        own && own.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(own) : own,
      );
    } else if (ts.isQualifiedName(node) || ts.isImportTypeNode(node))
      noteName(name, checker.getSymbolAtLocation(name));
    else if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const isName =
        ts.isLiteralExpression(name) || (ts.isPropertyAccessExpression(node) && ts.isIdentifier(name));
      if (isName) noteName(name, memberOf(checker.getTypeAtLocation(node.expression), name.text));
    }
  };

  const noteImport = (path: ts.Expression): void => {
    const written = ts.isTemplateExpression(path)
      ? `${path.head.text}*`
      : ts.isStringLiteralLike(path)
        ? path.text
        : "";
    const [start = "", rest] = written.split("*");
    const isFollowed = rest === undefined && checker.getSymbolAtLocation(path) !== undefined;
    if (!start || isFollowed) return;
    const whole = resolve(dirname(file.source.path), start);
    const reached =
      rest === undefined
        ? namespaces.namedBy(start)
        : start.startsWith(".")
          ? namespaces.startingWith(start.endsWith("/") ? whole + sep : whole)
          : namespaces.namedBy(start.replace(/\/[^/]*$/, ""));
    for (const usage of reached) giveUp(usage, file, path);
  };

  const visit = (node: ts.Node): void => {
    const name = nameIn(node);
    if (name) noteExport(node, name);
    if (
      ts.isIndexedAccessTypeNode(node) &&
      ts.isLiteralTypeNode(node.indexType) &&
      ts.isStringLiteral(node.indexType.literal)
    )
      noteName(
        node.indexType.literal,
        memberOf(checker.getTypeFromTypeNode(node.objectType), node.indexType.literal.text),
      );
    if (ts.isObjectBindingPattern(node)) notePattern(node);
    else if (isValue(node)) noteValue(node);
    noteLookups(node, file, namespaces);
    const path = importedPath(node);
    if (path) noteImport(path);
    ts.forEachChild(node, visit);
  };
  visit(file.syntax);
}
