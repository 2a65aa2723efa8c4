/** Which files of the output folder are the generator's, and how they differ from what it has emitted. */
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { hasMark } from "../common/generated-mark.js";
import type { EmittedFiles } from "../emit/emitted.js";
import { WriteError } from "../findings/errors.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { stampOf } from "./run-cache.js";

/** Paths in the output folder. */
export interface OutputChanges {
  readonly changed: readonly string[];
  readonly obsolete: readonly string[];
  /** Files that are not the generator's, and stand where one of its own would go. */
  readonly foreign: readonly string[];
  /** Temporary files of a run that was killed. */
  readonly abandoned: readonly string[];
  /** Whether the folder holds any generated file. */
  readonly hasOutput: boolean;
}

export const temporaryName = (name: string): string =>
  posix.join(posix.dirname(name), `.${basename(name)}.${process.pid}.bracework`);

function isAbandoned(name: string): boolean {
  const writer = Number(/^\..+\.(\d+)\.bracework$/.exec(basename(name))?.[1]);
  if (!writer) return false;
  try {
    return writer === process.pid || !process.kill(writer, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Links are not followed, as they may lead out of the folder. */
function filesIn(out: string, folder = ""): string[] {
  return readdirSync(join(out, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = posix.join(folder, entry.name);
    if (entry.isDirectory())
      return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : filesIn(out, name);
    return entry.isFile() ? name : [];
  });
}

/** The part of the path, if any, that is not what a generated file needs it to be. */
function obstacleTo(out: string, name: string): string | undefined {
  const steps = name.split("/");
  for (let depth = 1; depth <= steps.length; depth++) {
    const path = steps.slice(0, depth).join("/");
    const stats = lstatSync(join(out, path), { throwIfNoEntry: false });
    if (!stats) return undefined;
    const fits =
      depth < steps.length
        ? stats.isDirectory()
        : stats.isFile() && (stats.size === 0 || hasMark(join(out, path), path));
    if (!fits) return path;
  }
  return undefined;
}

/** Git may have checked the file out with CRLF. Bytes are compared first, since decoding a large module is slow. */
function hasText(path: string, text: string): boolean {
  const bytes = readFileSync(path);
  return (
    bytes.equals(Buffer.from(text)) ||
    (bytes.includes("\r\n") && `${bytes}`.replaceAll("\r\n", "\n") === text)
  );
}

export function orWriteError<Result>(out: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new WriteError(
      `The output folder ${out} cannot be written (${error.message}). Fix that, or choose another folder.`,
    );
  }
}

export function changesIn(out: string, files: EmittedFiles, recall: Recall = forgetful): OutputChanges {
  return orWriteError(out, () => {
    if (!lstatSync(out, { throwIfNoEntry: false }))
      return { changed: [...files.keys()], obsolete: [], foreign: [], abandoned: [], hasOutput: false };
    const present = filesIn(out);
    const own = new Set(
      present.filter((name) => /\.(ts|js|map|svelte)$/.test(name) && hasMark(join(out, name), name)),
    );
    const holds = (path: string, text = ""): boolean =>
      recall(
        `compare ${path}`,
        () => [text, stampOf(path)],
        () => hasText(path, text),
      );
    const isCurrent = (name: string): boolean => own.has(name) && holds(join(out, name), files.get(name));
    const changed = [...files.keys()].filter((name) => !isCurrent(name));
    const obsolete = [...own].filter((name) => !files.has(name));
    // Where the disk ignores case, a bundle that was renamed by case alone finds its own old files.
    const leaving = new Set(obsolete.map((name) => name.toLowerCase()));
    const obstacles = changed
      .flatMap((name) => obstacleTo(out, name) ?? [])
      .filter((name) => !leaving.has(name.toLowerCase()) || present.includes(name) !== own.has(name));
    return {
      changed,
      obsolete,
      foreign: [...new Set(obstacles)],
      abandoned: present.filter(isAbandoned),
      hasOutput: own.size > 0,
    };
  });
}
