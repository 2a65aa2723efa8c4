/** A placeholder's format, as the name of the function that prints it. */
import type { Format, ValuePart } from "../../../src/tree/message.js";
import type { Config } from "../../config/config.js";
import type { UserFormats } from "../../config/formats-module.js";
import type { Sort } from "../../config/sorts.js";
import type { CallPart } from "../../syntaxes/tree.js";
import { memberAccess, stringLiteral } from "../escape.js";
import type { Helper, ModuleScope } from "./scope.js";

export interface PrinterSetting {
  readonly scope: ModuleScope;
  readonly formats: UserFormats;
  readonly defaults: Config["defaults"];
}

/** `sorts` are those that the argument can hold, so that only a date brings in date code. */
export function barePrinter(
  numbers: "culture" | "string",
  sorts: readonly Sort[],
  { scope, defaults }: PrinterSetting,
): string {
  const takesNumbers = sorts.includes("number") || sorts.includes("bigint");
  let printer = scope.helper(numbers === "culture" && takesNumbers ? "printValue" : "printText");
  if (defaults?.number && takesNumbers) {
    printer = scope.constant(
      "bare",
      "numberOr",
      scope.constant("number", "numberPrinter", stringLiteral(defaults.number)),
      printer,
    );
  }
  if (sorts.includes("Date")) {
    printer = scope.constant(
      "bare",
      "dateOr",
      defaults?.date
        ? scope.constant("date", "datePrinter", stringLiteral(defaults.date))
        : scope.constant("date", "bareDatePrinter"),
      printer,
    );
  }
  return printer;
}

/** For a bare placeholder that needs nothing of the config: a printer that takes `options` in place of a context. */
export function directPrinter(
  part: ValuePart | CallPart,
  sorts: readonly Sort[],
  { scope, defaults }: PrinterSetting,
): string | undefined {
  if (part.type !== "value" || part.format.type !== "bare" || defaults?.number || sorts.includes("Date"))
    return undefined;
  return scope.directPrinter(part.format.numbers === "string" ? "text" : "value");
}

export function formatPrinter(format: Format, sorts: readonly Sort[], setting: PrinterSetting): string {
  const { scope, formats } = setting;
  switch (format.type) {
    case "bare":
      return barePrinter(format.numbers, sorts, setting);
    case "pattern": {
      const onlyDates = sorts.every((sort) => sort === "Date");
      const kind = format.kind !== "either" ? format.kind : onlyDates ? "date" : "either";
      return scope.constant(format.pattern, `${kind}Printer`, stringLiteral(format.pattern));
    }
    case "named": {
      const { name, argument, isBuiltIn } = format;
      const parameters = argument === undefined ? [] : [stringLiteral(argument)];
      if (isBuiltIn)
        return name === "plain"
          ? scope.helper("plainNumber")
          : scope.constant(name, `${name}Printer` as Helper, ...parameters);
      return scope.constant(
        name,
        formats.get(name)?.takesAbsent ? "nullablePrinter" : "namedPrinter",
        `() => ${scope.formats()}${formats.get(name)?.path.map(memberAccess).join("")}`,
        ...parameters,
      );
    }
    case "intl-number":
      return scope.constant("number", "intlNumberPrinter", JSON.stringify(format.options), `${format.scale}`);
    case "intl-date":
      return scope.constant("date", "intlDatePrinter", JSON.stringify(format.options));
  }
}

export function printerOf(
  part: ValuePart | CallPart,
  sorts: readonly Sort[],
  setting: PrinterSetting,
): string {
  if (part.type === "value") return formatPrinter(part.format, sorts, setting);
  const { scope } = setting;
  const printer = scope.constant(
    part.factory,
    part.factory as Helper,
    ...part.parameters.map((parameter) => JSON.stringify(parameter)),
  );
  return part.factory === "intlValue" && sorts.includes("Date")
    ? scope.constant("bare", "dateOr", scope.constant("date", "intlDatePrinter", "{}"), printer)
    : printer;
}
