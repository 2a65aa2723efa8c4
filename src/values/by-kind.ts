/** Printers that look at the value to choose another. */
import { FormatError } from "../error.js";
import { isDate } from "./date/kind.js";
import type { Printer } from "./printer.js";

export const dateOr =
  (printDate: Printer, printOther: Printer): Printer =>
  (value, context, name) =>
    (isDate(value) ? printDate : printOther)(value, context, name);

export const numberOr =
  (printNumber: Printer, printOther: Printer): Printer =>
  (value, context, name) =>
    (typeof value === "number" || typeof value === "bigint" ? printNumber : printOther)(value, context, name);

/** For a translation that formats what the base leaves bare: a value that does not fit prints as it is. */
export const orAsItIs =
  (print: Printer, printAsItIs: Printer): Printer =>
  (value, context, name) => {
    try {
      return print(value, context, name);
    } catch (error) {
      if (error instanceof FormatError && error.code === "invalid-option") throw error;
      return printAsItIs(value, context, name);
    }
  };
