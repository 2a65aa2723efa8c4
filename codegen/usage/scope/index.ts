/** Which files are searched. */
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { filesIn } from "./files.js";
import { isWithin, outermost, realPathOf, rootsAround } from "./roots.js";
import { namedTsconfigs, type Tsconfig } from "./tsconfigs.js";

export interface ScopeRequest {
  /** The tsconfig or the folder that the user named. */
  readonly project: string | undefined;
  /** The config's folder. */
  readonly home: string;
  /** The folder of the resource files. */
  readonly input: string;
  /** With no output folder, only the importers of the catalogs' files can be found. */
  readonly out: string | undefined;
}

export interface Scope {
  readonly roots: readonly string[];
  /** Real paths. */
  readonly paths: ReadonlySet<string>;
  /** The named tsconfig and its references. */
  readonly tsconfigs: readonly Tsconfig[];
}

export function scopeOf({ project, home, input, out = input }: ScopeRequest): Scope {
  if (project === undefined) {
    const roots = rootsAround(home, [input, out]);
    return { roots, paths: new Set(filesIn(roots)), tsconfigs: [] };
  }
  const given = resolve(project);
  const tsconfigs = namedTsconfigs(given);
  // A tsconfig may leave out tests, scripts and components, which use keys all the same.
  const roots = outermost(
    [
      statSync(given).isDirectory() ? given : dirname(given),
      ...tsconfigs.map(({ path }) => dirname(path)),
    ].map(realPathOf),
  );
  const outside = tsconfigs
    .flatMap(({ fileNames }) => fileNames.map(realPathOf))
    .filter((path) => !roots.some((root) => isWithin(path, root)));
  return { roots, paths: new Set([...filesIn(roots), ...outside]), tsconfigs };
}
