/** Runs the generator again when its inputs change. `--watch` and the Vite plugin share it. */
import { statSync } from "node:fs";
import { sep } from "node:path";
import { withSlashes } from "./common/slashes.js";
import { fileFor } from "./config/local-imports.js";
import { isModule, isResourceFile, vueI18nOf } from "./pipeline.js";
import { lossDetector } from "./watch/output.js";
import { isIgnored, missingImports, rootsOf, type Watched, watchedPaths } from "./watch/paths.js";

export { type Watched, watchedPaths };

/** An editor saves in several steps. They count as one change once the files have been still this long. */
const settleMilliseconds = 80;

const pollMilliseconds = 300;

export interface Watcher {
  close(): Promise<void>;
}

/** The config that a run used, and the generated files if it succeeded. */
export interface WatchedRun extends Watched {
  readonly files?: readonly string[] | undefined;
}

/** For a disk that sends no events, as in some containers. These are chokidar's options, and Vite's. */
export interface Polling {
  readonly usePolling?: boolean | undefined;
  readonly interval?: number | undefined;
}

export interface WatchOptions {
  /** It reports its own faults, and gives `undefined` if it cannot load the config. */
  run(): Promise<WatchedRun | undefined>;
  /** In place of `run` at the start. If it throws, the watcher is closed. */
  firstRun?(): Promise<WatchedRun | undefined>;
  /** Told when the system refuses to watch something, once for each kind of refusal. */
  warn(advice: string): void;
  readonly polling?: Polling | undefined;
}

function adviceFor({ code, message }: NodeJS.ErrnoException): string {
  const fix = /^(ENOSPC|EMFILE)$/.test(code ?? "")
    ? "Raise the system's limit on watched files, or set CHOKIDAR_USEPOLLING=1"
    : "Fix that, and start again";
  return `Some changes will not be noticed (${message}). ${fix}.`;
}

/** A path may lead through what has become a file, or a folder that cannot be read. The next run reports that. */
function unlessRefused<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return undefined;
    throw error;
  }
}

const inodeOf = (path: string): number | undefined => unlessRefused(() => statSync(path).ino);

/** Runs now and after each change, never twice at once. Resolves after the first run. */
export async function watchInputs(first: Watched, options: WatchOptions): Promise<Watcher> {
  const { run, firstRun = run, warn, polling: { usePolling = false, interval = 100 } = {} } = options;
  const { watch } = await import("chokidar");
  let current = first;
  let paths: string[] = watchedPaths(current);
  const isNamed = (path: string): boolean => paths.some((one) => withSlashes(one) === withSlashes(path));
  const watcher = watch(paths, {
    ignoreInitial: true,
    ignored: (path) => rootsOf(current.config).some((root) => isIgnored(path, root)) && !isNamed(path),
    usePolling,
    interval,
  });

  let missing: string[] = [];
  let hasLostOutput: (() => boolean) | undefined;
  let isClosed = false;
  async function runWith(one: WatchOptions["run"]): Promise<void> {
    // The run itself removes the files that are no longer needed.
    hasLostOutput = undefined;
    const ran = await one();
    if (isClosed) return;
    current = ran ?? current;
    if (ran?.files && ran.config.out) hasLostOutput = lossDetector(ran.config.out, ran.files);
    const watched = paths;
    paths = unlessRefused(() => watchedPaths(current)) ?? paths;
    missing = unlessRefused(() => missingImports(paths.slice(rootsOf(current.config).length))) ?? [];
    const added = paths.filter((path) => !watched.includes(path));
    watcher.add(added);
    // A file that was not watched during the run may have been written after the run looked for it.
    if (added.length > 0) schedule();
  }

  let timer: NodeJS.Timeout | undefined;
  let queue: Promise<void>;
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(() => runWith(run));
    }, settleMilliseconds);
  }
  watcher.on("all", (event, path) => {
    // A new module may be a new locale.
    const isNewCode = event === "add" && isModule(path) && !path.startsWith(current.config.out + sep);
    if (event === "unlinkDir" || isNewCode || isNamed(path) || isResourceFile(path)) schedule();
  });
  const refusals = new Set<string | undefined>();
  watcher.on("error", (thrown) => {
    const error = thrown as NodeJS.ErrnoException;
    // A folder that vanishes while it is being listed is an error to the watcher, and a change to the next run.
    if (/^(ENOENT|ENOTDIR)$/.test(error.code ?? "") || refusals.has(error.code)) return;
    refusals.add(error.code);
    warn(adviceFor(error));
  });

  // The system watches a folder and not its name, so one that is swapped for another shows only by polling. So does
  // an import whose file, or whose folder, is yet to be made.
  const inodes = new Map(rootsOf(first.config).map((root) => [root, inodeOf(root)]));
  // A package manager swaps whole folders and links too.
  const vueI18nVersion = (): string | undefined => vueI18nOf(current.config)?.version.join();
  let version = vueI18nVersion();
  const poll = setInterval(() => {
    const swapped = [...inodes].flatMap(([root, inode]) => (inodeOf(root) === inode ? [] : root));
    for (const root of swapped) {
      inodes.set(root, inodeOf(root));
      watcher.unwatch(root).add(root);
    }
    const stillMissing = missing.filter((path) => !unlessRefused(() => fileFor(path)));
    const before = version;
    version = vueI18nVersion();
    if (
      swapped.length > 0 ||
      version !== before ||
      stillMissing.length < missing.length ||
      unlessRefused(() => hasLostOutput?.())
    )
      schedule();
    missing = stillMissing;
  }, pollMilliseconds);

  async function close(): Promise<void> {
    isClosed = true;
    clearTimeout(timer);
    clearInterval(poll);
    await watcher.close();
    await queue;
  }

  // The watcher starts first, so that a change during the first run is not lost.
  const ready = new Promise<void>((resolve) => watcher.once("ready", () => resolve()));
  const started = ready.then(() => runWith(firstRun));
  queue = started.catch(() => {});
  await started.catch(async (error) => {
    await close();
    throw error;
  });
  return { close };
}
