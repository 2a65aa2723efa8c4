/** Who imports what, apart from the values that flow. */
import { ts } from "ts-morph";
import type { Place } from "../findings/place.js";
import { packageNameOf, specifierOf } from "./code/imports.js";
import type { Code } from "./code/index.js";
import type { Package } from "./code/packages.js";
import { isInstalled } from "./code/paths.js";
import type { Tracker } from "./flow/tracker.js";
import { type CodeFile, placeOf, type Site } from "./usage.js";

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
      const name = specifier && ts.isStringLiteralLike(specifier) ? packageNameOf(specifier.text) : "";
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

const otherLibrary =
  /i18next|vue-i18n|^@nuxtjs\/i18n$|^(next|use|react|vue|ember)-intl$|^(svelte-i18n|node-polyglot|i18n-js)$|transloco|^@ngx-translate\//;

/** Returns the test for a file in a package that has both these resource files and another library for messages. */
export function otherLibraryTest(
  { packages }: Code,
  imports: readonly Import[],
  input: string,
): (file: CodeFile) => boolean {
  const packageOf = (path: string): Package | undefined => packages.around(path)[0];
  const home = packageOf(input);
  const [related, importing] = [new Set([home]), new Set<Package | undefined>()];
  for (const { file, node, paths } of imports) {
    const own = packageOf(file.source.path);
    const specifier = specifierOf(node);
    if (paths.some((path) => !isInstalled(path) && packageOf(path) === home)) related.add(own);
    if (
      specifier &&
      ts.isStringLiteralLike(specifier) &&
      otherLibrary.test(packageNameOf(specifier.text) ?? "")
    )
      importing.add(own);
  }
  return ({ source }) => {
    const own = packageOf(source.path);
    return (
      related.has(own) &&
      (importing.has(own) || Object.keys(own?.dependencies ?? {}).some((name) => otherLibrary.test(name)))
    );
  };
}
