/** The faults that end a run. */

import { recognisedAcrossBuilds } from "../../src/recognised.js";
import { shortPath } from "./describe.js";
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

/** The output could not be written. The last output is still whole. */
export class WriteError extends Error {
  override name = "WriteError";
}

/** No resource file is in the locale that was taken for the base. */
export class MissingBaseError extends UsageError {
  constructor(
    readonly baseLocale: string,
    message: string,
  ) {
    super(message);
  }
}

/** Every key would seem unused, which is surely not meant. */
export class NoImportsError extends UsageError {
  constructor(roots: readonly string[], out: string) {
    super(
      `No code in ${roots.map(shortPath).join(" or ")} imports from ${out}. Pass the tsconfig.json of the code that does.`,
    );
  }
}

/** A file cannot take an edit, so no file is changed. */
export class RefusedEdit extends WriteError {
  constructor(path: string, reason: string) {
    super(`Nothing was changed, since ${path} cannot be edited. ${reason}`);
  }
}

recognisedAcrossBuilds(UsageError, "UsageError");
recognisedAcrossBuilds(GenerateError, "GenerateError", ["findings"]);
recognisedAcrossBuilds(WriteError, "WriteError");
