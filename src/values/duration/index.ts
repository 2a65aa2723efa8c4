import { FormatError } from "../../error.js";
import { formatWith } from "../formattable.js";
import { contextResolver } from "../resolve.js";
import type { Duration } from "../types.js";
import { printTimeSpan } from "./time-span.js";
import { durationInWords } from "./words.js";

const nanosecondsIn = {
  weeks: 6048e11,
  days: 864e11,
  hours: 36e11,
  minutes: 6e10,
  seconds: 1e9,
  milliseconds: 1e6,
  microseconds: 1e3,
  nanoseconds: 1,
};

/** The fields of a `Temporal.Duration`. Years and months have no fixed length, so they must be 0. */
export type DurationFields = {
  readonly [Unit in keyof typeof nanosecondsIn | "years" | "months"]?: number | undefined;
};

function fail(fix: string): never {
  throw new FormatError("invalid-argument", `Pass duration() ${fix}`);
}

function nanosecondsOf(fields: DurationFields): bigint {
  const names = Object.keys(nanosecondsIn) as (keyof typeof nanosecondsIn)[];
  const isShaped = typeof fields === "object" && names.some((name) => fields?.[name] !== undefined);
  if (fields?.years || fields?.months) fail("no years or months, whose length varies. Count them in days");
  if (
    !isShaped ||
    Object.keys(fields).some(
      (name) => !(name in nanosecondsIn) && /^[a-z]/.test(name) && !/^(years|months)$/.test(name),
    )
  )
    fail(`milliseconds, a Temporal.Duration, or an object of ${names.join(", ")}`);
  return names.reduce((sum, name) => {
    const count = fields[name] ?? 0;
    if (!Number.isFinite(count)) fail(`a finite number of ${name}`);
    const unit = nanosecondsIn[name];
    return sum + BigInt(Math.trunc(count)) * BigInt(unit) + BigInt(Math.round((count % 1) * unit));
  }, 0n);
}

const contextOf = /* @__PURE__ */ contextResolver({});

/**
 * A length of time, from milliseconds, a `Temporal.Duration` or its fields. It formats as .NET's `TimeSpan`, and in words.
 * @example format("{t:duration}, or {t:c}", { t: duration({ minutes: 65 }) }); // "1 hour, 5 minutes, or 01:05:00"
 * @throws {FormatError} For years, months, or a number that is not finite.
 */
export function duration(value: number | DurationFields): Duration {
  const nanoseconds = nanosecondsOf(typeof value === "number" ? { milliseconds: value } : value);
  const ticks = nanoseconds / 100n;
  return {
    totalMilliseconds: Number(nanoseconds) / 1e6,
    [formatWith](format, options) {
      // A formatter's own context has its symbols too.
      const context = "tags" in options ? (options as ReturnType<typeof contextOf>) : contextOf(options);
      return format === "duration" ? durationInWords(ticks, context) : printTimeSpan(ticks, format, context);
    },
  };
}
