/** Placeholders with no format. Dates are apart, so that a plain accessor brings in no date code. */
import { isCount } from "./choose/plural.js";
import type { Context, Options } from "./context.js";
import { printOther } from "./formattable.js";
import { generalNumber } from "./number/general.js";

/** Prints a number as `String` does, like FormatJS. Only an object that prints itself reads the context. */
export const printText = (value: unknown, context: unknown, name: string): string =>
  typeof value === "string" || typeof value === "boolean" || isCount(value)
    ? `${value}`
    : printOther(value, context, name, "a string, number or boolean");

/** Prints a number as .NET does in the culture. It is a declared function, as for an exported constant webpack ships more of its own runtime. */
export function printValue(value: unknown, context: Context, name: string): string {
  // The first test spares a call, which counts until the engine has inlined it.
  return typeof value === "string"
    ? value
    : isCount(value)
      ? generalNumber(value, context)
      : printText(value, context, name);
}

/** A bare printer for an accessor that needs no context for a string, and so settles none. */
export const valuePrinter =
  (getContext: (options?: Options) => Context) =>
  (value: unknown, options: Options | undefined, name: string): string =>
    typeof value === "string" ? value : printValue(value, getContext(options), name);

export const textPrinter =
  (getContext: (options?: Options) => Context) =>
  (value: unknown, options: Options | undefined, name: string): string =>
    typeof value === "string" ? value : printText(value, getContext(options), name);
