/** Looks for the base where a project keeps it apart from its translations. */
import { existsSync } from "node:fs";
import { dirname, extname, join, posix, relative } from "node:path";
import { withSlashes } from "../common/slashes.js";
import type { ResourceFile } from "./resource-file.js";
import { listFiles } from "./walk.js";

/** The folders above `folder`, as far as the project goes. */
function projectFolders(folder: string, left = 4): string[] {
  const parent = dirname(folder);
  const isTop = existsSync(join(folder, ".git")) || folder === process.cwd() || parent === folder;
  return isTop || left === 0 ? [] : [parent, ...projectFolders(parent, left - 1)];
}

/** A pattern that takes in `files` and one file for `baseLocale` elsewhere in the project, if there is just one such. */
export function patternWithBase(
  root: string,
  files: readonly ResourceFile[],
  baseLocale: string,
): { base: string; pattern: string } | undefined {
  const extension = extname(files[0]?.path ?? "");
  if (!files.every(({ path }) => dirname(path) === root)) return undefined;
  // Above a project there is only someone's whole disk.
  const top = projectFolders(root).findLast(
    (folder) =>
      folder === process.cwd() || [".git", "package.json"].some((name) => existsSync(join(folder, name))),
  );
  if (!top) return undefined;
  const bases = listFiles(top, undefined).filter(
    (path) => posix.basename(path) === baseLocale + extension && !/(^|\/)(dist|build)\//.test(path),
  );
  const namesakes = bases.filter(
    (path) => posix.basename(posix.dirname(path)) === posix.basename(withSlashes(root)),
  );
  const [base, another] = namesakes.length > 0 ? namesakes : bases;
  if (base === undefined || another !== undefined) return undefined;
  const folder = namesakes.length > 0 ? `${posix.basename(posix.dirname(base))}/` : "";
  const from = (path: string): string => withSlashes(relative(process.cwd(), join(top, path)));
  return { base: from(base), pattern: from(`**/${folder}{locale}${extension}`) };
}
