import { calendarDay, dayLength } from "./calendar.js";

type Style = Intl.DateTimeFormatOptions;
type Parts = Intl.DateTimeFormatPart[];
type Width = "short" | "long";

/** `Intl` gives out no names or patterns, so they are read from what it prints for chosen instants. */
export interface Sampler {
  /** A Sunday morning whose month, day and hour have one digit, so that padding shows. */
  readonly sunday: number;
  /** An instant in each month of the calendar. */
  readonly months: number[];
  /** The parts of each instant. */
  partsAt(style: Style, times: number[]): Parts[];
  /** The parts of `sunday`. */
  partsOf(style: Style): Parts;
}

/** The text of the first part of this type, or nothing. */
export const partOf = (parts: Parts, type: string): string =>
  parts.find((part) => part.type === type)?.value ?? "";

const textOf = (parts: Parts): string => parts.map(({ value }) => value).join("");

/** Samples a locale in one calendar. */
export function createSampler(tags: string[], calendar: string): Sampler {
  const months: number[] = [];
  let sunday = 0;
  for (let week = 0; week < 53; week++) {
    const clock = new Date(Date.UTC(2023, 0, 1 + 7 * week, 4, 5, 6));
    const [, month, day] = calendarDay(clock, calendar);
    months[month - 1] = +clock;
    if (month < 10 && day < 10) sunday = +clock;
  }
  const partsAt = (style: Style, times: number[]): Parts[] => {
    const format = new Intl.DateTimeFormat(tags, {
      calendar,
      numberingSystem: "latn",
      timeZone: "UTC",
      ...style,
    });
    // Engines disagree about the kind of space, even between two methods of one formatter.
    return times.map((time) =>
      format.formatToParts(time).map(({ type, value }) => ({ type, value: value.replace(/\s/g, " ") })),
    );
  };
  return { sunday, months, partsAt, partsOf: (style) => partsAt(style, [sunday])[0] as Parts };
}

/** The days of the week, from Sunday. */
export function dayNames({ sunday, partsAt }: Sampler, weekday: Width): string[] {
  const week = [0, 1, 2, 3, 4, 5, 6].map((day) => sunday + day * dayLength);
  return partsAt({ weekday }, week).map(textOf);
}

/** The months as they stand alone, and as they are written beside a day. */
export function monthNames({ months, partsAt }: Sampler, month: Width): [string[], string[]] {
  // Some locales print a number in some layouts, where a name was asked for.
  const named = (names: string[]): string[] | undefined =>
    /\D/.test(names[0] as string) ? names : undefined;
  const beside = (style: Style): string[] | undefined =>
    named(partsAt({ month, ...style }, months).map((parts) => partOf(parts, "month")));
  const alone = partsAt({ month }, months).map(textOf);
  const genitive =
    beside({ weekday: "long", day: "numeric", year: "numeric" }) ?? beside({ day: "numeric" }) ?? alone;
  // Greek prints a lone month in the genitive, and has the nominative beside a year.
  const nominative =
    month === "long" && "" + alone === "" + genitive ? beside({ year: "numeric" }) : named(alone);
  return [nominative ?? genitive, genitive];
}

/** The words for before and after noon. */
export function dayPeriodNames({ sunday, partsAt }: Sampler, tags: string[]): [string, string] {
  // .NET has the full words, which Intl cuts to "AM" in Korean and Hebrew. There the field's name spells them.
  const spelled =
    /^(he|ko)\b/.test(tags[0] as string) &&
    Intl.DisplayNames &&
    new Intl.DisplayNames(tags, { type: "dateTimeField" }).of("dayPeriod")?.split("/");
  if (spelled && spelled.length === 2) return spelled as [string, string];
  const times = [sunday, sunday + dayLength / 2];
  return partsAt({ hour: "numeric", hour12: true }, times).map((parts) => partOf(parts, "dayPeriod")) as [
    string,
    string,
  ];
}
