import { visible } from "../findings/describe.js";
import { UsageError, WriteError } from "../findings/errors.js";
import { colorsFor, print } from "./terminal.js";

/** Prints an error and returns its exit code. Only a fault of Bracework's own keeps its stack. */
export function printFault(error: unknown): number {
  const isExpected =
    error instanceof UsageError ||
    error instanceof WriteError ||
    (error instanceof Error && "syscall" in error);
  const text = isExpected
    ? visible(error.message)
    : `This is a bug in Bracework. ${error instanceof Error ? error.stack : error}`;
  print(process.stderr, [`${colorsFor(process.stderr).red("error")} ${text}`]);
  return error instanceof UsageError ? 2 : 1;
}
