/** The keys that code gives to a bundle's lookup module. */
import { ts } from "ts-morph";
import type { Namespaces } from "./namespaces.js";
import { isValue, literalsOf, nameIn, stringsOf } from "./nodes.js";
import { type CodeFile, giveUp, noteKey, type Usage } from "./usage.js";

/** Notes the keys that the type of `argument` allows, and returns whether it names them all. */
function noteArgument(argument: ts.Expression, ending: string, usage: Usage, file: CodeFile): boolean {
  const { checker } = file;
  const field = ts.isObjectLiteralExpression(argument)
    ? argument.properties
        .filter(ts.isPropertyAssignment)
        .find(({ name }) => "text" in name && name.text === "key")
    : undefined;
  const written = field?.initializer ?? argument;
  const literals = literalsOf(written);
  for (const node of literals) noteKey(usage, node.text + ending, { file, node, how: "spelled" });

  const type = checker.getTypeAtLocation(written);
  const keys = (type.isUnion() ? type.types : [type]).map((one) => {
    const deferred = one.flags & ts.TypeFlags.Object ? one.getProperty("key") : undefined;
    return stringsOf(deferred ? checker.getTypeOfSymbol(deferred) : one);
  });
  for (const key of keys.flatMap((some) => some ?? []))
    if (!literals.some(({ text }) => text === key))
      noteKey(usage, key + ending, { file, node: written, how: "possible" });
  return !keys.includes(undefined);
}

/** A call of `t` or `list` uses the keys that its argument allows. Any other use could reach them all. */
function noteValue(node: ts.Expression, file: CodeFile, namespaces: Namespaces): void {
  const { checker } = file;
  const { parent } = node;
  const name = ts.isIdentifier(node) ? node : nameIn(node);
  const symbol =
    name &&
    (ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(name));
  const type = checker.getTypeAtLocation(node);
  const isPromise = type.getSymbol()?.name === "Promise";
  const module = (isPromise ? checker.getAwaitedType(type) : type)?.getSymbol();
  const whole =
    module?.declarations?.some(ts.isSourceFile) &&
    checker.getExportsOfModule(module).map(namespaces.lookupOf).find(Boolean);
  const isFollowed = isPromise ? ts.isAwaitExpression(parent) : ts.isPropertyAccessExpression(parent);
  if (whole && !isFollowed) giveUp(whole.usage, file, node);
  const found = whole ? undefined : namespaces.lookupOf(symbol);
  if (!found || !/^(t|list|has)$/.test(found.name)) return;
  const [key] = ts.isCallExpression(parent) && parent.expression === node ? parent.arguments : [];
  const isKnown = key && noteArgument(key, found.name === "list" ? "." : "", found.usage, file);
  if (!isKnown && found.name !== "has") giveUp(found.usage, file, node);
}

/** A `t` or a `list` that was handed on still has its bundle in its type. */
function noteCall(
  { expression, arguments: [key] }: ts.CallExpression,
  file: CodeFile,
  namespaces: Namespaces,
): void {
  const { aliasSymbol, aliasTypeArguments } = file.checker.getTypeAtLocation(expression).getNonNullableType();
  if (!key || !/^(Translate|List)$/.test(aliasSymbol?.name ?? "")) return;
  const usage = namespaces.lookupOf(aliasTypeArguments?.[0]?.getSymbol())?.usage;
  if (usage && !noteArgument(key, aliasSymbol?.name === "List" ? "." : "", usage, file))
    giveUp(usage, file, expression);
}

/** The bundle whose `MessageKey` this type is, or includes. */
function keyedBy(type: ts.Type | undefined, namespaces: Namespaces): Usage | undefined {
  // A union remembers the `keyof` that it was made from, under a name that is not public.
  const origin = (type as { origin?: ts.Type } | undefined)?.origin;
  if (origin?.isUnion()) return origin.types.map((one) => keyedBy(one, namespaces)).find(Boolean);
  return origin?.isIndexType() ? namespaces.lookupOf(origin.type.getSymbol())?.usage : undefined;
}

/** The bundle of a literal that stands where a `MessageKey` is expected. */
function ownerOf(
  node: ts.StringLiteralLike,
  { checker }: CodeFile,
  namespaces: Namespaces,
): Usage | undefined {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent)) {
    const named = ts.isIndexedAccessTypeNode(parent.parent) ? parent.parent.objectType : parent.parent;
    return ts.isTypeReferenceNode(named)
      ? namespaces.lookupOf(checker.getSymbolAtLocation(named.typeName))?.usage
      : undefined;
  }
  const compared = ts.isCaseClause(parent)
    ? parent.parent.parent.expression
    : ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText())
      ? [parent.left, parent.right].find((side) => side !== node)
      : undefined;
  // Earlier tests narrow the type here, so the declared one is asked.
  const symbol = compared && checker.getSymbolAtLocation(compared);
  if (symbol) return keyedBy(checker.getTypeOfSymbol(symbol), namespaces);
  const isDeferred = ts.isPropertyAssignment(parent) && "text" in parent.name && parent.name.text === "key";
  const deferred = isDeferred ? checker.getContextualType(parent.parent)?.aliasSymbol : undefined;
  return namespaces.lookupOf(deferred)?.usage ?? keyedBy(checker.getContextualType(node), namespaces);
}

export function noteLookups(node: ts.Node, file: CodeFile, namespaces: Namespaces): void {
  if (!ts.isStringLiteralLike(node)) {
    if (isValue(node)) noteValue(node, file, namespaces);
    if (ts.isCallExpression(node)) noteCall(node, file, namespaces);
    return;
  }
  const bundles = namespaces.all.filter(({ keys }) => keys.has(node.text));
  if (bundles.length === 0) return;
  const owner = ownerOf(node, file, namespaces);
  if (owner) return void noteKey(owner, node.text, { file, node, how: "spelled" });
  // A function that the compiler cannot see, such as a global of a template, may be a `t`.
  const { parent } = node;
  const callee = ts.isCallExpression(parent) && parent.arguments[0] === node ? parent.expression : undefined;
  const isImported = callee && (file.checker.getSymbolAtLocation(callee)?.flags ?? 0) & ts.SymbolFlags.Alias;
  const mayBeT = callee && (isImported || /(^|[.$])t$/.test(callee.getText(file.syntax)));
  if (mayBeT && file.checker.getTypeAtLocation(callee).flags & ts.TypeFlags.Any)
    for (const usage of bundles) noteKey(usage, node.text, { file, node, how: "possible" });
}
