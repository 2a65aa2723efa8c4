/** From the compiler's types and symbols to the bundles that they stand for. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../src/memoize.js";
import { withSlashes } from "../common/slashes.js";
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
  /** Those, and the ones inside a promise or a small object of this type. */
  carriedBy(type: ts.Type | undefined): Usage[];
  accessorOf(symbol: ts.Symbol | undefined): Export | undefined;
  /** The bundle whose lookup module exports this symbol. */
  lookupOf(symbol: ts.Symbol | undefined): Export | undefined;
  /** The bundles with a module whose path starts so. */
  startingWith(path: string): Usage[];
  /** The bundles that an import may mean, which the compiler could not follow. */
  namedBy(specifier: string): Usage[];
  readonly all: readonly Usage[];
}

export const withoutExtension = (path: string): string => resolve(path).replace(/(\.d)?\.[jt]s$/, "");

/** `byModule` has each generated module's path, without its extension. */
export function namespacesIn(checker: ts.TypeChecker, byModule: ReadonlyMap<string, Usage>): Namespaces {
  const exportOf = (symbol: ts.Symbol | undefined, ofLookup: boolean, isOwn = true): Export | undefined => {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    const module = file ? withoutExtension(file.fileName) : "";
    const usage = byModule.get(module);
    if (symbol && usage)
      return module.endsWith(".lookup") === ofLookup ? { usage, name: symbol.getName(), isOwn } : undefined;
    return symbol && symbol.flags & ts.SymbolFlags.Alias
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
    if (!type || depth > 2) return [];
    if (type.isUnion()) return type.types.flatMap((member) => carriedBy(member, depth));
    const symbol = type.getSymbol();
    const isOwnObject = symbol?.declarations?.some(
      (node) => !ts.isSourceFile(node) && !node.getSourceFile().isDeclarationFile,
    );
    const members = isOwnObject ? type.getProperties() : [];
    return [
      ...of(type),
      ...members.flatMap((member) => carriedBy(checker.getTypeOfSymbol(member), depth + 1)),
    ];
  };
  const remembered = memoize((type: ts.Type) => carriedBy(type), 100_000);

  return {
    of,
    carriedBy: (type) => (type ? remembered(type) : []),
    accessorOf,
    lookupOf: (symbol) => exportOf(symbol, true),
    startingWith: (path) =>
      [...byModule].flatMap(([module, usage]) => (module.startsWith(path) ? usage : [])),
    namedBy(specifier) {
      // What stands before the first slash is an alias, such as `@` or `$lib`.
      const ending = specifier.replace(/^([^/]*\/(\.\.\/)*|[#$@~])|\.[jt]s$/g, "");
      return [...byModule].flatMap(([module, usage]) =>
        withSlashes(module).endsWith(`/${ending}`) ? usage : [],
      );
    },
    all: [...new Set(byModule.values())],
  };
}
