/** The packages in a search's scope: what they offer, and the source of what they build. */
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { memoize } from "../../../src/memoize.js";
import { escapeRegExp } from "../../../src/text/escape-regexp.js";
import { groupBy } from "../../common/group-by.js";
import type { SourceText } from "../../findings/place.js";
import { foldersUpFrom, isWithin } from "../scope/roots.js";
import { tsconfigsFrom } from "../scope/tsconfigs.js";
import { isDeclaration, isScript, stemOf } from "./paths.js";

export interface Package {
  readonly folder: string;
  readonly manifest: SourceText;
  readonly name: string | undefined;
  readonly isPrivate: boolean;
  readonly dependencies: Readonly<Record<string, unknown>>;
  /** The files of `exports`, `main` and their kin, by subpath. Both sides may have a `*`. */
  readonly entries: readonly (readonly [subpath: string, path: string])[];
}

const stringsIn = (value: unknown): string[] =>
  typeof value === "string"
    ? [value]
    : typeof value === "object"
      ? Object.values(value ?? {}).flatMap(stringsIn)
      : [];

function readPackage(path: string): Package {
  const folder = dirname(path);
  const manifest = { path, text: "" };
  let fields: Record<string, object | string | boolean | undefined> = {};
  try {
    manifest.text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    fields = { ...JSON.parse(manifest.text) };
  } catch {
    // A manifest that does not parse offers nothing, so an import of its package counts as unresolved.
  }
  const { name, exports, main, module, types, typings, svelte } = fields;
  const bySubpath = Object.entries(typeof exports === "object" ? { ...exports } : {}).filter(([key]) =>
    key.startsWith("."),
  );
  const offered: [string, unknown][] = [
    ...(bySubpath.length > 0 ? bySubpath : [[".", exports] as [string, unknown]]),
    [".", [main, module, types, typings, svelte]],
  ];
  const kinds = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
  return {
    folder,
    manifest,
    name: typeof name === "string" ? name : undefined,
    isPrivate: `${fields.private}` === "true",
    dependencies: Object.assign({}, ...kinds.map((kind) => fields[kind])),
    entries: offered.flatMap(([subpath, value]) =>
      stringsIn(value).map((file) => [subpath, resolve(folder, file)] as const),
    ),
  };
}

/** A folder that a build writes to. */
interface Build {
  readonly folder: string;
  /** The folders that its files may have been built from. */
  readonly sources: readonly string[];
  /** Only an entry leads into it, so it may be written by hand, as a `lib` can be. */
  readonly isGuess: boolean;
}

const usualBuildFolder = /^(dist|build|out|lib|esm?|cjs|types)$/;

export class Packages {
  readonly all: readonly Package[];
  private readonly byFolder: ReadonlyMap<string, Package>;
  private readonly byName: ReadonlyMap<string, Package[]>;
  private readonly byStem: ReadonlyMap<string, string[]>;
  private readonly tsconfigs: ReadonlyMap<string, string[]>;

  /** `generated` has the path of each generated module, by its stem. */
  constructor(
    private readonly paths: ReadonlySet<string>,
    private readonly generated: ReadonlyMap<string, string>,
  ) {
    const listed = [...paths];
    this.all = listed.filter((path) => basename(path) === "package.json").map(readPackage);
    this.byFolder = new Map(this.all.map((one) => [one.folder, one]));
    this.byName = groupBy(
      this.all.filter(({ name }) => name),
      ({ name = "" }) => name,
    );
    this.byStem = groupBy(listed, stemOf);
    this.tsconfigs = groupBy(
      listed.filter((path) => /^[jt]sconfig.*\.json$/.test(basename(path))),
      dirname,
    );
  }

  /** The packages that hold the path, the nearest first. */
  around(path: string): Package[] {
    return foldersUpFrom(path).flatMap((folder) => this.byFolder.get(folder) ?? []);
  }

  named(name: string): readonly Package[] {
    return this.byName.get(name) ?? [];
  }

  /** The files of the scope or the output that a path may mean, with or without its extension. */
  modulesAt(path: string): string[] {
    const at = (stem: string): string[] | undefined => {
      const generated = this.generated.get(stem);
      return generated ? [generated] : this.byStem.get(stem)?.filter((one) => !one.endsWith(".map"));
    };
    return at(stemOf(path)) ?? at(join(path, "index")) ?? [];
  }

  /** The source that a built file was made from. The built file need not exist. */
  sourceOf(path: string): string | undefined {
    for (const { folder, sources, isGuess } of this.around(path).flatMap(this.buildsOf)) {
      if (!isWithin(path, folder)) continue;
      const steps = relative(folder, path).split(sep);
      // A build may have a folder for each kind of module, as in `dist/esm`.
      const tails = /^(esm?\d*|[cm]js|commonjs|module|types|umd|node|browser)$/.test(steps[0] ?? "")
        ? [steps, steps.slice(1)]
        : [steps];
      const source = tails
        .flatMap((tail) => sources.flatMap((root) => this.modulesAt(join(root, ...tail))))
        .find((one) => isScript(one) && !isWithin(one, folder));
      if (source && (!isGuess || /\.[cm]?tsx?$/.test(source) || isDeclaration(path))) return source;
    }
    return undefined;
  }

  /** Whether the file is sure to be built from another. A `lib` may be written by hand, and a build has declarations. */
  isCopy(path: string): boolean {
    const isSure = this.around(path)
      .flatMap(this.buildsOf)
      .some(
        ({ folder, isGuess }) =>
          isWithin(path, folder) && (!isGuess || this.modulesAt(path).some(isDeclaration)),
      );
    return isSure && this.sourceOf(path) !== undefined;
  }

  /** Whether a build of one of the packages writes there. */
  isBuilt(path: string): boolean {
    return this.around(path).some((one) => this.buildsOf(one).some(({ folder }) => isWithin(path, folder)));
  }

  /** The source files behind an import of the package. `subpath` is `.` or starts with `./`. */
  entriesAt({ folder, entries }: Package, subpath: string): string[] {
    const paths = entries.flatMap(([pattern, path]) => {
      const match = new RegExp(`^${pattern.split("*").map(escapeRegExp).join("(.*)")}$`).exec(subpath);
      return match ? path.replaceAll("*", () => match[1] ?? "") : [];
    });
    return (paths.length > 0 ? paths : [join(folder, subpath)]).flatMap(
      (path) => this.sourceOf(path) ?? this.modulesAt(path),
    );
  }

  /**
   * The source files that a package's entries reach. Where a built entry has no source of its own name, as a bundle
   * has not, any of the package's own modules may be behind it.
   */
  offeredBy({ folder, entries }: Package): string[] {
    const own = (): string[] => [...this.paths].filter((path) => isWithin(path, folder));
    return entries.flatMap(([, path]) => {
      const [start = "", end] = path.split("*");
      if (end === undefined)
        return this.sourceOf(path) ?? (this.isBuilt(path) ? own() : this.modulesAt(path));
      return [...own(), ...this.generated.values()].filter((source) => {
        const steps = relative(folder, source).split(sep);
        const tails = steps.map((_, index) => stemOf(steps.slice(index).join(sep)));
        return tails.some((tail) => {
          const entry = start + tail + end;
          return this.sourceOf(entry) === source || this.modulesAt(entry).includes(source);
        });
      });
    });
  }

  private readonly buildsOf = memoize(({ folder, entries }: Package): Build[] => {
    const usual = [join(folder, "src"), join(folder, "src/lib"), join(folder, "source")];
    const configured = (this.tsconfigs.get(folder) ?? [])
      .flatMap((path) => tsconfigsFrom(path).slice(0, 1))
      .flatMap(({ options: { outDir, declarationDir, rootDir } }) =>
        [outDir ?? [], declarationDir ?? []].flat().map((built) => ({
          folder: resolve(built),
          sources: rootDir ? [resolve(rootDir)] : [...usual, join(folder, "lib"), folder],
          isGuess: false,
        })),
      )
      .filter((build) => !build.sources.some((source) => isWithin(source, build.folder)));
    const entered = entries
      .map(([, path]) => relative(folder, path).split(sep)[0] ?? "")
      .filter((name) => usualBuildFolder.test(name));
    return [
      ...configured,
      ...[...new Set(["dist", ...entered])].map((name) => ({
        folder: join(folder, name),
        sources: name === "dist" ? [...usual, join(folder, "lib"), folder] : usual,
        isGuess: name !== "dist",
      })),
    ];
  }, Infinity);
}
