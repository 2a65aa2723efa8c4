import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";
import { printText } from "../bare.js";
import { isCount } from "../choose/plural.js";
import type { Context } from "../context.js";
import { printCount } from "../count.js";
import { type Printer, reject } from "../printer.js";
import { finite } from "./finite.js";

/** A value as Fluent prints it: a number as `Intl` does with no options. */
export const intlValue = (): Printer => (value, context, name) =>
  isCount(value) ? printCount(value, context) : printText(value, context, name);

/** Prints a number of `unit`s from now, as in "in 3 days". */
export function relativeTime(
  unit: Intl.RelativeTimeFormatUnit,
  options: Intl.RelativeTimeFormatOptions,
): Printer {
  const formatIn = memoize(
    (context: Context) => new (intlFeature("RelativeTimeFormat"))(context.tags, options),
  );
  return finite((value, context) => formatIn(context).format(Number(value), unit));
}

/** Prints an array as `Intl.ListFormat` does with these options. */
export function intlList(options: Intl.ListFormatOptions): Printer {
  const formatIn = memoize((context: Context) => new (intlFeature("ListFormat"))(context.tags, options));
  return (value, context, name) => {
    if (!Array.isArray(value)) return value === null ? "" : reject(value, name, "an array");
    return formatIn(context).format(value.map((item) => printText(item, context, name)));
  };
}
