/** Who imports what, apart from the values that flow. */
import { ts } from "ts-morph";
import type { Place } from "../findings/place.js";
import { specifierOf } from "./code/imports.js";
import type { Code } from "./code/index.js";
import type { Package } from "./code/packages.js";
import type { Tracker } from "./flow/tracker.js";
import { placeOf, type Site } from "./usage.js";

/** An import, and the modules that it may load. */
export interface Import extends Site {
  readonly paths: readonly string[];
}

/** An import of types alone is gone at run time. */
function isOfTypes(node: ts.Node): boolean {
  if (!ts.isImportDeclaration(node))
    return ts.isImportTypeNode(node) || ("isTypeOnly" in node && node.isTypeOnly === true);
  const { isTypeOnly, name, namedBindings: bindings } = node.importClause ?? {};
  const named = !name && bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  return isTypeOnly === true || (named.length > 0 && named.every((one) => one.isTypeOnly));
}

export function importsIn({ files, targetsOf }: Code, tracker: Tracker): Import[] {
  return files.flatMap((file) =>
    tracker.indexOf(file).imports.flatMap((node) => {
      const specifier = specifierOf(node);
      if (!specifier) return [];
      const { resolved, alike } = targetsOf(node, file);
      return { file, node, paths: [...resolved, ...alike] };
    }),
  );
}

/** The packages that code in another package imports. */
export function usedPackages({ packages }: Code, imports: readonly Import[]): Set<Package> {
  return new Set(
    imports.flatMap(({ file, node, paths }) => {
      const specifier = specifierOf(node);
      const name =
        specifier && ts.isStringLiteralLike(specifier) ? /^(@[^/]*\/)?[^/]*/.exec(specifier.text)?.[0] : "";
      const [own] = packages.around(file.source.path);
      const named = [
        ...packages.named(name ?? ""),
        ...paths.flatMap((path) => packages.around(path).slice(0, 1)),
      ];
      return isOfTypes(node) ? [] : named.filter((one) => one !== own);
    }),
  );
}

/** For each of the catalogs' files, the first import by other code that leads to it, also through others of them. */
export function catalogImporters(
  imports: readonly Import[],
  catalogPaths: ReadonlySet<string>,
): Map<string, Place> {
  const loading = imports.filter(
    ({ node, paths }) => !isOfTypes(node) && paths.some((path) => catalogPaths.has(path)),
  );
  const importers = new Map<string, Place>();
  const add = ({ paths }: Import, place: Place): void => {
    for (const path of paths) if (catalogPaths.has(path) && !importers.has(path)) importers.set(path, place);
  };
  for (const one of loading) if (!catalogPaths.has(one.file.source.path)) add(one, placeOf(one));
  for (const [path, place] of importers)
    for (const one of loading) if (one.file.source.path === path) add(one, place);
  return importers;
}
