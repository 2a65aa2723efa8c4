/** The journal as it is stored. Its paths start from its own folder, so that the project may be moved. */
import fs from "node:fs";
import { relative, resolve } from "node:path";
import { hasMark } from "../../common/generated-mark.js";
import { withSlashes } from "../../common/slashes.js";
import { createDurably } from "./disk.js";
import { journalIn, type State, sideFile } from "./paths.js";
import type { Step } from "./step.js";

export interface Journal {
  /** This tells one edit from another. */
  readonly command: string;
  readonly steps: readonly Step[];
}

/** A journal of release 0.2 has only the paths and the hashes. */
type StoredStep = Omit<Step, "isOutput"> & { readonly isOutput?: boolean };

export function writeJournal(folder: string, { command, steps }: Journal): void {
  const stored = steps.map((step) => ({ ...step, path: withSlashes(relative(folder, step.path)) }));
  // The journal holds copies of the files, so it is as private as the most private of them.
  const mode = steps.reduce((shared, step) => shared & (step.mode ?? shared), 0o666) | 0o600;
  createDurably(journalIn(folder, "staging"), JSON.stringify({ command, steps: stored }), mode);
}

function isStep(value: unknown): value is StoredStep {
  const { path, before, after, mode } = (value ?? {}) as Record<string, unknown>;
  return (
    typeof path === "string" &&
    !path.includes("\0") &&
    [before, after].every((hash) => hash === null || /^[\da-f]{64}$/.test(`${hash}`)) &&
    (mode === undefined || (typeof mode === "number" && mode === (mode & 0o7777)))
  );
}

const looksGenerated = (path: string): boolean =>
  [path, sideFile(path, "before"), sideFile(path, "after")].some(
    (copy) => fs.existsSync(copy) && fs.statSync(copy).isFile() && hasMark(copy),
  );

/** Gives nothing for a journal that is cut short or damaged. */
export function readJournal(folder: string, state: State): Journal | undefined {
  const text = fs.readFileSync(journalIn(folder, state), "utf8");
  let stored: { command?: unknown; steps?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { command, steps } = stored ?? {};
  if (typeof command !== "string" || !Array.isArray(steps) || !steps.every(isStep)) return undefined;
  return {
    command,
    steps: steps.map((step) => {
      const path = resolve(folder, step.path);
      return { ...step, path, isOutput: step.isOutput ?? looksGenerated(path) };
    }),
  };
}
