import { counted } from "../common/counted.js";
import type { Config } from "../config/config.js";
import { loadConfig } from "../config/load.js";
import type { WriteTyped } from "../emit/typed/index.js";
import { describe, levelBySeverity, type Style, shortPath, visible } from "../findings/describe.js";
import { GenerateError } from "../findings/errors.js";
import { type Finding, isFatal } from "../findings/finding.js";
import { Memory } from "../findings/memory.js";
import { describeBriefly } from "../findings/overview.js";
import type { Tally } from "../findings/routine.js";
import { type Generation, runGeneration } from "../pipeline.js";
import type { Invocation } from "./arguments.js";
import { collectorOnce, tuneForOneRun } from "./engine.js";
import { printFault } from "./fault.js";
import { colorsFor, print, withProgress } from "./terminal.js";
import { typedThread } from "./typed-thread.js";
import { warnOfUnfinishedEdit } from "./unfinished-edit.js";

/** A terminal has 24 lines, of which the result takes up to four. */
const linesForFindings = 20;
/** Each fatal finding must be fixed before anything is written, so about fifty are shown. */
const linesForFatal = 250;

function printFindings(findings: readonly Finding[], all: boolean, unlisted: readonly Tally[] = []): void {
  const style: Style = { colors: colorsFor(process.stderr), levelOf: levelBySeverity };
  const hint = "Add --all to list them, or run 'bracework check'.";
  print(
    process.stderr,
    all
      ? findings.map((one) => describe(one, style))
      : describeBriefly(
          findings,
          style,
          findings.some(isFatal) ? linesForFatal : linesForFindings,
          hint,
          unlisted,
        ),
  );
}

/** Past this many bytes, the locale modules slow a bundler and an editor noticeably. */
const manyLocaleModules = 10_000_000;

function printResult(result: Generation["result"], { out = "", localeModules }: Config): void {
  const { bundles, locales, written, removed, findings, localeModuleBytes } = result;
  const messages = bundles.reduce((sum, bundle) => sum + bundle.messages, 0);
  const syntaxes = [...new Set(bundles.map(({ syntax }) => syntax))].join(", ");
  const changes = [
    written.length > 0 ? `${counted(written.length, "file")} written` : [],
    removed.length > 0 ? `${removed.length} removed` : [],
  ].flat();
  const fallbacks = findings.filter(
    ({ severity, code }) => severity === "error" && code !== "unknown-tag",
  ).length;
  print(process.stdout, [
    `${counted(messages, "message")} in ${counted(bundles.length, "bundle")} and ${counted(locales.length, "locale")} (base ${locales[0]}), syntax ${visible(syntaxes)}.`,
    ...(fallbacks > 0 ? ["A translation with a fault falls back until it is fixed."] : []),
    `${visible(shortPath(out))}: ${colorsFor(process.stdout).green(changes.join(", ") || "up to date")}.`,
    ...(localeModules === undefined && localeModuleBytes > manyLocaleModules
      ? [
          `The modules for single locales take ${Math.round(localeModuleBytes / 1e6)} MB. Unless you call load or import one, set "localeModules": false in the config.`,
        ]
      : []),
  ]);
}

/** Gives the generated files, or `undefined` after a fatal finding. */
async function runOnce(
  config: Config,
  all: boolean,
  memory?: Memory,
  startTypedWriter?: () => WriteTyped,
): Promise<readonly string[] | undefined> {
  const collect = collectorOnce();
  try {
    const { result } = await withProgress((show) => {
      const onProgress = (step: string): void => {
        show?.(step);
        if (!memory) collect();
      };
      return runGeneration(config, { onProgress, countsRoutine: !all, startTypedWriter }, memory);
    });
    printFindings(result.findings, all, result.unlisted);
    printResult(result, config);
    return result.files;
  } catch (error) {
    if (!(error instanceof GenerateError)) throw error;
    printFindings(
      error.findings.filter(({ severity }) => all || severity === "fatal"),
      all,
    );
    print(process.stderr, ["Nothing was written."]);
    return undefined;
  }
}

export async function runGenerate({ flags, source }: Invocation, typedWorker: URL): Promise<number> {
  const all = flags.all === true;
  const loaded = await loadConfig(source);
  warnOfUnfinishedEdit(loaded.config.input);
  if (!flags.watch) {
    tuneForOneRun();
    return (await runOnce(loaded.config, all, undefined, () => typedThread(typedWorker))) ? 0 : 1;
  }

  const { watchInputs } = await import("../watch.js");
  const memory = new Memory();
  const report = (error: unknown): undefined => void printFault(error);
  await watchInputs(loaded, {
    firstRun: async () => ({ ...loaded, files: await runOnce(loaded.config, all, memory) }),
    async run() {
      const current = await loadConfig(source).catch(report);
      return current && { ...current, files: await runOnce(current.config, all, memory).catch(report) };
    },
    warn: (advice) => print(process.stderr, [visible(advice)]),
  });
  const { input, templates = input } = loaded.config;
  const watched = [...new Set([input, templates])].map(shortPath).join(" and ");
  print(process.stdout, [`Watching ${visible(watched)} for changes.`]);
  return 0;
}
