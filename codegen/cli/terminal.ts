import pc from "picocolors";
import type { Colors } from "picocolors/types.js";
import type { Style } from "../findings/describe.js";
import type { Finding } from "../findings/finding.js";
import { describeBriefly } from "../findings/overview.js";
import type { OnProgress } from "../pipeline.js";

/** Each stream decides for itself: one may be a terminal while the other is a file. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return pc.createColors(
    !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb"),
  );
}

export function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  if (lines.length > 0) stream.write(`${lines.join("\n")}\n`);
}

/** Shows each step on one line of a terminal, and clears that line at the end. */
export async function withProgress<Result>(
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(() => {});
  const show = (text: string): void => void stderr.write(`\r\u001b[K${text}`);
  try {
    return await work((step) => show(`${step}…`));
  } finally {
    show("");
  }
}

/** The findings that stopped a command, and then what it left undone. */
export function printFatal(findings: readonly Finding[], outcome: string): void {
  const style: Style = { colors: colorsFor(process.stderr), levelOf: () => "error" };
  print(process.stderr, [
    ...describeBriefly(findings, style, 50, "Run 'bracework check' for the rest."),
    outcome,
  ]);
}
