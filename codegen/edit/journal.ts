/**
 * Changes several files, all or none. New contents are staged beside their places, and each old file is kept under a
 * second name until the last is in. A journal lists them, so that the next run can end what a killed one began. Its
 * state is in its name, since a rename needs no room on the disk.
 */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { RefusedEdit, WriteError } from "../findings/errors.js";
import { retrying } from "../output/swap.js";
import type { FileChange } from "./draft.js";

type State = "staging" | "swapping" | "undoing";

/** A file by its path from the journal, with the hash of what it held and will hold. */
interface Step {
  readonly path: string;
  readonly before: string | null;
  readonly after: string | null;
}

interface Journal {
  readonly process: number;
  readonly command: string;
  readonly steps: readonly Step[];
}

const journalIn = (folder: string, state: State): string => join(folder, `.bracework-edit.${state}`);
const beside = (path: string, role: "new" | "old"): string =>
  join(dirname(path), `.${basename(path)}.bracework-${role}`);
const hashOf = (bytes: Buffer | undefined): string | null =>
  bytes ? createHash("sha256").update(bytes).digest("hex") : null;
const hashAt = (path: string): string | null =>
  hashOf(fs.existsSync(path) ? fs.readFileSync(path) : undefined);
const rename = (from: string, to: string): void => retrying(() => fs.renameSync(from, to));
const remove = (path: string): void => retrying(() => fs.rmSync(path, { force: true }));

function writeDurably(path: string, bytes: Buffer | string, flag: "w" | "wx"): void {
  const descriptor = fs.openSync(path, flag);
  try {
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function stage({ path, before, after, mode }: FileChange): void {
  const stats = before && fs.statSync(path);
  if (after) {
    fs.mkdirSync(dirname(path), { recursive: true });
    writeDurably(beside(path, "new"), after, "w");
    if (stats && process.getuid?.() === 0) fs.chownSync(beside(path, "new"), stats.uid, stats.gid);
    if (stats || mode) fs.chmodSync(beside(path, "new"), stats?.mode ?? mode ?? 0);
  }
  if (!before) return;
  remove(beside(path, "old"));
  try {
    fs.linkSync(path, beside(path, "old"));
  } catch {
    // Some disks have no hard links.
    fs.copyFileSync(path, beside(path, "old"));
  }
}

function swap(folder: string, steps: readonly Step[]): void {
  const pending = steps
    .map((step) => ({ ...step, path: resolve(folder, step.path) }))
    .filter(({ path, after }) => hashAt(path) !== after);
  const changed = pending.find(({ path, before }) => hashAt(path) !== before);
  if (changed) throw new RefusedEdit(changed.path, "It was changed in the meantime. Run the command again.");
  for (const { path, after } of pending) after ? rename(beside(path, "new"), path) : remove(path);
}

function undo(folder: string, steps: readonly Step[]): void {
  for (const { path: written, before, after } of steps) {
    const path = resolve(folder, written);
    if (hashAt(path) === after) before ? rename(beside(path, "old"), path) : remove(path);
  }
}

function clear(folder: string, steps: readonly Step[], state: State): void {
  for (const step of steps) {
    const path = resolve(folder, step.path);
    for (const role of ["new", "old"] as const) remove(beside(path, role));
    try {
      if (!fs.existsSync(path)) for (let empty = dirname(path); ; empty = dirname(empty)) fs.rmdirSync(empty);
    } catch {
      // A folder that holds something stays.
    }
  }
  remove(journalIn(folder, state));
}

/** Goes on from the state `swapping`, and puts every file back if that fails. */
function finish(folder: string, steps: readonly Step[]): void {
  try {
    swap(folder, steps);
  } catch (error) {
    rename(journalIn(folder, "swapping"), journalIn(folder, "undoing"));
    undo(folder, steps);
    clear(folder, steps, "undoing");
    throw described(error);
  }
  clear(folder, steps, "swapping");
}

const described = (error: unknown): unknown =>
  error instanceof Error && "syscall" in error
    ? new WriteError(`Nothing was changed: ${error.message}. Fix that, and run the command again.`)
    : error;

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

/** `folder` holds the journal, and `command` tells this edit from another. */
export function commit(folder: string, command: string, given: readonly FileChange[]): void {
  // A link stays a link, and the file behind it is changed once.
  const real = given.map((change) =>
    change.before && change.after ? { ...change, path: fs.realpathSync(change.path) } : change,
  );
  const changes = [...new Map(real.map((change) => [change.path, change])).values()];
  for (const { path, before } of changes) if (before) checkWritable(path);
  const steps = changes.map(({ path, before, after }) => ({
    path: relative(folder, path),
    before: hashOf(before),
    after: hashOf(after),
  }));
  const journal: Journal = { process: process.pid, command, steps };
  try {
    writeDurably(journalIn(folder, "staging"), JSON.stringify(journal), "wx");
    for (const change of changes) stage(change);
    rename(journalIn(folder, "staging"), journalIn(folder, "swapping"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST" || !fs.existsSync(journalIn(folder, "staging")))
      clear(folder, steps, "staging");
    throw described(error);
  }
  finish(folder, steps);
}

function isRunning(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

const stateIn = (folder: string): State | undefined =>
  (["staging", "swapping", "undoing"] as const).find((state) => fs.existsSync(journalIn(folder, state)));

export const isUnfinished = (folder: string): boolean => stateIn(folder) !== undefined;

/** Ends an edit that was killed. Returns its command if that finished its job, and not if it was taken back. */
export function recover(folder: string): string | undefined {
  const state = stateIn(folder);
  if (!state) return undefined;
  const text = fs.readFileSync(journalIn(folder, state), "utf8");
  // A journal that was cut short was the first thing to be written.
  const journal: Partial<Journal> = text.endsWith("]}") ? JSON.parse(text) : {};
  const { steps = [] } = journal;
  if (journal.process && isRunning(journal.process))
    throw new WriteError(`Another edit is running, as process ${journal.process}. Wait for it to end.`);
  if (state === "swapping") {
    finish(folder, steps);
    return journal.command;
  }
  if (state === "undoing") undo(folder, steps);
  clear(folder, steps, state);
  return undefined;
}
