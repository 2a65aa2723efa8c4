/** Lets a run with nothing changed skip all parsing. It lives in `node_modules/.cache`, and is safe to delete. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Summary } from "../check/summary.js";
import { findUpward } from "../common/upward.js";
import type { ResourceFile } from "../discover/resource-file.js";

interface Stored {
  readonly inputs: string;
  readonly names: readonly string[];
  readonly outputs: string;
  readonly summary: Summary;
}

export interface RunCache {
  /** The last run's summary, if neither its inputs nor its output have changed. */
  read(): Summary | undefined;
  write(summary: Summary, names: readonly string[]): void;
}

/** Changes whenever the file is written, replaced or reinstalled. */
export function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** A folder's stamp changes when a file is added to it, such as the leftover of a killed run. */
const stampOfOutput = (out: string, names: readonly string[]): string =>
  [...new Set([...names, ...names.map(dirname)])].map((name) => stampOf(join(out, name))).join();

/** `settings` is all that decides the output besides the files. */
export function runCache(
  out: string,
  files: readonly ResourceFile[],
  settings: unknown,
): RunCache | undefined {
  const packages = findUpward(dirname(out), "node_modules");
  if (!packages) return undefined;
  const path = join(packages, ".cache/bracework", `${createHash("sha1").update(out).digest("hex")}.json`);
  const hash = createHash("sha1").update(
    JSON.stringify([settings, files, process.version, stampOf(fileURLToPath(import.meta.url))]),
  );
  try {
    for (const file of files) hash.update(readFileSync(file.path)).update("\0");
  } catch {
    // Reading will report the file.
    return undefined;
  }
  const inputs = hash.digest("hex");

  // The cache only saves time, so a run goes on without one that cannot be read or written.
  return {
    read() {
      try {
        const stored: Stored = JSON.parse(readFileSync(path, "utf8"));
        return stored.inputs === inputs && stored.outputs === stampOfOutput(out, stored.names)
          ? stored.summary
          : undefined;
      } catch {
        return undefined;
      }
    },
    write(summary, names) {
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(
          path,
          JSON.stringify({ inputs, names, outputs: stampOfOutput(out, names), summary } satisfies Stored),
        );
      } catch {}
    },
  };
}
