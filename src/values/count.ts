import { memoize } from "../memoize.js";
import type { Context } from "./context.js";
import type { Count } from "./types.js";

/** Grouping by hand is several times as fast as `Intl`. It serves Latin digits in groups of three. */
const countPrinter = /* @__PURE__ */ memoize((context: Context): ((count: Count) => string) => {
  const { format } = new Intl.NumberFormat(context.tags);
  const [, separator, point] = /^1(.)234.567(.)5$/.exec(format(1234567.5)) ?? [];
  // Polish leaves four digits ungrouped, and Ewe five. A separator makes a number longer than its digits.
  const firstGrouped = format(1e3)[4] ? 1e3 : format(1e4)[5] ? 1e4 : 1e5;
  const grouped = (whole: number): string | number =>
    whole < 1000
      ? whole
      : // The engine remembers the texts of small numbers, so the remainder is faster than the whole.
        grouped(Math.floor(whole / 1000)) + (separator as string) + `${1000 + (whole % 1000)}`.slice(1);
  const byIntl = memoize(format as (count: number) => string, 9000);
  return (count) => {
    if (typeof count === "bigint") return format(count);
    const whole = Math.floor(count);
    const thousandths = Math.round(count * 1000);
    return separator && count >= 0 && count < 1e12 && thousandths / 1000 === count
      ? (whole < firstGrouped ? whole : grouped(whole)) +
          (count > whole ? point + `${(thousandths % 1000) / 1000}`.slice(2) : "")
      : byIntl(count + 0);
  };
});

/** A plural's `#`: the number as `Intl.NumberFormat` prints it. The plural has checked the value. */
export const printCount = (value: unknown, context: Context): string => countPrinter(context)(value as Count);
