/** The faults that end a run. */
import type { Finding } from "./finding.js";
import { isFatal } from "./finding.js";

/** A fault with no place in a file: a missing folder, a wrong option. It is shown without a stack. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** A file could not be read, or a base message does not parse. Nothing was written. */
export class GenerateError extends Error {
  override name = "GenerateError";

  constructor(readonly findings: readonly Finding[]) {
    super(
      findings
        .filter(isFatal)
        .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`)
        .join("\n"),
    );
  }
}

/** The output could not be written. Every file is still whole. */
export class WriteError extends Error {
  override name = "WriteError";
}
