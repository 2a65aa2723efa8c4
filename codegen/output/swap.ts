/** Moves new files into place, all of them or none. */
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";

export interface Swap {
  readonly path: string;
  /** The file that takes its place. With none, it is removed. */
  readonly replacement: string | undefined;
}

/** In milliseconds. On Windows, a virus scanner or an indexer holds a new file for a moment. */
const pauses = [10, 40, 100, 250, 600, 1000];

export function retrying(work: () => void): void {
  for (const pause of pauses) {
    try {
      work();
      return;
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  work();
}

/** If one fails, those before it get their old contents back. They are written in place, as renaming is what failed. */
export function swapFiles(swaps: readonly Swap[]): void {
  const done: { path: string; before: Buffer | undefined }[] = [];
  try {
    for (const { path, replacement } of swaps) {
      const before = existsSync(path) ? readFileSync(path) : undefined;
      retrying(() =>
        replacement === undefined ? rmSync(path, { force: true }) : renameSync(replacement, path),
      );
      done.push({ path, before });
    }
  } catch (error) {
    for (const { path, before } of done.reverse())
      retrying(() => (before ? writeFileSync(path, before) : rmSync(path, { force: true })));
    throw error;
  }
}
