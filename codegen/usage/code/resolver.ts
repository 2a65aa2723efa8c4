/** From an import's specifier to the files that it may mean. */
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../../src/memoize.js";
import type { Scope } from "../scope/index.js";
import { foldersUpFrom } from "../scope/roots.js";
import { tsconfigIn, tsconfigsFrom } from "../scope/tsconfigs.js";
import type { Packages } from "./packages.js";
import { isDeclaration, isInstalled, stemOf } from "./paths.js";

export interface Resolution {
  /** Real paths. A built file is given as its source. The compiler takes the first. */
  readonly paths: readonly string[];
  /** The import may lead to code of the project that `paths` lacks, as an alias that only a bundler knows does. */
  readonly isUncertain: boolean;
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** How a bundler resolves, which finds all that Node's ways do. */
export const bundlerResolution: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  resolveJsonModule: true,
  preserveSymlinks: false,
};

/** The compiler looks for `Page.vue` as `Page.d.vue.ts`. */
const withoutDisguise = (path: string): string => path.replace(/\.d(\.\w+)\.ts$/, "$1");

/** `generated` has the path of each generated module by its stem, and `others` the resource files. */
export function resolverFor(
  scope: Scope,
  packages: Packages,
  generated: ReadonlyMap<string, string>,
  others: ReadonlySet<string>,
): (specifier: string, importer: string) => Resolution {
  const virtual = new Set(generated.values());
  const virtualFolders = new Set([...virtual].flatMap((path) => foldersUpFrom(dirname(path))));
  const isKnown = (path: string): boolean => scope.paths.has(path) || others.has(path) || virtual.has(path);
  const host: ts.ModuleResolutionHost = {
    ...ts.sys,
    fileExists: memoize(
      (path: string) => isKnown(withoutDisguise(resolve(path))) || ts.sys.fileExists(path),
      Infinity,
    ),
    directoryExists: memoize(
      (path: string) => virtualFolders.has(resolve(path)) || ts.sys.directoryExists(path),
      Infinity,
    ),
  };

  const resolverOf = (given: ts.CompilerOptions): ((name: string, importer: string) => string[]) => {
    const options = { ...given, ...bundlerResolution };
    const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
    return (name, importer) => {
      const path = ts.resolveModuleName(name, importer, options, host, cache).resolvedModule
        ?.resolvedFileName;
      return path ? [withoutDisguise(resolve(path))] : [];
    };
  };
  const resolversOf = memoize(
    (path: string) =>
      (path ? tsconfigsFrom(path) : [{ options: {} }]).map(({ options }) => resolverOf(options)),
    Infinity,
  );
  const nearestTsconfig = memoize(
    (folder: string): string =>
      tsconfigIn(folder) ?? (dirname(folder) === folder ? "" : nearestTsconfig(dirname(folder))),
    Infinity,
  );
  const named = scope.tsconfigs.map(({ path, options, fileNames }) => ({
    folders: new Set([path, ...fileNames].map((name) => dirname(name))),
    resolver: resolverOf(options),
  }));
  const resolversIn = (folder: string): ReturnType<typeof resolverOf>[] => {
    const nearest = nearestTsconfig(folder);
    const own = named.filter(
      ({ folders }) => !nearest || folders.has(folder) || folders.has(dirname(nearest)),
    );
    return [...own.map(({ resolver }) => resolver), ...resolversOf(nearest)];
  };

  const sourceOf = (path: string): string =>
    generated.get(stemOf(path)) ?? (packages.isCopy(path) ? packages.sourceOf(path) : undefined) ?? path;
  /** Declarations and bundles do not show what they pass on. */
  const isOpaque = (path: string): boolean =>
    !virtual.has(path) && !others.has(path) && (isDeclaration(path) || packages.isBuilt(path));

  const isThirdParty = (name: string, importer: string): boolean =>
    foldersUpFrom(dirname(importer)).some((folder) => existsSync(join(folder, "node_modules", name))) ||
    packages.around(importer).some(({ dependencies }) => {
      const range = dependencies[name];
      return typeof range === "string" && !/^(workspace|file|link|portal):/.test(range);
    });

  const resolveIn = (written: string, importer: string): Resolution => {
    const specifier = written.replace(/\?.*$/s, "");
    if (specifier === "") return { paths: [], isUncertain: false };
    const found = resolversIn(dirname(importer)).flatMap((resolver) => resolver(specifier, importer));
    const [, name = "", subpath = ""] = /^((?:@[^/]*\/)?[^/]*)(.*)$/s.exec(specifier) ?? [];
    const siblings = packages.named(name);
    const own = [
      ...found.filter((path) => !isInstalled(path)).map(sourceOf),
      ...siblings.flatMap((sibling) => packages.entriesAt(sibling, `.${subpath}`)),
    ];
    if (own.length === 0 && isRelative(specifier)) {
      const unbuilt = packages.sourceOf(resolve(dirname(importer), specifier));
      if (unbuilt) own.push(unbuilt);
    }
    if (own.length > 0) return { paths: [...new Set(own)], isUncertain: own.some(isOpaque) };
    const isElsewhere =
      !isRelative(specifier) && (found.length > 0 || isBuiltin(specifier) || isThirdParty(name, importer));
    return { paths: found.slice(0, 1), isUncertain: siblings.length > 0 || !isElsewhere };
  };

  const byFolder = memoize((_: string) => new Map<string, Resolution>(), Infinity);
  return (specifier, importer) => {
    const known = byFolder(dirname(importer));
    const resolution = known.get(specifier) ?? resolveIn(specifier, importer);
    known.set(specifier, resolution);
    return resolution;
  };
}
