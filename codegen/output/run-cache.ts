/** Lets a run with nothing changed skip all parsing. It lives in `node_modules/.cache`, and is safe to delete. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { limits } from "../common/limits.js";
import { findUpward } from "../common/upward.js";
import type { Overlay, ResourceFile } from "../discover/resource-file.js";
import type { CompiledBundles } from "../emit/compiled.js";

interface StoredRun<Result> {
  readonly inputs: string;
  readonly names: readonly string[];
  readonly outputs: string;
  readonly result: Result;
}

interface StoredCode {
  readonly inputs: string;
  readonly compiled: CompiledBundles;
}

export interface RunCache<Result> {
  /** The resource files as they were hashed. Reading these, and not the disk again, keeps a later edit out of the cache. */
  takeContents(): Overlay;
  /** What the last run stored, if neither its inputs nor its output have changed. */
  read(): Result | undefined;
  write(result: Result, names: readonly string[]): void;
  /** The printed code of the same inputs, from which a bundler's plugin lays out its own modules. */
  readCode(): CompiledBundles | undefined;
  writeCode(compiled: CompiledBundles): void;
}

/** Changes whenever the file is written, replaced or reinstalled. */
export function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** A folder's stamp changes when a file is added to it, such as the leftover of a killed run. */
const stampOfOutput = (out: string, names: readonly string[]): string =>
  [...new Set([...names, ...names.map(dirname)])].map((name) => stampOf(`${out}/${name}`)).join();

/** The cache only saves time, so a run goes on without one that cannot be read or written. */
function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** `settings` is all that decides the output besides the files. */
export function runCache<Result>(
  out: string,
  files: readonly ResourceFile[],
  settings: unknown,
): RunCache<Result> | undefined {
  const packages = findUpward(dirname(out), "node_modules");
  if (!packages) return undefined;
  const stem = join(packages, ".cache/bracework", createHash("sha1").update(out).digest("hex"));
  let contents = new Map<string, Buffer>();
  // A file that cannot be read here is reported when it is read for its messages.
  const inputs = ifPossible(() => {
    const hash = createHash("sha1").update(
      JSON.stringify([settings, files, process.version, stampOf(fileURLToPath(import.meta.url))]),
    );
    for (const { path } of files) {
      const bytes = readFileSync(path);
      hash.update(bytes).update("\0");
      if (bytes.length <= limits.fileBytes) contents.set(path, bytes);
    }
    return hash.digest("hex");
  });
  if (!inputs) return undefined;

  const store = (path: string, content: () => string | Buffer): void =>
    ifPossible(() => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content());
    });
  return {
    takeContents() {
      const taken = contents;
      contents = new Map();
      return taken;
    },
    read: () =>
      ifPossible(() => {
        const stored: StoredRun<Result> = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
        const isFresh = stored.inputs === inputs && stored.outputs === stampOfOutput(out, stored.names);
        return isFresh ? stored.result : undefined;
      }),
    write: (result, names) =>
      store(`${stem}.json`, () =>
        JSON.stringify({
          inputs,
          names,
          outputs: stampOfOutput(out, names),
          result,
        } satisfies StoredRun<Result>),
      ),
    readCode: () =>
      ifPossible(() => {
        const stored: StoredCode = deserialize(readFileSync(`${stem}.code`));
        return stored.inputs === inputs ? stored.compiled : undefined;
      }),
    writeCode: (compiled) =>
      store(`${stem}.code`, () => serialize({ inputs, compiled } satisfies StoredCode)),
  };
}
