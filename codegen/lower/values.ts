/** Placeholders that print a value. */

import type { Sort } from "../../src/contract/sorts.js";
import { insertsText } from "../../src/locale/isolate.js";
import { choosePrinter, orDate, withDefaults } from "../../src/render/recipes.js";
import type { BareFormat, Format, ValuePart } from "../../src/tree/message.js";
import type { CallPart } from "../syntaxes/tree.js";
import type { Helper, Value } from "./body.js";
import { call, context, data, fromRecipe, helper, made, make, options } from "./build.js";
import { checking, madeWithArguments, needsFallback } from "./operands.js";
import type { Lowering, Operand, Setting } from "./setting.js";

export const asString: BareFormat = { type: "bare", numbers: "string" };
const inCulture: BareFormat = { type: "bare", numbers: "culture" };

/** `sorts` are those that the argument can hold, so that only a date brings in date code. */
export function barePrinter(format: BareFormat, sorts: readonly Sort[], { defaults }: Setting): Value {
  const takesNumbers = sorts.includes("number") || sorts.includes("bigint");
  const takesDates = sorts.includes("Date");
  const plain = choosePrinter(takesNumbers ? format : asString, make);
  const print = takesDates && !defaults?.date ? orDate(plain, make) : plain;
  if (!defaults) return fromRecipe(print);
  const used = {
    number: takesNumbers ? defaults.number : undefined,
    date: takesDates ? defaults.date : undefined,
  };
  return fromRecipe(withDefaults(print, used, make));
}

export function formatPrinter(format: Format, sorts: readonly Sort[], setting: Setting): Value {
  if (format.type === "bare") return barePrinter(format, sorts, setting);
  if (format.type === "named" && !format.isBuiltIn) {
    const { takesAbsent = false, path = [] } = setting.formats.get(format.name) ?? {};
    const argument = format.argument === undefined ? [] : [data(format.argument)];
    return made(takesAbsent ? "nullablePrinter" : "namedPrinter", { kind: "format", path }, ...argument);
  }
  // Only Handlebars asks for this, to indent a partial, so `format` does not have it.
  if (format.type === "named" && format.name === "indent")
    return made("indentPrinter", data(format.argument));
  const isDateOnly =
    format.type === "pattern" && format.kind === "either" && sorts.every((sort) => sort === "Date");
  return fromRecipe(choosePrinter(isDateOnly ? { ...format, kind: "date" } : format, make));
}

/** The printer of a format that only another syntax can write. */
function foreignPrinter({ factory, parameters }: CallPart, sorts: readonly Sort[], at: Lowering): Value {
  const printer = madeWithArguments(factory as Helper, parameters, at);
  return factory === "intlValue" && sorts.includes("Date")
    ? made("dateOr", made("intlDatePrinter", data({})), printer)
    : printer;
}

export function escaping(printer: Value, isUnescaped = false): Value {
  if (isUnescaped) return made("escaping", printer, { kind: "identity" });
  const isBare = printer.kind === "helper" && printer.name === "printText";
  return isBare ? helper("printHtml") : made("escaping", printer, helper("escapeHtml"));
}

/** How a placeholder's text is finished, besides by its printer. */
interface Finish {
  readonly format?: Format | undefined;
  /** The width counts only in HTML, where a value is padded before it is escaped. */
  readonly width?: number;
  readonly isUnescaped?: boolean;
}

/** The text of the operand by this printer. */
export function printed(printer: Value, operand: Operand, at: Lowering, finish: Finish = {}): Value {
  const { isHtml, isRich, isolates } = at.setting;
  const { format, width } = finish;
  let whole = printer;
  if (isHtml) whole = escaping(width ? made("padded", whole, data(width)) : whole, finish.isUnescaped);
  if (isolates && format && insertsText(format) && operand.sorts.includes("string"))
    whole = made("isolating", whole);
  const isRelative = format?.type === "named" && format.isBuiltIn && format.name === "relative";
  const args = [operand.value, isRelative ? call("withNow", context, options) : context, data(operand.name)];
  // A partial's code must not depend on whether its caller's signature lets the argument be an element.
  const mayBeElement = at.frames.length > 0 ? format?.type === "bare" : operand.argument?.isBare;
  return isRich && mayBeElement ? call("printRich", whole, ...args) : checking(whole, args, operand, at);
}

const getContext: Value = { kind: "input", name: "getContext" };

/** The printers that take a call's options in place of its context. */
const deferring = { string: made("textPrinter", getContext), culture: made("valuePrinter", getContext) };

export function lowerValue(part: ValuePart | CallPart, operand: Operand, at: Lowering): Value {
  const { setting } = at;
  const { sorts } = operand;
  const format = part.type === "value" ? part.format : part.kind === "value" ? asString : undefined;
  const isPlain = !setting.isRich && !setting.isHtml && !setting.isolates && !setting.defaults?.number;
  if (
    setting.defersContext &&
    isPlain &&
    part.type === "value" &&
    format?.type === "bare" &&
    !sorts.includes("Date")
  )
    return call(deferring[format.numbers], operand.value, options, data(operand.name));

  let printer =
    part.type === "value" ? formatPrinter(part.format, sorts, setting) : foreignPrinter(part, sorts, at);
  if (needsFallback(part, operand, at))
    printer = made("orAsItIs", printer, barePrinter(inCulture, sorts, setting));
  return printed(printer, operand, at, { format, width: part.width, isUnescaped: "isUnescaped" in part });
}
