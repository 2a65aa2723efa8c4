/** One file of an edit, and how it is moved to either side of that edit. */
import fs from "node:fs";
import { dirname } from "node:path";
import { inflateRawSync } from "node:zlib";
import { bytesAt, createDurably, hashAt, hashOf, remove, removeEmptyFolders, rename } from "./disk.js";
import { type Side, sideFile } from "./paths.js";

export interface Step {
  readonly path: string;
  /** The hash of the file on each side of the edit, or `null` where it does not exist. */
  readonly before: string | null;
  readonly after: string | null;
  /** Generated output can be made again, so it never stands in the way and the journal holds no copy of it. */
  readonly isOutput: boolean;
  readonly mode?: number | undefined;
  /** The contents, deflated and in base64, so that recovery does not depend on the side files. */
  readonly copies?: Readonly<Partial<Record<Side, string | undefined>>> | undefined;
}

function inflated(copy: string | undefined): Buffer | undefined {
  try {
    return copy === undefined ? undefined : inflateRawSync(Buffer.from(copy, "base64"));
  } catch {
    return undefined;
  }
}

/** A side file may be cut short, and a backup is a hard link that an editor may have written through. */
export const hasSideFile = (step: Step, side: Side): boolean =>
  step[side] !== null && hashAt(sideFile(step.path, side)) === step[side];

/** What the file holds on one side of the edit, if an intact copy is left. */
export function contentsOf(step: Step, side: Side): Buffer | undefined {
  const intact = (bytes: Buffer | undefined): Buffer | undefined =>
    hashOf(bytes) === step[side] ? bytes : undefined;
  return intact(inflated(step.copies?.[side])) ?? intact(bytesAt(sideFile(step.path, side)));
}

export function writeSideFile({ path, mode }: Step, side: Side, bytes: Buffer): void {
  const written = sideFile(path, side);
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  fs.mkdirSync(dirname(path), { recursive: true });
  remove(written);
  createDurably(written, bytes, mode);
  if (stats && process.getuid?.() === 0) fs.chownSync(written, stats.uid, stats.gid);
  if (mode !== undefined) fs.chmodSync(written, mode);
}

/** Writes the side file again if it is lost or damaged. Returns whether it is intact now. */
export function restoreSideFile(step: Step, side: Side): boolean {
  if (hasSideFile(step, side)) return true;
  const bytes = contentsOf(step, side);
  if (bytes) writeSideFile(step, side, bytes);
  return bytes !== undefined;
}

/** Returns false, and leaves the file alone, if it is not on the other side or no copy of this side is left. */
export function moveTo(step: Step, side: Side): boolean {
  const { path } = step;
  const present = hashAt(path);
  if (present === step[side]) return true;
  if (present !== step[side === "before" ? "after" : "before"]) return false;
  if (step[side] === null) {
    remove(path);
    return true;
  }
  if (!restoreSideFile(step, side)) return false;
  // The user may have changed the permissions since the side file was made.
  const [source, mode] = [sideFile(path, side), fs.statSync(path, { throwIfNoEntry: false })?.mode];
  if (mode !== undefined && mode !== fs.statSync(source).mode) fs.chmodSync(source, mode);
  rename(source, path);
  return true;
}

/** The resource files come first in an edit and are cleared last, as a lost journal is noticed by their side files. */
export function removeSideFiles(steps: readonly Step[], mayWrite: (path: string) => boolean): void {
  for (const { path, before, after } of [...steps].reverse()) {
    remove(sideFile(path, "after"));
    remove(sideFile(path, "before"));
    if ((before === null || after === null) && mayWrite(path)) removeEmptyFolders(dirname(path));
  }
}
