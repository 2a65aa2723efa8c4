import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { withSlashes } from "../common/slashes.js";
import { UsageError } from "../findings/errors.js";
import type { Overlay } from "./resource-file.js";

/** Hidden files, packages, and what editors, spreadsheets and archivers leave behind. */
const ignoredName = /^(\.|~\$|node_modules$|__MACOSX$)/;

/** The files below `root`, as sorted paths relative to it with `/`. Links are followed. */
export function listFiles(root: string, out: string | undefined, overlay?: Overlay): string[] {
  const files: string[] = [];
  const skipped = out === undefined ? undefined : resolve(out);

  function visit(folder: string, prefix: string, ancestors: readonly string[]): void {
    const real = realpathSync(folder);
    if (ancestors.includes(real)) return;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (ignoredName.test(entry.name) || path === skipped) continue;
      const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) visit(path, `${prefix}${entry.name}/`, [...ancestors, real]);
      // A broken link is listed, so that reading it reports the fault.
      else if (!target || target.isFile()) files.push(prefix + entry.name);
    }
  }

  try {
    visit(resolve(root), "", []);
  } catch (error) {
    throw new UsageError(`Cannot list the files in ${root}: ${(error as Error).message}`);
  }
  if (!overlay) return files.sort();
  const edited = new Set(files);
  for (const [path, bytes] of overlay) {
    const name = withSlashes(relative(root, path));
    if (!bytes) edited.delete(name);
    else if (!name.split("/").some((step) => ignoredName.test(step))) edited.add(name);
  }
  return [...edited].sort();
}
