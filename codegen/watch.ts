/** Runs the generator again when its inputs change. `--watch` and the Vite plugin share it. */
import { type Stats, unwatchFile, watchFile } from "node:fs";
import { sep } from "node:path";
import type { Config } from "./config/config.js";
import { localImportsOf } from "./config/local-imports.js";
import { inputRoot, isModule, isResourceFile, resourceFilesOf, startRun } from "./pipeline.js";

/** An editor saves in several steps. They count as one change once the files have been still this long. */
const settleMilliseconds = 80;

export interface Watcher {
  close(): Promise<void>;
}

export interface Watched {
  readonly config: Config;
  readonly file: string | undefined;
}

function catalogModules(config: Config): string[] {
  try {
    return resourceFilesOf(startRun(config)).flatMap(({ path }) => (isModule(path) ? path : []));
  } catch {
    // The run reports it.
    return [];
  }
}

/** The folder of the resource files, then the config, the formats and any catalogs that are code, with what they import. */
export function watchedPaths({ config, file }: Watched): [root: string, ...files: string[]] {
  const modules = [file ?? [], config.formats ?? [], catalogModules(config)].flat();
  return [inputRoot(config.input), ...modules, ...modules.flatMap((path) => localImportsOf(path))];
}

/**
 * Calls `run` after each change, never twice at once. `run` reports its own faults, and returns the config
 * that it used if it could load one. Resolves once the files are being watched.
 */
export async function watchInputs(first: Watched, run: () => Promise<Watched | undefined>): Promise<Watcher> {
  const { watch } = await import("chokidar");
  let current = first;
  let paths: string[] = watchedPaths(current);
  const isIgnored = (path: string): boolean => {
    const root = inputRoot(current.config.input);
    return (
      path.startsWith(root + sep) &&
      /(^|[\\/])(node_modules|\.[^\\/]+)([\\/]|$)/.test(path.slice(root.length + 1))
    );
  };
  const watcher = watch(paths, { ignoreInitial: true, ignored: isIgnored });

  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  const runAgain = async (): Promise<void> => {
    const watched = paths;
    current = (await run()) ?? current;
    paths = watchedPaths(current);
    watcher.add(paths.filter((path) => !watched.includes(path)));
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(runAgain);
    }, settleMilliseconds);
  };
  watcher.on("all", (event, path) => {
    // A new module may be a new locale.
    const isNewCode = event === "add" && isModule(path) && !path.startsWith(current.config.out + sep);
    if (event === "unlinkDir" || isNewCode || paths.includes(path) || isResourceFile(path)) schedule();
  });
  // The system watches a folder and not its name, so one that is swapped for another shows only by polling.
  const [root] = watchedPaths(first);
  const onRootChange = (now: Stats, before: Stats): void => {
    if (now.ino === before.ino) return;
    watcher.unwatch(root).add(root);
    schedule();
  };
  watchFile(root, { interval: 300 }, onRootChange);
  // A folder that vanishes while it is being listed is an error to the watcher, and a change to the next run.
  watcher.on("error", () => {});
  await new Promise<void>((ready) => watcher.once("ready", () => ready()));
  return {
    async close() {
      clearTimeout(timer);
      unwatchFile(root, onRootChange);
      await watcher.close();
      await queue;
    },
  };
}
