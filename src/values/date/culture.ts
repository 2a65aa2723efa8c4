import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { calendarOf } from "./calendar.js";
import { createSampler, dayNames, dayPeriodNames, monthNames, partOf } from "./names.js";

/** The abbreviated names, then the full ones. */
export type Names = readonly [short: readonly string[], long: readonly string[]];

/** What .NET's `DateTimeFormatInfo` holds. Every space in it is U+0020. */
export interface DateCulture {
  /** The calendar's name in `Intl`. */
  readonly calendar: string;
  /** From Sunday. */
  readonly days: Names;
  readonly months: Names;
  /** The months as they are written beside a day. */
  readonly genitiveMonths: Names;
  readonly dayPeriods: readonly [am: string, pm: string];
  readonly era: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  /** The custom patterns that the standard formats are made of. */
  readonly patterns: Readonly<Record<"d" | "D" | "t" | "T" | "M" | "Y", string>>;
}

/** The custom pattern that prints what `parts` hold. Each number in them must be below ten. */
function patternOf(parts: Intl.DateTimeFormatPart[]): string {
  const hour = partOf(parts, "dayPeriod") ? "h" : "H";
  return parts
    .map(({ type, value }) => {
      const padded = (letter: string): string => letter.repeat(value.length);
      const fields: Record<string, string> = {
        era: "g",
        year: "yyyy",
        // Hawaiian numbers its months in Roman numerals, which .NET does not follow.
        month: /^[ivx]+$/.test(value) ? "M" : /\D/.test(value) ? "MMMM" : padded("M"),
        day: padded("d"),
        weekday: "dddd",
        dayPeriod: "tt",
        hour: padded(hour),
        minute: padded("m"),
        second: padded("s"),
      };
      return fields[type] ?? value.replace(/[a-z%'"\\]/gi, "\\$&");
    })
    .join("");
}

function readCulture(locale: string, calendarName?: string): DateCulture {
  const tags = [locale, "en-US"];
  const calendar = calendarName ?? calendarOf(tags);
  const sampler = createSampler(tags, calendar);
  const { partsOf } = sampler;
  const pattern = (style: Intl.DateTimeFormatOptions): string => patternOf(partsOf(style));
  const separator = (style: Intl.DateTimeFormatOptions): string => {
    const parts = partsOf(style);
    return partOf(parts.slice(parts.findIndex(({ value }) => /\d/.test(value))), "literal");
  };
  const timeSeparator = separator({ timeStyle: "medium" });
  const [shortMonths, shortGenitives] = monthNames(sampler, "short");
  const [longMonths, longGenitives] = monthNames(sampler, "long");
  return {
    calendar,
    days: [dayNames(sampler, "short"), dayNames(sampler, "long")],
    months: [shortMonths, longMonths],
    genitiveMonths: [shortGenitives, longGenitives],
    dayPeriods: dayPeriodNames(sampler, tags),
    // .NET has a name of its own for the Hijri era.
    era: /^ar\b.* islamic/.test(`${locale} ${calendar}`)
      ? "بعد الهجرة"
      : partOf(partsOf({ era: "short", year: "numeric" }), "era"),
    dateSeparator: separator({ dateStyle: "short" }),
    // A word, as in Canada's "4 h 05", is no separator.
    timeSeparator: /\p{L}/u.test(timeSeparator) ? ":" : timeSeparator,
    patterns: {
      d: pattern({ dateStyle: "short" }),
      D: pattern({ dateStyle: "full" }),
      t: pattern({ timeStyle: "short" }),
      T: pattern({ timeStyle: "medium" }),
      M: pattern({ month: "long", day: "numeric" }),
      Y: pattern({ year: "numeric", month: "long" }),
    },
  };
}

const cultureOfTag = /* @__PURE__ */ memoize((tag: string) => readCulture(tag));
const gregorianCultureOfTag = /* @__PURE__ */ memoize((tag: string) => readCulture(tag, "gregory"));

/** .NET's invariant culture. */
export function invariantDateCulture(): DateCulture {
  return {
    ...cultureOfTag("en-US"),
    era: "A.D.",
    patterns: {
      d: "MM/dd/yyyy",
      D: "dddd, dd MMMM yyyy",
      t: "HH:mm",
      T: "HH:mm:ss",
      M: "MMMM dd",
      Y: "yyyy MMMM",
    },
  };
}

/** The context's culture with its `symbols` laid over it, in its own calendar unless `gregorian`. */
export function dateCulture({ locale, tags: [tag], symbols }: Context, gregorian?: boolean): DateCulture {
  const culture =
    locale === "invariant" ? invariantDateCulture() : (gregorian ? gregorianCultureOfTag : cultureOfTag)(tag);
  return {
    ...culture,
    dateSeparator: symbols?.dateSeparator ?? culture.dateSeparator,
    timeSeparator: symbols?.timeSeparator ?? culture.timeSeparator,
  };
}
