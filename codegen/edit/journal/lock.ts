/**
 * Lets one process at a time write an edit. Each makes a lock file named after itself, and then looks for the locks of
 * others. So of two that start together at least one gives way, and a dead one's lock can be removed without a race.
 */
import fs from "node:fs";
import { join } from "node:path";
import { shortPath } from "../../findings/describe.js";
import { WriteError } from "../../findings/errors.js";
import { bytesAt, isSystemError, remove } from "./disk.js";

interface Lock {
  readonly path: string;
  readonly id: number;
  readonly startTime: string;
}

/** These count the fields of `/proc/<id>/stat` that follow the program's name. */
const statFields = { state: 0, startTime: 19 };

/** The start time tells a process from a later one with the same id. It is empty on a system without `/proc`. */
function statusOf(id: number): { isZombie: boolean; startTime: string } {
  const stat = `${bytesAt(`/proc/${id}/stat`) ?? ""}`;
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { isZombie: fields[statFields.state] === "Z", startTime: fields[statFields.startTime] ?? "" };
}

function isHeld({ id, startTime }: Lock): boolean {
  // An edit is written without a pause, so a lock with this process's id is an old one.
  if (id === process.pid) return false;
  try {
    process.kill(id, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  const status = statusOf(id);
  return !status.isZombie && (!startTime || !status.startTime || status.startTime === startTime);
}

export function locksIn(folder: string): Lock[] {
  return fs.readdirSync(folder).flatMap((name) => {
    const [, id, startTime = ""] = /^\.bracework-edit\.([1-9]\d*)-(\d*)\.lock$/.exec(name) ?? [];
    return id ? { path: join(folder, name), id: Number(id), startTime } : [];
  });
}

export function refuseIfLocked(folder: string): void {
  const held = locksIn(folder).find(isHeld);
  if (held)
    throw new WriteError(
      `Another edit is running, as process ${held.id}. Wait for it to end. If that process is not Bracework, delete ${shortPath(held.path)}.`,
    );
}

/** A lock that cannot be removed does no harm, as it counts for nothing once its process has ended. */
function release(path: string): void {
  try {
    remove(path);
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

export function withLock<Result>(folder: string, work: () => Result): Result {
  const own = join(folder, `.bracework-edit.${process.pid}-${statusOf(process.pid).startTime}.lock`);
  try {
    remove(own);
    fs.closeSync(fs.openSync(own, "wx"));
    refuseIfLocked(folder);
    for (const lock of locksIn(folder)) if (lock.path !== own && !isHeld(lock)) release(lock.path);
    return work();
  } finally {
    release(own);
  }
}
