/** The identifiers and strings that spell a key, and what the compiler says that they stand for. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import { isWrapper } from "../common/wrapper.js";
import { operatorOf, textOfName } from "./code/nodes.js";
import type { CodeFile, Site, Usage, Use } from "./usage.js";

/** What a generated module is to a bundle. */
export interface GeneratedModule {
  readonly usage: Usage;
  readonly isLookup: boolean;
}

/**
 * What a name stands for: a bundle's key, something else that the compiler knows, or a member of a value of unknown
 * type.
 */
export type Meaning = { readonly usage: Usage; readonly how: Use["how"] } | "other" | "unknown";

/** The outermost expression that has this one's value, or may have. */
function valueAround(node: ts.Node): ts.Node {
  const { parent } = node;
  const isChoice =
    isWrapper(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && /^(\?\?|\|\|)$/.test(operatorOf(parent)));
  return isChoice ? valueAround(parent) : node;
}

const isInMock = (node: ts.Node): boolean =>
  /[\\/]__mocks__[\\/]/.test(node.getSourceFile().fileName) ||
  ts.findAncestor(
    node,
    (one) => ts.isCallExpression(one) && /\.(do)?mock$/i.test(one.expression.getText()),
  ) !== undefined;

export class Names {
  /** `modules` are by path. `isTelling` says whether a member that is declared so cannot be a message. */
  constructor(
    private readonly modules: ReadonlyMap<string, GeneratedModule>,
    private readonly isTelling: (declaration: ts.Declaration) => boolean,
  ) {}

  private moduleOf(symbol: ts.Symbol | undefined): GeneratedModule | undefined {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    return file && this.modules.get(resolve(file.fileName));
  }

  /** The generated module that exports the symbol. With `isOwn`, no import or export of the user's stands between. */
  private exporterOf(
    symbol: ts.Symbol | undefined,
    checker: ts.TypeChecker,
  ): (GeneratedModule & { isOwn: boolean; name: string }) | undefined {
    const seen = new Set<ts.Symbol>();
    for (let at = symbol; at && !seen.has(at); ) {
      const module = this.moduleOf(at);
      if (module) return { ...module, isOwn: seen.size === 0, name: at.name };
      seen.add(at);
      // The `default` that the compiler makes up for CommonJS is declared nowhere, and asking for its target throws.
      at =
        at.declarations?.length && at.flags & ts.SymbolFlags.Alias
          ? checker.getImmediateAliasedSymbol(at)
          : undefined;
    }
    return undefined;
  }

  private lookupOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): Usage | undefined {
    const exporter = this.exporterOf(symbol, checker);
    return exporter?.isLookup ? exporter.usage : undefined;
  }

  /** A name that can be several things is not rewritten, as the others would break. */
  private meaningOf(
    symbols: readonly (ts.Symbol | undefined)[],
    name: string,
    checker: ts.TypeChecker,
  ): Meaning {
    const exporters = symbols.map((symbol) => this.exporterOf(symbol, checker));
    const first = exporters.find((one) => one && !one.isLookup);
    if (!first) return symbols.every((one) => one?.declarations?.some(this.isTelling)) ? "other" : "unknown";
    if (first.name !== name) return "other";
    const isOnly = exporters.every((one) => one?.usage === first.usage && one.isOwn === first.isOwn);
    return { usage: first.usage, how: !isOnly ? "reached" : first.isOwn ? "spelled" : "relayed" };
  }

  private memberOf(type: ts.Type, name: string, checker: ts.TypeChecker): Meaning {
    const owner = checker.getApparentType(type.getNonNullableType());
    const members = (owner.isUnion() ? owner.types : [owner]).map((one) => one.getProperty(name));
    const found = members.filter(Boolean);
    return this.meaningOf(found.length > 0 ? found : [undefined], name, checker);
  }

  /** `site` is an identifier or a string. It is `undefined` for a string that names no member. */
  ofMember({ file: { checker }, node }: Site): Meaning | undefined {
    const name = textOfName(node) ?? "";
    const { parent } = node;
    const index = valueAround(node);
    if (ts.isPropertyAccessExpression(parent) && parent.name === node)
      return this.memberOf(checker.getTypeAtLocation(parent.expression), name, checker);
    if (
      !ts.isIdentifier(node) &&
      ts.isElementAccessExpression(index.parent) &&
      index.parent.expression !== index
    )
      return this.memberOf(checker.getTypeAtLocation(index.parent.expression), name, checker);
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
      return ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken
        ? this.memberOf(checker.getTypeAtLocation(parent.parent), name, checker)
        : "other";
    if (ts.isImportOrExportSpecifier(parent) && (parent.propertyName ?? parent.name) === node) {
      const own = checker.getSymbolAtLocation(parent.name);
      const target = own && own.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(own) : own;
      return this.meaningOf([target], name, checker);
    }
    if (
      ts.isObjectLiteralElement(parent) &&
      parent.name === node &&
      ts.isObjectLiteralExpression(parent.parent)
    ) {
      // An object that stands in for a bundle has the accessor's name, by its type or as a test's mock.
      const expected = checker.getContextualType(parent.parent);
      const meaning = expected && this.memberOf(expected, name, checker);
      if (typeof meaning === "object") return meaning;
      return isInMock(node) ? "unknown" : undefined;
    }
    if ((ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent)) && parent.name === node)
      return isInMock(node) ? "unknown" : "other";
    if ((ts.isQualifiedName(parent) && parent.right === node) || ts.isImportTypeNode(parent)) {
      const meaning = this.meaningOf([checker.getSymbolAtLocation(node)], name, checker);
      return meaning === "unknown" ? "other" : meaning;
    }
    if (ts.isLiteralTypeNode(parent) && ts.isIndexedAccessTypeNode(parent.parent)) {
      const meaning = this.memberOf(checker.getTypeFromTypeNode(parent.parent.objectType), name, checker);
      return typeof meaning === "object" ? meaning : undefined;
    }
    return undefined;
  }

  /** The bundle whose `MessageKey` this type is, or includes. */
  private keyedBy(type: ts.Type | undefined, checker: ts.TypeChecker): Usage | undefined {
    // A union remembers the `keyof` that it was made from, under a name that is not public.
    const origin = (type as { origin?: ts.Type } | undefined)?.origin;
    if (origin?.isUnion()) return origin.types.map((one) => this.keyedBy(one, checker)).find(Boolean);
    return origin?.isIndexType() ? this.lookupOf(origin.type.getSymbol(), checker) : undefined;
  }

  /** The lookup that a call's first argument goes to. A `t` that was handed on still has its bundle in its type. */
  calleeOf({ file: { checker }, node }: Site): { usage: Usage; isList: boolean } | undefined {
    let argument = valueAround(node);
    const field = argument.parent;
    if (ts.isPropertyAssignment(field) && textOfName(field.name) === "key")
      argument = valueAround(field.parent);
    const { parent: call } = argument;
    if (!ts.isCallExpression(call) || call.arguments[0] !== argument) return undefined;
    const exporter = this.exporterOf(checker.getSymbolAtLocation(call.expression), checker);
    if (exporter?.isLookup) return { usage: exporter.usage, isList: exporter.name === "list" };
    const { aliasSymbol, aliasTypeArguments } = checker
      .getTypeAtLocation(call.expression)
      .getNonNullableType();
    const usage = /^(Translate|List)$/.test(aliasSymbol?.name ?? "")
      ? this.lookupOf(aliasTypeArguments?.[0]?.getSymbol(), checker)
      : undefined;
    return usage && { usage, isList: aliasSymbol?.name === "List" };
  }

  /** The bundle of a string that stands where a `MessageKey` is expected. */
  ownerOf(node: ts.StringLiteralLike, { checker }: CodeFile): Usage | undefined {
    const { parent } = node;
    if (ts.isLiteralTypeNode(parent)) {
      const named = ts.isIndexedAccessTypeNode(parent.parent) ? parent.parent.objectType : parent.parent;
      return ts.isTypeReferenceNode(named)
        ? this.lookupOf(checker.getSymbolAtLocation(named.typeName), checker)
        : undefined;
    }
    const compared = ts.isCaseClause(parent)
      ? parent.parent.parent.expression
      : ts.isBinaryExpression(parent) && /^[=!]==?$/.test(operatorOf(parent))
        ? [parent.left, parent.right].find((side) => side !== node)
        : undefined;
    // Earlier tests narrow the type here, so the declared one is asked.
    const symbol = compared && checker.getSymbolAtLocation(compared);
    if (symbol) return this.keyedBy(checker.getTypeOfSymbol(symbol), checker);
    const isDeferred = ts.isPropertyAssignment(parent) && textOfName(parent.name) === "key";
    const deferred = isDeferred ? checker.getContextualType(parent.parent)?.aliasSymbol : undefined;
    return this.lookupOf(deferred, checker) ?? this.keyedBy(checker.getContextualType(node), checker);
  }
}
