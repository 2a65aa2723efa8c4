/**
 * Changes several files, all or none. A journal with both versions of each file is written first, so that the next run
 * can end what a killed one began. New contents are then staged beside their places, and each old file is kept under a
 * second name, so that neither the swap nor its undoing needs room on the disk.
 */
import fs from "node:fs";
import { sep } from "node:path";
import { deflateRawSync } from "node:zlib";
import { RefusedEdit, WriteError } from "../../findings/errors.js";
import type { FileChange } from "../draft.js";
import { hashAt, hashOf, isSystemError, remove, rename, withRealFolders } from "./disk.js";
import { writeJournal } from "./file.js";
import { withLock } from "./lock.js";
import { journalIn, type State, sideFile, stateIn } from "./paths.js";
import { moveTo, removeSideFiles, type Step, writeSideFile } from "./step.js";
import { survey } from "./survey.js";
import { listFiles, staleOutputAdvice, UnfinishedEdit } from "./unfinished.js";

interface Change extends FileChange {
  readonly isOutput: boolean;
}

const changedMeanwhile = (path: string): RefusedEdit =>
  new RefusedEdit(path, "It was changed in the meantime. Run the command again.");

/** The root user could write it all the same, so the mode is looked at too. */
function checkWritable(path: string): void {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    if (fs.statSync(path).mode & 0o222) return;
  } catch {
    // The same advice serves.
  }
  throw new RefusedEdit(path, "It is read-only. Make it writable, and run the command again.");
}

/** A link stays a link, and the file behind it is changed once. */
function withRealPaths(changes: readonly Change[]): Change[] {
  const real = changes.map((change) => {
    const { path, before, after } = change;
    const isRewritten = before && after && fs.existsSync(path);
    return { ...change, path: isRewritten ? fs.realpathSync(path) : withRealFolders(path) };
  });
  return [...new Map(real.map((change) => [change.path, change])).values()];
}

/** A lost journal is noticed by the side files in its folder, so those are made first. The output follows the rest. */
function inOrder(folder: string, changes: readonly Change[]): Change[] {
  const isOutside = ({ path }: Change): number => Number(!path.startsWith(folder + sep));
  return [...changes].sort((a, b) => Number(a.isOutput) - Number(b.isOutput) || isOutside(a) - isOutside(b));
}

function stepOf({ path, before, after, mode, isOutput }: Change): Step {
  if (!isOutput && hashAt(path) !== hashOf(before)) throw changedMeanwhile(path);
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats) checkWritable(path);
  const permissions = stats?.mode ?? mode;
  const copyOf = (bytes: Buffer | undefined): string | undefined =>
    bytes && deflateRawSync(bytes, { level: 1 }).toString("base64");
  return {
    path,
    before: hashOf(before),
    after: hashOf(after),
    isOutput,
    mode: permissions && permissions & 0o7777,
    copies: isOutput ? undefined : { before: copyOf(before), after: copyOf(after) },
  };
}

function stage(step: Step, { before, after }: Change): void {
  if (after) writeSideFile(step, "after", after);
  if (!before) return;
  remove(sideFile(step.path, "before"));
  try {
    fs.linkSync(step.path, sideFile(step.path, "before"));
  } catch {
    // Some disks have no hard links.
    writeSideFile(step, "before", before);
  }
}

/** Returns the system's error, if there is one. The files are whole by now, and the next edit clears up again. */
function clear(folder: string, steps: readonly Step[], state: State): Error | undefined {
  try {
    removeSideFiles(steps, () => true);
    remove(journalIn(folder, state));
    return undefined;
  } catch (error) {
    if (isSystemError(error)) return error;
    throw error;
  }
}

/** Puts back the files that were swapped before `cause` stopped the edit, or throws a list of the files' states. */
function undo(steps: readonly Step[], swapped: readonly Step[], cause: unknown): void {
  const reason = isSystemError(cause) ? cause.message : "a file was changed in the meantime";
  let failure: string | undefined;
  for (const step of [...swapped].reverse()) {
    try {
      if (!moveTo(step, "before")) failure ??= `${step.path} was changed in the meantime`;
    } catch (error) {
      if (!isSystemError(error)) throw error;
      failure ??= error.message;
    }
  }
  if (failure === undefined) return;
  throw new UnfinishedEdit([
    `The edit failed (${reason}), and could not be taken back (${failure}).`,
    ...listFiles(survey(steps)),
    "Fix that, and run the command again.",
  ]);
}

function write(folder: string, command: string, changes: readonly Change[]): string[] {
  if (stateIn(folder))
    throw new WriteError("Another edit was cut off while this one was planned. Run the command again.");
  const staged = new Map(changes.map((change) => [stepOf(change), change]));
  const steps = [...staged.keys()];
  const swapped: Step[] = [];
  const notes = new Set<string>();
  let state: State = "staging";
  try {
    writeJournal(folder, { command, steps });
    for (const [step, change] of staged) stage(step, change);
    rename(journalIn(folder, "staging"), journalIn(folder, "swapping"));
    state = "swapping";
    for (const step of steps) {
      if (moveTo(step, "after")) swapped.push(step);
      // A watcher may have written the output meanwhile, from files that were half edited.
      else if (step.isOutput) notes.add(staleOutputAdvice);
      else throw changedMeanwhile(step.path);
    }
  } catch (error) {
    undo(steps, swapped, error);
    clear(folder, steps, state);
    throw error;
  }
  const failure = clear(folder, steps, state);
  if (failure)
    notes.add(
      `The edit is done, but its temporary files are left (${failure.message}). The next edit removes them.`,
    );
  return [...notes];
}

/**
 * `folder` holds the journal, and `command` tells this edit from another. `output` is the generated output that follows
 * from the changes. Returns notes for the user.
 */
export function commit(
  folder: string,
  command: string,
  changes: readonly FileChange[],
  output: readonly FileChange[] = [],
): string[] {
  try {
    const all = withRealPaths([
      ...changes.map((change) => ({ ...change, isOutput: false })),
      ...output.map((change) => ({ ...change, isOutput: true })),
    ]);
    return withLock(folder, () => write(folder, command, inOrder(folder, all)));
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new WriteError(`Nothing was changed: ${error.message}. Fix that, and run the command again.`);
  }
}
