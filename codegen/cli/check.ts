import type { Colors } from "picocolors/types.js";
import type { Coverage } from "../check/checked.js";
import { counted } from "../common/counted.js";
import { loadConfig } from "../config/load.js";
import { describe, githubAnnotation, type Level, shortPath, visible } from "../findings/describe.js";
import { UsageError } from "../findings/errors.js";
import { type Finding, failsStrict } from "../findings/finding.js";
import { countTable, describeSome, faultsIn } from "../findings/overview.js";
import { runCheck as check } from "../pipeline.js";
import type { Invocation } from "./arguments.js";
import { tuneForOneRun } from "./engine.js";
import { colorsFor, print, withProgress } from "./terminal.js";
import { warnOfUnfinishedEdit } from "./unfinished-edit.js";

const barLength = 20;

function coverageBars(coverage: readonly Coverage[], colors: Colors): string[] {
  const width = Math.max(...coverage.map(({ locale }) => locale.length));
  return coverage.map(({ locale, translated, total }) => {
    // Rounded down, so that 100% means that nothing is missing.
    const share = (whole: number): number => (total ? Math.floor((translated * whole) / total) : whole);
    const bar =
      colors.green("█".repeat(share(barLength))) + colors.dim("░".repeat(barLength - share(barLength)));
    return `${locale.padEnd(width)} ${bar} ${`${share(100)}%`.padStart(4)} ${translated}/${total}`;
  });
}

export async function runCheck({ flags, source }: Invocation): Promise<number> {
  const { format = "text", strict, all } = flags;
  if (!["text", "json", "github"].includes(format))
    throw new UsageError(`Make --format text, json or github, not '${format}'.`);
  const { config, file } = await loadConfig(source);
  warnOfUnfinishedEdit(config.input);
  tuneForOneRun();
  const unused = flags.unused === undefined ? false : flags.unused || flags.project || true;
  const { findings, ...summary } = await withProgress((onProgress) =>
    check(config, { unused, onProgress }, file),
  );

  const levelOf = (finding: Finding): Level =>
    finding.severity !== "warning" || (strict && failsStrict(finding)) ? "error" : "warning";
  const errors = findings.filter((finding) => levelOf(finding) === "error").length;
  const warnings = findings.length - errors;
  const totals = `${counted(errors, "error")}, ${counted(warnings, "warning")}.`;

  if (format === "json") {
    const listed = findings.map((finding) => {
      const { code, message, file, line, column, key, locale } = finding;
      return { severity: levelOf(finding), code, file: shortPath(file), line, column, key, locale, message };
    });
    print(
      process.stdout,
      JSON.stringify({ errors, warnings, findings: listed, ...summary }, null, 2)
        .split("\n")
        .map(visible),
    );
  } else if (format === "github") {
    print(process.stdout, [
      ...findings.map((finding) => githubAnnotation(finding, levelOf(finding))),
      totals,
    ]);
  } else {
    const colors = colorsFor(process.stdout);
    const style = { colors, levelOf };
    const faults = faultsIn(findings);
    const limit = ({ severity }: Finding): number => (severity === "warning" ? 10 : 50);
    const lines = all
      ? findings.map((finding) => describe(finding, style))
      : describeSome(faults, style, limit, "Add --all to list them.");
    const hasRepeats = new Set(findings.map(({ code }) => code)).size < findings.length;
    const bars = summary.bundles.length > 0 ? [...coverageBars(summary.coverage, colors), ""] : [];
    print(process.stdout, [
      ...lines,
      ...bars,
      ...(hasRepeats ? ["By kind, in the order to fix them:", ...countTable(faults, style)] : []),
      totals,
    ]);
  }
  return errors > 0 ? 1 : 0;
}
