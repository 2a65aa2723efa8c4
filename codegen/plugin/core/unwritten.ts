/** Generated modules that a build reads from memory, in place of those on disk or beside them. */
import { realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { memoize } from "../../../src/memoize.js";
import { withSlashes } from "../../common/slashes.js";
import type { LazyFiles } from "../../emit/layouts/in-memory.js";

/** Emitted files by the paths that a bundler may know them by: with `preserveSymlinks` it follows no link. */
export function byModuleId<Content>(files: ReadonlyMap<string, Content>, out: string): Map<string, Content> {
  const folders = [...new Set([out, realpathSync(out)])].map(withSlashes);
  return new Map(
    [...files].flatMap(([file, content]) => folders.map((folder) => [`${folder}/${file}`, content])),
  );
}

export interface UnwrittenModules<Resolved> {
  has(id: string): boolean;
  textOf(id: string): string | undefined;
  /** `undefined` if the importer is none of them. */
  resolve(source: string, importer: string): string | Promise<Resolved> | undefined;
}

/** `resolve` is the bundler's, which needs an importer that is on disk. */
export function unwrittenModules<Resolved>(
  files: LazyFiles,
  out: string,
  extension: string,
  resolve: (source: string, importer: string) => Promise<Resolved>,
): UnwrittenModules<Resolved> {
  const texts = byModuleId(files, out);
  const onDisk = withSlashes(join(out, `locale.${extension}`));
  // Thousands of modules import the same two or three.
  const resolveOnce = memoize((source: string) => resolve(source, onDisk), Infinity);
  return {
    has: (id) => texts.has(id),
    textOf: (id) => texts.get(id)?.().text,
    resolve(source, importer) {
      if (!texts.has(importer)) return undefined;
      if (!source.startsWith(".")) return resolveOnce(source);
      const path = posix.join(posix.dirname(importer), source);
      const own = `${path.replace(/\.[jt]s$/, "")}.${extension}`;
      return texts.has(own) ? own : resolveOnce(path);
    },
  };
}
