/** Findings as Vite shows them: in its log, and in the overlay. */
import pc from "picocolors";
import type { ErrorPayload, Logger } from "vite";
import { counted } from "../../common/counted.js";
import { codeFrame, subjectOf, visible } from "../../findings/describe.js";
import type { Finding } from "../../findings/finding.js";
import { describeBriefly } from "../../findings/overview.js";
import { totalOf } from "../../findings/routine.js";
import type { Generation } from "../../pipeline.js";

export type Overlay = ErrorPayload["err"];

export const pluginName = "bracework";

const describe = (findings: readonly Finding[]): string =>
  describeBriefly(
    findings,
    { colors: pc.createColors(false), levelOf: () => "error" },
    30,
    "Run 'bracework check' for the rest.",
  ).join("\n");

export function overlayFor(findings: readonly Finding[]): Overlay | undefined {
  const [first, ...others] = findings.filter(({ severity }) => severity !== "warning");
  if (!first) return undefined;
  const { file, line, column } = first;
  const message = visible([subjectOf(first), first.message].filter(Boolean).join(": "));
  return {
    plugin: pluginName,
    message,
    id: file,
    loc: { file, line, column },
    frame: codeFrame(first).join("\n"),
    stack: describe(others),
  };
}

export function logFindings({ findings, unlisted }: Generation["result"], logger: Logger): void {
  const faults = findings.filter(({ severity }) => severity !== "warning");
  if (faults.length > 0) logger.warn(`[${pluginName}] These translations have faults:\n${describe(faults)}`);
  const warnings = findings.length - faults.length + totalOf(unlisted);
  if (warnings > 0)
    logger.warnOnce(`[${pluginName}] ${counted(warnings, "warning")}. Run 'bracework check' to see them.`);
}
