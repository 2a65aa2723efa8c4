/** ICU's `number`, `date` and `time`, printed by `Intl`. */
import { FormatError } from "../error.js";
import { memoize } from "../memoize.js";
import type { Context } from "./context.js";
import { type Dated, hasDay, hasTime, momentOf, rejectPlain } from "./date/kind.js";
import { isNumeric } from "./number/decimal.js";
import { digitsOf } from "./number/digits.js";
import { currencyOf } from "./number/region-currency.js";
import { type Printer, reject } from "./printer.js";

function orRefusal<Made>(create: () => Made): Made {
  try {
    return create();
  } catch (error) {
    throw new FormatError("invalid-option", `Fix the style, zone or currency. ${(error as Error).message}`);
  }
}

export function intlNumberFormat(options: Intl.NumberFormatOptions, context: Context): Intl.NumberFormat {
  const currency =
    options.style === "currency" ? (options.currency ?? currencyOf(context) ?? "XXX") : undefined;
  return orRefusal(() => new Intl.NumberFormat(context.tags, { ...options, currency }));
}

export function intlDateFormat(
  options: Intl.DateTimeFormatOptions,
  { tags, timeZone }: Context,
): Intl.DateTimeFormat {
  return orRefusal(() => new Intl.DateTimeFormat(tags, { timeZone, ...options }));
}

/** `options` is any object, as the `lib` of a user's tsconfig may not know the newer ones. */
export function intlNumberPrinter(options: object, scale = 1): Printer {
  const formatIn = memoize((context: Context) => intlNumberFormat(options, context));
  const factor = digitsOf(scale);
  // Multiplying the digits is exact: in floating point, 1.005 * 1000 is below 1005.
  const scaled = (value: number | bigint | string): string => {
    const { negative, digits, point } = digitsOf(value);
    const exponent = point - digits.length + factor.point - factor.digits.length;
    return `${negative ? "-" : ""}${BigInt(digits) * BigInt(factor.digits)}e${exponent}`;
  };
  return (value, context, name) => {
    if (!isNumeric(value)) return value === null ? "" : reject(value, name, "a number");
    const asItIs = typeof value === "number" && (scale === 1 || !Number.isFinite(value));
    return formatIn(context).format((asItIs ? value : scaled(value)) as number);
  };
}

export function intlDatePrinter(options: object): Printer {
  const formatIn = memoize((context: Context) =>
    memoize((zone: string) => intlDateFormat(zone ? { ...options, timeZone: zone } : options, context)),
  );
  return (value, context, name) => {
    if (value === null) return "";
    const [time, plain] = momentOf(value, name);
    const format = formatIn(context)(
      plain ? "UTC" : (!context.timeZone && (value as Dated).timeZoneId) || "",
    );
    for (const { type } of plain ? format.formatToParts(time) : []) {
      const has = /hour|min|sec|Per/i.test(type) ? hasTime : hasDay;
      if (type !== "literal" && (/Zone/.test(type) || !has(plain as string))) rejectPlain(value, name);
    }
    return format.format(time).replace(/\s/g, " ");
  };
}
