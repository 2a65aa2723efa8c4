import { dateOr } from "./by-kind.js";
import { datePrinter } from "./date/print.js";
import { printOther } from "./formattable.js";
import { isNumeric } from "./number/decimal.js";
import { numberPrinter } from "./number/print.js";
import type { Printer } from "./printer.js";

/** For a format that .NET gives to both numbers and dates, such as `d`. */
export function eitherPrinter(pattern: string): Printer {
  const printNumber = numberPrinter(pattern);
  return dateOr(datePrinter(pattern), (value, context, name) =>
    isNumeric(value)
      ? printNumber(value, context, name)
      : printOther(value, context, name, "a Date or a number", pattern),
  );
}
