/** The names of the files that an edit keeps while it runs. */
import fs from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * The journal's state is in its name, since a rename needs no room on the disk. While it is `staging`, no file holds
 * the edit. Only release 0.2 writes `undoing`, which is read as `swapping`.
 */
const states = ["swapping", "undoing", "staging"] as const;
export type State = (typeof states)[number];

export type Side = "before" | "after";

export const journalIn = (folder: string, state: State): string => join(folder, `.bracework-edit.${state}`);

export const stateIn = (folder: string): State | undefined =>
  states.find((state) => fs.existsSync(journalIn(folder, state)));

/** A side file lies beside a file of the edit, and holds its backup or its staged contents. */
export const sideFile = (path: string, side: Side): string =>
  join(dirname(path), `.${basename(path)}.bracework-${side === "before" ? "old" : "new"}`);

/** The file that a side file belongs to. Any other path gives nothing. */
export function ownerOf(path: string): string | undefined {
  const name = /^\.(.+)\.bracework-(?:old|new)$/.exec(basename(path))?.[1];
  return name && join(dirname(path), name);
}
