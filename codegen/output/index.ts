/** Brings the output folder up to date. It touches only files that carry the generator's mark. */
import { existsSync, mkdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { EmittedFiles } from "../emit/emitted.js";
import { WriteError } from "../findings/errors.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { Recall } from "../findings/memory.js";
import type { OutputChanges } from "./ownership.js";
import { changesIn, orWriteError, temporaryName } from "./ownership.js";
import { swapFiles } from "./swap.js";

function removeEmptyFolders(out: string, names: readonly string[]): void {
  for (const innermost of new Set(names.map(posix.dirname))) {
    try {
      for (let folder = innermost; folder !== "."; folder = posix.dirname(folder))
        rmdirSync(join(out, folder));
    } catch {
      // A folder that holds something else stays.
    }
  }
}

const sliceLength = 1 << 22;

/** Writing a large module at once would hold a second copy of it. A slice ends with a line, so it splits no character. */
function writeText(path: string, text: string): void {
  let start = 0;
  do {
    const end = text.indexOf("\n", start + sliceLength) + 1 || text.length;
    writeFileSync(path, text.slice(start, end), { flag: start > 0 ? "a" : "w" });
    start = end;
  } while (start < text.length);
}

/** Every new file is written beside its place before any is moved in, so a failed write changes nothing. */
export function writeOutput(out: string, files: EmittedFiles, recall?: Recall): OutputChanges {
  const changes = changesIn(out, files, recall);
  const { changed, obsolete, foreign, abandoned } = changes;
  if (foreign.length > 0) {
    throw new WriteError(
      `Nothing was written: ${foreign.map((name) => join(out, name)).join(", ")} was not made by Bracework. Move it, or choose another output folder.`,
    );
  }
  const remove = (name: string): void => rmSync(join(out, name), { force: true, maxRetries: 3 });
  const moves = changed.map((name) => ({
    name,
    path: join(out, name),
    replacement: join(out, temporaryName(name)),
  }));
  orWriteError(out, () => {
    for (const name of abandoned) remove(name);
    try {
      for (const folder of new Set(changed.map(posix.dirname)))
        mkdirSync(join(out, folder), { recursive: true });
      for (const { name, replacement } of moves) writeText(replacement, files.get(name) ?? "");
      swapFiles([...obsolete.map((name) => ({ path: join(out, name), replacement: undefined })), ...moves]);
    } catch (error) {
      for (const { replacement } of moves)
        if (existsSync(replacement)) rmSync(replacement, { force: true, maxRetries: 3 });
      removeEmptyFolders(out, changed);
      throw error;
    }
    removeEmptyFolders(out, obsolete);
  });
  return changes;
}

/** A folder with no output at all is not stale: a project may generate it at each build. */
export function reportStaleOutput(out: string, files: EmittedFiles, report: Report): void {
  const { changed, obsolete, hasOutput } = changesIn(out, files);
  const stale = (name: string, state: string): void => {
    const advice = `This generated file is ${state}. Run 'bracework generate', and give it the same options as 'check'.`;
    report(finding("stale-output", advice, { source: { path: join(out, name), text: "" }, offset: 0 }));
  };
  for (const name of hasOutput ? changed : []) stale(name, "out of date");
  for (const name of obsolete) stale(name, "no longer needed");
}
