/** A run that writes nothing. */
import { type Summary, summarise } from "../check/summary.js";
import type { Config } from "../config/config.js";
import { typeScriptSetup } from "../config/typescript.js";
import { checkModuleTarget } from "../emit/module-target.js";
import { NoImportsError, UsageError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import { plainFindings } from "../findings/routine.js";
import { reportStaleOutput } from "../output/index.js";
import { type Analysis, analyse, formatsOf } from "./analyse.js";
import { cacheFor } from "./cache.js";
import { outputOf } from "./output.js";
import { type GenerateOptions, type Run, resourceFilesOf, startRun } from "./run.js";
import { type SearchOptions, usageOf } from "./usage.js";

/** The second parameter of `check`. */
export interface CheckOptions extends GenerateOptions {
  /**
   * Also finds the keys that nothing uses. `true` searches the workspace or repository that holds the resource files,
   * and a path that `tsconfig.json` or folder.
   */
  readonly unused?: string | boolean | undefined;
}

/** The keys that `prune --unused` would remove. It reads every locale, so this does too. */
async function checkUnused(run: Run, out: string, read: Analysis, options: SearchOptions): Promise<void> {
  const analysis = run.config.locales
    ? await analyse({ ...startRun(run.config), readsEveryLocale: true })
    : read;
  const code = await usageOf(run, analysis, options);
  if (!code.importsOutput && !code.holdsOutput) throw new NoImportsError(code.roots, out);
  const [{ removableKeys }, { reportUnused }] = await Promise.all([
    import("../usage/removable/index.js"),
    import("../usage/removable/findings.js"),
  ]);
  reportUnused(removableKeys(analysis, code), analysis.assembled.baseLocale, run.report);
}

/** As `check`, but a finding may work out its place and its wording only when they are read. */
export async function runCheck(
  given: Config,
  { unused = false, onProgress }: CheckOptions = {},
  configFile?: string,
): Promise<Summary> {
  const run = startRun(given, { onProgress });
  const { config, findings, report } = run;
  const { out } = config;
  if (unused !== false && out === undefined)
    throw new UsageError("--unused needs the generated modules. Name their folder with --out.");
  const files = resourceFilesOf(run);
  const formats = await formatsOf(config);
  const output = out === undefined ? undefined : { out, setup: typeScriptSetup(out, config) };
  const cache = output && cacheFor(run, output.out, output.setup, files, formats);
  const isFresh = cache?.read() !== undefined;
  const analysis = await analyse({ ...run, overlay: cache?.takeContents() }, files, formats);

  if (output && !findings.some(isFatal)) {
    const { out, setup } = output;
    checkModuleTarget(analysis.checked, setup, report);
    onProgress?.("Comparing the generated output");
    if (!isFresh) reportStaleOutput(out, await outputOf(config, out, analysis), report);
    if (unused !== false)
      await checkUnused(run, out, analysis, { project: unused === true ? undefined : unused, configFile });
  }
  return summarise(analysis.checked, findings);
}

/**
 * Finds what is wrong in the resource files, and whether the generated output is stale. It writes nothing.
 * @throws {UsageError} For a wrong option.
 */
export async function check(given: Config, { unused, onProgress }: CheckOptions = {}): Promise<Summary> {
  const summary = await runCheck(given, { unused, onProgress });
  return { ...summary, findings: plainFindings(summary.findings) };
}
