/** A run that writes nothing. */
import { type Summary, summarise } from "../check/summary.js";
import type { Config } from "../config/config.js";
import { typeScriptSetup } from "../config/typescript.js";
import { checkModuleTarget } from "../emit/module-target.js";
import { NoImportsError, UsageError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import { plainFindings } from "../findings/routine.js";
import { reportStaleOutput } from "../output/index.js";
import { analyse, formatsOf } from "./analyse.js";
import { cacheFor } from "./cache.js";
import { outputOf, usageOf } from "./output.js";
import { type GenerateOptions, resourceFilesOf, startRun } from "./run.js";

/** The second parameter of `check`. */
export interface CheckOptions extends GenerateOptions {
  /** The `tsconfig.json` of the code to search for keys that nothing uses. */
  readonly unused?: string | undefined;
}

/** As `check`, but a finding may work out its place and its wording only when they are read. */
export async function runCheck(given: Config, { unused, onProgress }: CheckOptions = {}): Promise<Summary> {
  const run = startRun(given, { onProgress });
  const { config, findings, report } = run;
  const { out } = config;
  if (unused !== undefined && out === undefined)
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
    if (unused !== undefined) {
      const { reportUnused } = await import("../usage/unused.js");
      const usage = await usageOf(run, out, analysis, unused);
      if (!usage.importsOutput && !usage.holdsOutput) throw new NoImportsError(unused, out);
      reportUnused(analysis.assembled, usage, report);
    }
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
