/** From the compiler's types and symbols to the bundles that they stand for. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../src/memoize.js";
import { withSlashes } from "../common/slashes.js";
import type { CodeProgram } from "./programs.js";
import type { Usage } from "./usage.js";

/** An export of a generated module. With `isOwn`, no import or export of the user's stands between. */
interface Export {
  readonly usage: Usage;
  readonly name: string;
  readonly isOwn: boolean;
}

export interface Namespaces {
  /** The bundles whose accessors are the members of this type: a generated module, or a barrel over one. */
  of(type: ts.Type | undefined): Usage[];
  /** Those, and the ones inside a promise, a container or a small object of this type, or that it returns. */
  carriedBy(type: ts.Type | undefined): Usage[];
  accessorOf(symbol: ts.Symbol | undefined): Export | undefined;
  /** The bundle whose lookup module exports this symbol. */
  lookupOf(symbol: ts.Symbol | undefined): Export | undefined;
  /** The bundles with a module whose path starts so. */
  startingWith(path: string): Usage[];
  /** The bundles that an import may mean, which the compiler could not follow. It may lead to a barrel. */
  namedBy(specifier: string): Usage[];
  readonly all: readonly Usage[];
}

export const withoutExtension = (path: string): string => resolve(path).replace(/(\.d)?\.[jt]s$/, "");

/** `byModule` has each generated module's path, without its extension. */
export function namespacesIn(
  { checker, files }: CodeProgram,
  byModule: ReadonlyMap<string, Usage>,
): Namespaces {
  const exportOf = (symbol: ts.Symbol | undefined, ofLookup: boolean, isOwn = true): Export | undefined => {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    const module = file ? withoutExtension(file.fileName) : "";
    const usage = byModule.get(module);
    if (symbol && usage)
      return module.endsWith(".lookup") === ofLookup ? { usage, name: symbol.getName(), isOwn } : undefined;
    // The `default` that the compiler makes up for CommonJS is declared nowhere, and asking for its target throws.
    return symbol && file && symbol.flags & ts.SymbolFlags.Alias
      ? exportOf(checker.getImmediateAliasedSymbol(symbol), ofLookup, false)
      : undefined;
  };
  const accessorOf: Namespaces["accessorOf"] = (symbol) => exportOf(symbol, false);

  const ofModule = memoize((module: ts.Symbol): Usage[] => [
    ...new Set(checker.getExportsOfModule(module).flatMap((member) => accessorOf(member)?.usage ?? [])),
  ]);

  const of: Namespaces["of"] = (given) => {
    const type = given && (checker.getBaseConstraintOfType(given) ?? given);
    if (type?.isUnion()) return type.types.flatMap(of);
    const symbol = type?.getSymbol();
    return symbol?.declarations?.some(ts.isSourceFile) ? ofModule(symbol) : [];
  };

  const carriedBy = (given: ts.Type | undefined, depth = 0): Usage[] => {
    const type = given && (checker.getAwaitedType(given) ?? given);
    if (!type) return [];
    if (type.isUnion()) return type.types.flatMap((member) => carriedBy(member, depth));
    const symbol = type.getSymbol();
    const isOwnObject = symbol?.declarations?.some(
      (node) => !ts.isSourceFile(node) && !node.getSourceFile().isDeclarationFile,
    );
    const isInstance =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const inner = [
      ...(isOwnObject ? type.getProperties().map((member) => checker.getTypeOfSymbol(member)) : []),
      ...(isOwnObject ? type.getCallSignatures().map((signature) => signature.getReturnType()) : []),
      ...(isInstance ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ];
    return [...new Set([...of(type), ...inner.flatMap((one) => atDepth[depth + 1]?.(one) ?? [])])];
  };
  const atDepth = [0, 1, 2, 3].map((depth) => memoize((type: ts.Type) => carriedBy(type, depth), 100_000));
  const remembered: Namespaces["carriedBy"] = (type) => (type && atDepth[0]?.(type)) ?? [];

  const handedOnBy = (file: ts.SourceFile): Usage[] => {
    const module = checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : []).flatMap(
      (member) =>
        (accessorOf(member) ?? exportOf(member, true))?.usage ?? remembered(checker.getTypeOfSymbol(member)),
    );
  };
  const endingIn = memoize((ending: string): Usage[] => {
    const fits = (module: string): boolean =>
      [`/${ending}`, `/${ending}/index`].some((one) => withSlashes(module).endsWith(one));
    return [
      ...[...byModule].flatMap(([module, usage]) => (fits(module) ? usage : [])),
      ...files.flatMap(({ syntax }) => (fits(withoutExtension(syntax.fileName)) ? handedOnBy(syntax) : [])),
    ];
  });

  return {
    of,
    carriedBy: remembered,
    accessorOf,
    lookupOf: (symbol) => exportOf(symbol, true),
    startingWith: (path) =>
      [...byModule].flatMap(([module, usage]) => (module.startsWith(path) ? usage : [])),
    namedBy(specifier) {
      // What stands before the first slash is an alias, such as `@` or `$lib`.
      return endingIn(specifier.replace(/^([^/]*\/(\.\.\/)*|[#$@~])|\.[jt]s$/g, ""));
    },
    all: [...new Set(byModule.values())],
  };
}
