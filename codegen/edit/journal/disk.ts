/** The reads and writes that an edit is made of. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { retrying } from "../../output/swap.js";

export const rename = (from: string, to: string): void => retrying(() => fs.renameSync(from, to));

export function remove(path: string): void {
  try {
    // A read-only disk refuses to unlink even a file that is not there.
    if (fs.lstatSync(path, { throwIfNoEntry: false })) retrying(() => fs.unlinkSync(path));
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
}

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && "syscall" in error;

export const isMissing = (error: unknown): boolean =>
  isSystemError(error) && /^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test(error.code ?? "");

/** Gives nothing for a file that is missing or cannot be read. */
export function bytesAt(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path);
  } catch {
    return undefined;
  }
}

export const hashOf = (bytes: Buffer | undefined): string | null =>
  bytes ? createHash("sha256").update(bytes).digest("hex") : null;

/** A missing file has the hash `null`. A folder or a file that cannot be read matches no hash. */
export function hashAt(path: string): string | null {
  try {
    return hashOf(fs.readFileSync(path));
  } catch (error) {
    return isMissing(error) ? null : "unreadable";
  }
}

/** The file must not exist, so that the write cannot go through a link into another file. */
export function createDurably(path: string, bytes: Buffer | string, mode?: number): void {
  const descriptor = fs.openSync(path, "wx", mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Resolves the links among the folders of a path, which need not exist. */
export function withRealFolders(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(fs.existsSync(folder) ? fs.realpathSync(folder) : withRealFolders(folder), basename(path));
}

export function removeEmptyFolders(deepest: string): void {
  for (let folder = deepest; folder !== dirname(folder); folder = dirname(folder)) {
    try {
      fs.rmdirSync(folder);
    } catch (error) {
      // A run that was killed may have removed the inner folders already.
      if (!isMissing(error)) return;
    }
  }
}
