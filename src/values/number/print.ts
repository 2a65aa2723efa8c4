import { FormatError } from "../../error.js";
import { printOther } from "../formattable.js";
import { checkLimit, maxPrecision } from "../limits.js";
import type { Printer } from "../printer.js";
import { customPrinter } from "./custom.js";
import { isNumeric } from "./decimal.js";
import { generalNumber } from "./general.js";
import { parseCustom, parseStandard } from "./pattern.js";
import { standardPrinter } from "./standard.js";

/** The printer of a standard or custom .NET numeric format. A bad format throws when it prints. */
export function numberPrinter(pattern: string): Printer {
  const standard = parseStandard(pattern);
  const precision = standard?.[1] ?? 0;
  const print = standard ? standardPrinter(...standard) : customPrinter(parseCustom(pattern));
  return (value, context, name) => {
    if (!isNumeric(value)) return printOther(value, context, name, "a number", pattern);
    if (!print) {
      throw new FormatError(
        "unknown-format",
        `Use one of B C D E F G N P R X for a number, not '${pattern}'`,
      );
    }
    checkLimit(precision, maxPrecision, "a precision");
    return typeof value === "number" && !Number.isFinite(value)
      ? generalNumber(value, context)
      : print(value, context, name);
  };
}
