/** The standard and custom formats of .NET's `TimeSpan`. */
import { FormatError } from "../../error.js";
import type { Context } from "../context.js";
import { signsOf } from "../number/general.js";

export interface TimeSpanFields {
  readonly d: bigint;
  readonly h: bigint;
  readonly m: bigint;
  readonly s: bigint;
  /** Seven digits. */
  readonly fraction: string;
}

/** A tick is 100 nanoseconds. The fields have no sign. */
export function fieldsOf(ticks: bigint): TimeSpanFields {
  const size = ticks < 0 ? -ticks : ticks;
  const seconds = size / 10_000_000n;
  return {
    d: seconds / 86_400n,
    h: (seconds / 3600n) % 24n,
    m: (seconds / 60n) % 60n,
    s: seconds % 60n,
    fraction: `${size % 10_000_000n}`.padStart(7, "0"),
  };
}

const longestRun: Record<string, number> = { d: 8, h: 2, m: 2, s: 2, f: 7, F: 7 };

function printCustom(fields: TimeSpanFields, format: string): string {
  const pieces = /(['"])((?:\\.|(?!\1)[^\\])*)\1|\\(.)|%([dhmsfF])|([dhmsfF])\5*|./gs;
  return format.replace(pieces, (piece, _quote, quoted?: string, escaped?: string, lone?: string) => {
    const literal = quoted?.replace(/\\(.)/gs, "$1") ?? escaped;
    if (literal !== undefined) return literal;
    const run = lone ?? piece;
    const letter = run[0] as "d" | "h" | "m" | "s" | "f" | "F";
    if (!(run.length <= (longestRun[letter] ?? 0))) {
      throw new FormatError(
        "unknown-format",
        `'${piece}' is no field of a duration, in '${format}'. Write d, hh, mm, ss or fff, and a backslash before any other character`,
      );
    }
    if (letter === "f") return fields.fraction.slice(0, run.length);
    if (letter === "F") return fields.fraction.slice(0, run.length).replace(/0+$/, "");
    return `${fields[letter]}`.padStart(run.length, "0");
  });
}

export function printTimeSpan(ticks: bigint, format: string, context: Context): string {
  const fields = fieldsOf(ticks);
  if (format.length > 1) return printCustom(fields, format);
  const { d, fraction } = fields;
  const start = (days: string, hours: string): string =>
    (ticks < 0 ? "-" : "") + days + printCustom(fields, `${hours}\\:mm\\:ss`);
  const point = signsOf(context)["."];
  if (format === "G") return start(`${d}:`, "hh") + point + fraction;
  if (format === "g")
    return start(d ? `${d}:` : "", "h") + (+fraction ? point + fraction.replace(/0+$/, "") : "");
  if ("ctT".includes(format)) return start(d ? `${d}.` : "", "hh") + (+fraction ? `.${fraction}` : "");
  throw new FormatError(
    "unknown-format",
    `Use c, g or G for a duration, or '%' before one field, not '${format}'`,
  );
}
