/** What one run leaves for the next. */
import type { Summary } from "../check/summary.js";
import type { UserFormats } from "../config/formats-module.js";
import type { TypeScriptSetup } from "../config/typescript.js";
import type { ResourceFile } from "../discover/resource-file.js";
import type { Tally } from "../findings/routine.js";
import { type RunCache, runCache } from "../output/run-cache.js";
import { librariesFor, vueI18nOf } from "./analyse.js";
import { isModule, type Run } from "./run.js";

/** What a run that brought the output up to date has found. */
export interface Found extends Summary {
  /** The findings that are counted in place of being listed. */
  readonly unlisted: readonly Tally[];
  /** The size of the files that `localeModules: false` would leave out. */
  readonly localeModuleBytes: number;
  /** Every generated file, as a path inside the output folder. */
  readonly files: readonly string[];
}

/** The cache must be made before anything is read, while the run holds only the findings of discovery. */
export function cacheFor(
  { config, findings }: Run,
  out: string,
  setup: TypeScriptSetup,
  files: readonly ResourceFile[],
  formats: UserFormats,
): RunCache<Found> | undefined {
  // A catalog that is a module may import others, whose changes would go unseen.
  if (files.some(({ path }) => isModule(path))) return undefined;
  // The options of a flag, a file and a plugin come in different orders.
  const options = Object.entries(config)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const vueI18n = vueI18nOf(config)?.version.join();
  return runCache(out, files, [options, setup, librariesFor(config), vueI18n, [...formats], findings]);
}
