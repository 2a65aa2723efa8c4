import { isNumeric } from "../number/decimal.js";
import { generalNumber } from "../number/general.js";
import type { FinitePrinter } from "../number/standard.js";
import { type Printer, reject } from "../printer.js";

/** A printer that lets only finite numbers and numeric strings through to `print`. */
export const finite =
  (print: FinitePrinter): Printer =>
  (value, context, name) => {
    if (!isNumeric(value)) return value === null ? "" : reject(value, name, "a number");
    const hasDigits = typeof value !== "number" || Number.isFinite(value);
    return hasDigits ? print(value, context, name) : generalNumber(value, context);
  };
