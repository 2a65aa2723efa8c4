import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { printOther } from "../formattable.js";
import type { Printer } from "../printer.js";
import { type CalendarDay, calendarDay } from "./calendar.js";
import { type DateCulture, dateCulture } from "./culture.js";
import { type Dated, hasDay, hasTime, isDate, momentOf, rejectPlain } from "./kind.js";
import { type DateField, tokenizeDate } from "./pattern.js";
import { type DateLayout, dateLayout } from "./standard.js";
import { zoneOffset } from "./zone.js";

function pad(value: number, width: number): string {
  if (value < 0) return "-" + pad(-value, width);
  const text = "" + value;
  return text.length < width ? text.padStart(width, "0") : text;
}

/** The text of one field. The UTC fields of `clock` hold the local time, `offset` minutes ahead of UTC. */
function fieldText(
  { letter, width, genitive }: DateField,
  clock: Date,
  date: CalendarDay,
  offset: number,
  culture: DateCulture,
): string {
  const digits = width > 1 ? 2 : 1;
  const nameWidth = width > 3 ? 1 : 0;
  switch (letter) {
    case "y":
      return pad(width > 2 ? date[0] : date[0] % 100, width);
    case "M":
      return width > 2
        ? ((genitive ? culture.genitiveMonths : culture.months)[nameWidth][date[1] - 1] as string)
        : pad(date[1], width);
    case "d":
      return width > 2 ? (culture.days[nameWidth][clock.getUTCDay()] as string) : pad(date[2], width);
    case "H":
      return pad(clock.getUTCHours(), digits);
    case "h":
      return pad(clock.getUTCHours() % 12 || 12, digits);
    case "m":
      return pad(clock.getUTCMinutes(), digits);
    case "s":
      return pad(clock.getUTCSeconds(), digits);
    case "f":
    case "F": {
      const fraction = (pad(clock.getUTCMilliseconds(), 3) + "0000").slice(0, width);
      return letter === "f" ? fraction : fraction.replace(/0+$/, "");
    }
    case "t":
      return culture.dayPeriods[clock.getUTCHours() < 12 ? 0 : 1].slice(0, width > 1 ? undefined : 1);
    case "g":
      return culture.era;
    case "/":
      return culture.dateSeparator;
    case ":":
      return culture.timeSeparator;
    default: {
      const size = Math.abs(offset);
      const whole = letter === "K" || width > 2;
      const hours = (offset < 0 ? "-" : "+") + pad(Math.floor(size / 60), whole ? 2 : width);
      return whole ? hours + ":" + pad(size % 60, 2) : hours;
    }
  }
}

const lacks = (plain: string, letter: string = " "): boolean =>
  ("zK" + (hasDay(plain) ? "" : "dMyg") + (hasTime(plain) ? "" : "fFhHmst")).includes(letter);

/** `pattern` is what an object that prints itself is given. */
function layoutPrinter(pattern: string, layoutIn: typeof dateLayout): Printer {
  const compile = memoize((context: Context) => {
    const layout = layoutIn(pattern, context);
    return [tokenizeDate(layout.pattern), layout.culture, layout.utc] as const;
  });
  return (value, context, name) => {
    if (!isDate(value)) return printOther(value, context, name, "a Date", pattern);
    const [time, plain] = momentOf(value, name);
    const [tokens, culture, utc] = compile(context);
    const { timeZone } = context;
    // A zoned date stays in its own zone, unless one is asked for.
    const own = timeZone ? undefined : (value as Dated).offsetNanoseconds;
    const offset = utc || plain ? 0 : own === undefined ? zoneOffset(time, timeZone) : Math.trunc(own / 6e10);
    const clock = new Date(time + offset * 60_000);
    // At the ends of its range, the offset can take a date out of it.
    momentOf(clock, name);
    const date = calendarDay(clock, culture.calendar);
    let text = "";
    for (const token of tokens) {
      if (plain && (utc || lacks(plain, (token as DateField).letter))) rejectPlain(value, name);
      const piece = typeof token === "string" ? token : fieldText(token, clock, date, offset, culture);
      // An `F` with nothing to show takes the point before it away too.
      if (piece || (token as DateField).letter !== "F") text += piece;
      else if (text.endsWith(".")) text = text.slice(0, -1);
    }
    return text;
  };
}

/** The printer of a standard or custom .NET date format. A bad format throws when it prints. */
export const datePrinter = (pattern: string): Printer => layoutPrinter(pattern, dateLayout);

/** It names the culture's patterns, so that a bare placeholder brings in no other standard format. */
function generalLayout(letters: string, context: Context): DateLayout {
  const culture = dateCulture(context);
  return {
    culture,
    utc: false,
    pattern: [...letters].map((letter) => culture.patterns[letter as "d"]).join(" "),
  };
}

/** A date with no format: `G`, or the half of it that a plain date or time has. */
export function bareDatePrinter(): Printer {
  const printerOf = memoize((letters: string) => layoutPrinter(letters, generalLayout));
  return (value, context, name) => {
    const [, plain = "-:"] = momentOf(value, name);
    return printerOf((hasDay(plain) ? "d" : "") + (hasTime(plain) ? "T" : ""))(value, context, name);
  };
}
