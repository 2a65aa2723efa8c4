/** The one caller of the stages: discover → read → assemble → check → emit → write. */

import { preferring } from "../src/locale/preferring.js";
import type { AssembledBundles } from "./assemble/assembled.js";
import type { CheckedBundles, CheckedMessage } from "./check/checked.js";
import type { Summary } from "./check/summary.js";
import { summarise } from "./check/summary.js";
import type { Config, SyntaxName } from "./config/config.js";
import type { UserFormats } from "./config/formats-module.js";
import { readFormatsModule } from "./config/formats-module.js";
import { hintedSyntaxes } from "./config/library-hint.js";
import { settleConfig } from "./config/load.js";
import { typeScriptSetup } from "./config/typescript.js";
import { discover, inputRoot } from "./discover/index.js";
import { patternWithBase } from "./discover/missing-base.js";
import type { Overlay, ResourceFile } from "./discover/resource-file.js";
import { listFiles } from "./discover/walk.js";
import type { EmittedFiles, SplitBundles } from "./emit/emitted.js";
import type { Emitting } from "./emit/file.js";
import type { OnlyLocale } from "./emit/index.js";
import { checkModuleTarget } from "./emit/module-target.js";
import { GenerateError, MissingBaseError, NoImportsError, UsageError } from "./findings/errors.js";
import type { Finding, Report } from "./findings/finding.js";
import { isFatal } from "./findings/finding.js";
import { forgetful, type Memory, type Recall } from "./findings/memory.js";
import { reportStaleOutput, writeOutput } from "./output/index.js";
import { runCache } from "./output/run-cache.js";
import { fileFormats } from "./readers/file-formats.js";
import type { RawFile } from "./readers/raw.js";
import type { CodeUsage } from "./usage/usage.js";

export { moduleNameOf } from "./emit/emitted.js";
export { inputRoot };

/** Told what a run is about to do. */
export type OnProgress = (step: string) => void;

/** The second parameter of `generate`. */
export interface GenerateOptions {
  readonly onProgress?: OnProgress | undefined;
}

/** What `generate` found and did. The paths are inside the output folder. */
export interface GenerateResult extends Summary {
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

/** The second parameter of `check`. */
export interface CheckOptions extends GenerateOptions {
  /** The `tsconfig.json` of the code to search for keys that nothing uses. */
  readonly unused?: string | undefined;
}

/** One pass through the stages. */
export interface Run extends GenerateOptions {
  /** Its paths are absolute. */
  readonly config: Config;
  readonly findings: readonly Finding[];
  readonly report: Report;
  readonly overlay?: Overlay;
}

export function startRun(config: Config, { onProgress }: GenerateOptions = {}): Run {
  const findings: Finding[] = [];
  return { config: settleConfig(config), onProgress, findings, report: (found) => void findings.push(found) };
}

/** Whether the name is that of a file format that is read. Code is left out, as most of it holds no messages. */
export const isResourceFile = (path: string): boolean => fileFormats.isReadable(path) && !isModule(path);

export const isModule: (path: string) => boolean = fileFormats.isModule;

/** Every file below the folder that could be a resource file, relative to it. */
export const candidateFiles = (folder: string): string[] =>
  listFiles(folder, undefined).filter(
    (path) => isResourceFile(path) || (isModule(path) && /(^|[/._-])en([-_][A-Z]{2})?[/.]/.test(path)),
  );

export const resourceFilesOf = ({ config, report, overlay }: Run): ResourceFile[] =>
  discover(config, fileFormats, report, overlay);

export interface Analysis {
  readonly formats: UserFormats;
  readonly raw: readonly RawFile[];
  readonly assembled: AssembledBundles;
  readonly checked: CheckedBundles;
  readonly recall: Recall;
}

/** Makes a warning of a fatal finding in a file that the run can do without. */
function sparing(files: readonly ResourceFile[], report: Report): Report {
  const optional = new Set(files.flatMap(({ path, isOptional }) => (isOptional ? path : [])));
  return (found) =>
    report(
      isFatal(found) && optional.has(found.file)
        ? {
            ...found,
            code: "skipped-file",
            severity: "warning",
            message: `This file is left out. ${found.message}`,
          }
        : found,
    );
}

const hintsFor = ({ syntax, input }: Config): SyntaxName[] =>
  syntax ? [] : hintedSyntaxes(inputRoot(input));

/** The stages that need no output folder. They load only now, since a run with nothing changed needs none. */
export async function analyse(
  run: Run,
  files: readonly ResourceFile[] = resourceFilesOf(run),
  recallFor: (formats: UserFormats) => Recall = () => forgetful,
): Promise<Analysis> {
  const { config, onProgress } = run;
  const report = sparing(files, run.report);
  const formats: UserFormats = config.formats ? await readFormatsModule(config.formats) : new Map();
  const recall = recallFor(formats);
  onProgress?.(`Reading ${files.length} files`);
  const [{ readFiles }, { assemble }, { checkBundles }] = await Promise.all([
    import("./readers/index.js"),
    import("./assemble/index.js"),
    import("./check/index.js"),
  ]);
  const raw = await readFiles(files, config, report, recall, run.overlay);
  let assembled: AssembledBundles = { baseLocale: config.baseLocale ?? "en", bundles: [] };
  try {
    if (raw) assembled = assemble(raw, config, [...formats.keys()], report, recall, hintsFor(config));
  } catch (error) {
    const found =
      error instanceof MissingBaseError && patternWithBase(inputRoot(config.input), files, error.baseLocale);
    if (!found) throw error;
    throw new UsageError(
      `${(error as Error).message}. If the base is ${found.base}, pass the pattern '${found.pattern}'.`,
    );
  }
  onProgress?.("Comparing translations");
  return {
    formats,
    raw: raw ?? [],
    assembled,
    recall,
    checked: checkBundles(assembled, config, formats, report, recall),
  };
}

/** ts-morph takes half a second to load, so it waits until there is something to emit. */
const emitters = (): Promise<typeof import("./emit/index.js")> => import("./emit/index.js");

/** What `generate` would write to `out`. */
export async function outputOf(
  config: Config,
  out: string,
  { checked, formats }: Analysis,
): Promise<EmittedFiles> {
  return (await emitters()).emit(checked, { ...typeScriptSetup(out, config), config, out, formats });
}

/** The code is searched over fresh output with every kind of module, whatever `out` holds. */
export async function usageOf(
  { config, onProgress }: Run,
  out: string,
  analysis: Analysis,
  project: string,
): Promise<CodeUsage> {
  onProgress?.("Searching the code for keys");
  const everything: Config = { ...config, emit: "ts", modules: "bundle", rich: true, lookup: true };
  const { searchCode } = await import("./usage/index.js");
  return searchCode(analysis.checked, out, await outputOf(everything, out, analysis), project);
}

/** The code that prints these messages in a report. */
export async function previewOf(
  { config }: Run,
  { checked, formats }: Analysis,
  messages: readonly CheckedMessage[],
): Promise<string> {
  const { previewCode } = await import("./emit/preview.js");
  return previewCode(messages, checked.locales, {
    config: { ...config, emit: "js" },
    extension: ".js",
    out: "",
    formats,
  });
}

function onlyLocale({ locales, served }: CheckedBundles, locale: string): OnlyLocale {
  const catalog = preferring(served)(locales, locale);
  if (catalog) return { catalog, locale };
  throw new UsageError(`There is no catalog for the locale '${locale}'. Use one of ${locales.join(", ")}.`);
}

/** A finished `generate`, which can still give its modules in other shapes. */
export interface Generation {
  readonly result: GenerateResult;
  /** The same modules with one locale and no other. They are not written. */
  inOneLocale(locale: string): Promise<EmittedFiles>;
  /** The bundles' modules as `--modules message` has them, in one locale or in all. They are not written. */
  byMessage(locale: string | undefined): Promise<EmittedFiles>;
  split(): Promise<SplitBundles>;
}

/** With a `memory` that the last run was given too, only what an edit touches is done again. */
export async function runGeneration(
  given: Config,
  options?: GenerateOptions,
  memory?: Memory,
): Promise<Generation> {
  const run = startRun(given, options);
  const { config, findings, report, onProgress } = run;
  const { out } = config;
  if (out === undefined)
    throw new UsageError("Name the folder for the generated modules with --out, or 'out' in the config.");
  const files = resourceFilesOf(run);
  const setup = typeScriptSetup(out, config);
  const recallFor = (formats: UserFormats): Recall =>
    memory?.recallFor([config, setup, [...formats]], findings, report) ?? forgetful;
  // The raw and the assembled messages are let go, as they are a fifth of a large run's memory.
  const analysed = async (): Promise<Omit<Analysis, "raw" | "assembled">> => {
    const { raw: _raw, assembled: _assembled, ...rest } = await analyse(run, files, recallFor);
    return rest;
  };
  let analysis: Omit<Analysis, "raw" | "assembled"> | undefined;

  const emitting = async (locale?: string): Promise<[CheckedBundles, Emitting, OnlyLocale | undefined]> => {
    analysis ??= await analysed();
    const { checked, formats } = analysis;
    return [
      checked,
      { ...setup, config, out, formats },
      locale === undefined ? undefined : onlyLocale(checked, locale),
    ];
  };
  const shapes: Omit<Generation, "result"> = {
    inOneLocale: async (locale) => (await emitters()).emit(...(await emitting(locale))),
    byMessage: async (locale) => (await emitters()).emitByMessage(...(await emitting(locale))),
    async split() {
      const [checked, setting] = await emitting();
      return (await emitters()).emitSplit(checked, setting);
    },
  };

  // A module may import others, whose changes would go unseen.
  const readsCode = config.formats !== undefined || files.some(({ path }) => isModule(path));
  const cache = readsCode ? undefined : runCache(out, files, [config, setup, hintsFor(config), findings]);
  const cached = cache?.read();
  if (cached) return { result: { ...cached, written: [], removed: [] }, ...shapes };

  analysis = await analysed();
  checkModuleTarget(analysis.checked, setup, report);
  const summary = summarise(analysis.checked, findings);
  if (findings.some(isFatal)) throw new GenerateError(summary.findings);
  onProgress?.("Compiling messages");
  const emitted = (await emitters()).emit(...(await emitting()), analysis.recall);
  onProgress?.(`Writing ${emitted.size} files`);
  const { changed, obsolete } = writeOutput(out, emitted, analysis.recall);
  cache?.write(summary, [...emitted.keys()]);
  return { result: { ...summary, written: changed, removed: obsolete }, ...shapes };
}

/**
 * Reads the resource files and brings the output folder up to date.
 * @example await generate({ input: "locales", out: "src/i18n" })
 * @throws {GenerateError} For a fatal finding.
 * @throws {UsageError} For a wrong option.
 * @throws {WriteError} If the output cannot be written, or would replace a file of yours.
 */
export async function generate(given: Config, { onProgress }: GenerateOptions = {}): Promise<GenerateResult> {
  return (await runGeneration(given, { onProgress })).result;
}

/**
 * Finds what is wrong in the resource files, and whether the generated output is stale. It writes nothing.
 * @throws {UsageError} For a wrong option.
 */
export async function check(given: Config, { unused, onProgress }: CheckOptions = {}): Promise<Summary> {
  const run = startRun(given, { onProgress });
  const { config, findings, report } = run;
  const { out } = config;
  if (unused !== undefined && out === undefined)
    throw new UsageError("--unused needs the generated modules. Name their folder with --out.");
  const analysis = await analyse(run);

  if (out !== undefined && !findings.some(isFatal)) {
    checkModuleTarget(analysis.checked, typeScriptSetup(out, config), report);
    onProgress?.("Comparing the generated output");
    reportStaleOutput(out, await outputOf(config, out, analysis), report);
    if (unused !== undefined) {
      const { reportUnused } = await import("./usage/unused.js");
      const usage = await usageOf(run, out, analysis, unused);
      if (!usage.importsOutput && !usage.holdsOutput) throw new NoImportsError(unused, out);
      reportUnused(analysis.assembled, usage, report);
    }
  }
  return summarise(analysis.checked, findings);
}
