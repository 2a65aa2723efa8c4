/** A run that brings the output folder up to date. */
import { type Summary, summarise } from "../check/summary.js";
import type { Config } from "../config/config.js";
import { dependenciesAround } from "../config/dependencies.js";
import { typeScriptSetup } from "../config/typescript.js";
import type { CompiledBundles } from "../emit/compiled.js";
import type { Emitting } from "../emit/file.js";
import { checkModuleTarget } from "../emit/module-target.js";
import type { WriteTyped } from "../emit/typed/index.js";
import { GenerateError, UsageError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import { forgetful, type Memory } from "../findings/memory.js";
import { Counter, isRoutine, plainFindings } from "../findings/routine.js";
import { writeOutput } from "../output/index.js";
import { analyse, formatsOf } from "./analyse.js";
import { cacheFor, type Found } from "./cache.js";
import { type Checked, compile, layOut } from "./output.js";
import { type GenerateOptions, resourceFilesOf, startRun } from "./run.js";

/** What `generate` found and did. The paths are inside the output folder. */
export interface GenerateResult extends Summary {
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

export interface GenerationOptions extends GenerateOptions {
  /** Missing and stale keys are only counted. */
  readonly countsRoutine?: boolean;
  /** Whether the printed code is cached for a bundler's plugin. By default, it is in a project that builds with Vite. */
  readonly cachesCode?: boolean | undefined;
  /** Called before the files are read, if the output must be made again. By default, ts-morph runs in this thread. */
  readonly startTypedWriter?: (() => WriteTyped) | undefined;
}

/** A finished `generate`, whose code a plugin can lay out in other ways. */
export interface Generation {
  readonly result: GenerateResult & Found;
  readonly emitting: Emitting;
  compiled(): Promise<CompiledBundles>;
}

const buildsWithVite = (out: string): boolean =>
  dependenciesAround(out).some((name) => /^(vite|nuxt|astro)$/.test(name));

/** With a `memory` that the last run was given too, only what an edit touches is done again. */
export async function runGeneration(
  given: Config,
  options: GenerationOptions = {},
  memory?: Memory,
): Promise<Generation> {
  // A watcher's memory must hear of every finding, to report it again. A single run need not keep what it only counts.
  const counter = new Counter();
  const run = startRun(given, options, options.countsRoutine && !memory ? counter : undefined);
  const { config, findings, report, onProgress } = run;
  const { out } = config;
  if (out === undefined)
    throw new UsageError("Name the folder for the generated modules with --out, or 'out' in the config.");
  const { countsRoutine, cachesCode } = options;
  const files = resourceFilesOf(run);
  const formats = await formatsOf(config);
  const setup = typeScriptSetup(out, config);
  const emitting = { ...setup, config, out };
  const cache = cacheFor(run, out, setup, files, formats);

  // The analysis has a function of its own, so that the assembled catalogs can be collected once it returns.
  async function analysed(): Promise<Checked> {
    const recall = memory?.recallFor([config, setup, [...formats]], findings, report) ?? forgetful;
    const { checked } = await analyse(
      { ...run, overlay: cache?.takeContents(), dropsRaw: true },
      files,
      formats,
      recall,
    );
    return { checked, formats, recall };
  }

  async function compiledFrom(analysis: Checked): Promise<CompiledBundles> {
    // The modules of `overrides` say which locales have a text of their own, so the translations must stay for them.
    const compiled = await compile(config, analysis, !memory && !config.overrides);
    if (cachesCode ?? (!memory && buildsWithVite(emitting.out))) cache?.writeCode(compiled);
    return compiled;
  }

  const cached = cache?.read();
  if (cached && (countsRoutine || cached.unlisted.length === 0)) {
    let compiled: CompiledBundles | undefined;
    return {
      result: { ...cached, written: [], removed: [] },
      emitting,
      compiled: async () => (compiled ??= cache?.readCode() ?? (await compiledFrom(await analysed()))),
    };
  }

  const writeTyped = options.startTypedWriter?.();
  const analysis = await analysed();
  checkModuleTarget(analysis.checked, setup, report);
  if (countsRoutine) for (const one of findings) if (isRoutine(one)) counter.add(one);
  const listed = countsRoutine ? findings.filter((one) => !isRoutine(one)) : plainFindings(findings);
  const summary = summarise(analysis.checked, listed);
  if (findings.some(isFatal)) throw new GenerateError(summary.findings);
  onProgress?.("Compiling messages");
  const compiled = await compiledFrom(analysis);
  const { files: emitted, localeModuleBytes } = await layOut(emitting, analysis, compiled, writeTyped);
  onProgress?.(`Writing ${emitted.size} files`);
  const { changed, obsolete } = writeOutput(out, emitted, analysis.recall);
  const found = {
    ...summary,
    unlisted: counter.tallies(),
    localeModuleBytes,
    files: [...emitted.keys()],
  };
  cache?.write(found, found.files);
  return {
    result: { ...found, written: changed, removed: obsolete },
    emitting,
    compiled: async () => compiled,
  };
}

/**
 * Reads the resource files and brings the output folder up to date.
 * @example await generate({ input: "locales", out: "src/i18n" })
 * @throws {GenerateError} For a fatal finding.
 * @throws {UsageError} For a wrong option.
 * @throws {WriteError} If the output cannot be written, or would replace a file of yours.
 */
export async function generate(given: Config, { onProgress }: GenerateOptions = {}): Promise<GenerateResult> {
  const { locales, bundles, coverage, findings, written, removed } = (
    await runGeneration(given, { onProgress })
  ).result;
  return { locales, bundles, coverage, findings, written, removed };
}
