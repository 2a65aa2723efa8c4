/** The files below some folders, less `node_modules` and what git ignores. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import { withSlashes } from "../../common/slashes.js";
import { UsageError } from "../../findings/errors.js";
import { git } from "./git.js";
import { isWithin } from "./roots.js";

const isInstalled = (path: string): boolean => /(^|[\\/])(node_modules|\.git|\.yarn)([\\/]|$)/.test(path);

/** One `.gitignore`. */
interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The nearest `.gitignore` that speaks of the path decides. */
function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  const verdicts = rules.map(({ folder, patterns }) =>
    patterns.test(withSlashes(relative(folder, path)) + (isFolder ? "/" : "")),
  );
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored === true;
}

/** For a folder that git does not list, such as an unpacked archive. A link is listed, and not followed. */
function walk(folder: string, outer: readonly Rules[]): string[] {
  const file = join(folder, ".gitignore");
  const rules = existsSync(file)
    ? [
        ...outer,
        {
          folder,
          patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, "utf8")),
        },
      ]
    : outer;
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (isInstalled(entry.name) || isIgnored(path, entry.isDirectory(), rules)) return [];
    return entry.isDirectory() ? walk(path, rules) : path;
  });
}

function pathsIn(folder: string): string[] {
  const listed = git(folder, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const names = (listed ?? "").split("\0").filter((name) => name !== "" && name !== "./");
  // Git lists nothing in a folder that an outer repository ignores.
  if (names.length === 0) return walk(folder, []);
  return names.flatMap((name) => (isInstalled(name) ? [] : join(folder, name)));
}

/** Sorted real paths. Links are followed, and so are submodules and other repositories inside. */
export function filesIn(roots: readonly string[]): string[] {
  const files = new Set<string>();
  const folders = new Set(roots);
  try {
    for (const folder of folders) {
      for (const path of pathsIn(folder)) {
        if (!existsSync(path)) continue;
        const [real, stats] = [realpathSync(path), statSync(path)];
        if (real !== path && isInstalled(relative(folder, real))) continue;
        if (stats.isFile()) files.add(real);
        else if (stats.isDirectory() && !roots.some((root) => isWithin(root, real))) folders.add(real);
      }
    }
  } catch (error) {
    throw new UsageError(
      `The project's files cannot be listed (${(error as Error).message}). Make that folder readable, or have git ignore it.`,
    );
  }
  return [...files].sort();
}
