import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { createFormatter, date, duration, format, formatRich, formatWith } from "../../src/index.js";
import { generated } from "../support/generate.js";

// Berlin's clocks go from 02:00 to 03:00 on this day.
const before = Temporal.ZonedDateTime.from("2030-03-31T01:30[Europe/Berlin]");
const after = before.add({ hours: 1 });
const zones = ["Pacific/Kiritimati", "Pacific/Pago_Pago", "Europe/Berlin", undefined];

describe("Temporal", () => {
  test("a zoned one is in its own zone across summer time, unless another is asked for", () => {
    expect([before, after].map((at) => format("{0:HH:mm zzz} {0, time, short}", [at]))).toEqual([
      "01:30 +01:00 1:30 AM",
      "03:30 +02:00 3:30 AM",
    ]);
    expect(format("{0:HH:mm} {0, time, short} {0:u}", [after], { timeZone: "Asia/Tokyo" })).toBe(
      "10:30 10:30 AM 2030-03-31 01:30:00Z",
    );
    expect(format("{0:o}", [after.withTimeZone("+05:45")])).toBe("2030-03-31T07:15:00.0000000+05:45");
  });

  test("an instant prints as a Date does", () => {
    const template = "{0} {0:o} {0:D} {0, date, long} {0, time, full} {0:dd|MM}";
    for (const timeZone of zones)
      for (const { epochMilliseconds } of [before, after])
        expect(
          format(template, [Temporal.Instant.fromEpochMilliseconds(epochMilliseconds)], { timeZone }),
        ).toBe(format(template, [new Date(epochMilliseconds)], { timeZone }));
  });

  test.each(zones)("a plain one is not shifted in %s, even to an hour that the zone skips", (timeZone) => {
    const values = {
      day: Temporal.PlainDate.from("2030-05-17").withCalendar("gregory"),
      time: Temporal.PlainTime.from("02:30:05.25"),
      both: Temporal.PlainDateTime.from("2030-03-31T02:30"),
    };
    const template =
      "{day}|{day:D}|{day, date, medium}|{time}|{time:HH:mm:ss.ff}|{time, time, short}|{both}|{both:s}";
    expect(format(template, values, { timeZone })).toBe(
      "5/17/2030|Friday, May 17, 2030|May 17, 2030|2:30:05 AM|02:30:05.25|2:30 AM|3/31/2030 2:30:00 AM|2030-03-31T02:30:00",
    );
  });

  test.each([
    [Temporal.PlainDate.from("2030-05-17"), [":g", ":HH:mm", ", time", ", date, ::yMdB"]],
    [Temporal.PlainTime.from("02:30"), [":d", ":dddd", ", date", ":relative"]],
    [Temporal.PlainDateTime.from("2030-05-17T02:30"), [":o", ":u", ":zzz", ", time, long"]],
  ])("a field that %s lacks is an error", (value, formats) => {
    for (const written of formats)
      expect(() => format(`{d${written}}`, { d: value })).toThrow("Pass a date with those fields for '{d}'");
  });

  test("its other types are no dates, and none is an element of rich text", () => {
    for (const d of [Temporal.PlainYearMonth.from("2030-05"), Temporal.Duration.from("PT1H")])
      expect(() => format("{d:t}", { d })).toThrow("Pass a Date");
    expect(formatRich("{a} {b}", { a: before.toPlainDate(), b: duration(1000) }, {})).toEqual([
      "3/31/2030 00:00:01",
    ]);
  });

  test("accessors and literals take the polyfill's types", async () => {
    const app = await generated(
      { en: { a: "{at:t} {day, date} {t:duration} ({t:mm\\:ss}) {at:relative}" } },
      { syntax: "composite" },
    );
    app.link("temporal-polyfill");
    app.write({
      "main.ts": `import { Temporal } from "temporal-polyfill"; import { duration, format } from "bracework"; import * as m from "./i18n/messages.js";
        const now = Temporal.ZonedDateTime.from("${before}");
        const args = { at: now.add({ hours: 1 }), day: now.toPlainDate(), t: duration(Temporal.Duration.from("PT90S")) };
        export default [m.a(args, { now }), format("{at:t} {day, date} {t:duration} ({t:mm\\\\:ss}) {at:relative}", args, { now })];
        // @ts-expect-error
        () => m.a({ ...args, day: now.toPlainDate().toPlainYearMonth() });`,
    });
    expect(app.tsc(["--skipLibCheck"])).toBe("");
    expect(app.value("printed", 'import printed from "./main.js";')).toEqual(
      Array(2).fill("3:30 AM Mar 31, 2030 1 minute, 30 seconds (01:30) in 1 hour"),
    );
  });
});

describe("date()", () => {
  test.each([
    ["2030-05-17", "5/17/2030"],
    ["2030-05-17 09:30", "5/17/2030 9:30:00 AM"],
    ["09:30:01,5", "9:30:01 AM"],
    ["2030-05-17T09:30:00.123456Z", "5/16/2030 10:30:00 PM"],
    ["2030-05-17T09:30+02", "5/16/2030 8:30:00 PM"],
    ["2030-05-17T09:30-0530", "5/17/2030 4:00:00 AM"],
    [0, "12/31/1969 1:00:00 PM"],
  ])("%s", (value, text) => {
    expect(format("{0}", [date(value)], { timeZone: "Pacific/Pago_Pago" })).toBe(text);
  });

  test.each([
    "",
    "2030-02-30",
    "2030-13-01",
    "17/05/2030",
    "2030-05-17Z",
    "2030-05-17T24:00",
    "2030-05-17T09:30+99",
    "2030",
    NaN,
    1e16,
    null,
  ])("%j is refused", (value) => {
    expect(() => date(value)).toThrow("Pass date() milliseconds, or a real date");
  });
});

describe("relative", () => {
  const now = new Date("2030-03-30T22:00:00Z");
  const options = { now, timeZone: "Europe/Berlin" };
  const [minute, hour, day] = [60_000, 3_600_000, 86_400_000];

  test.each([
    [400, "now"],
    [-30_000, "30 seconds ago"],
    [59.8 * minute, "in 1 hour"],
    [3 * hour - 5, "in 3 hours"],
    [-day, "yesterday"],
    // The night is an hour short, so this is midnight.
    [day, "in 2 days"],
    [-3 * day, "3 days ago"],
    [-14 * day, "2 weeks ago"],
    [-40 * day, "last month"],
    [-360 * day, "11 months ago"],
    [-480 * day, "2 years ago"],
  ])("%d ms is %s", (shift, text) => {
    expect(format("{0:relative}", [new Date(+now + shift)], options)).toBe(text);
  });

  test("a plain date counts in days, in the reader's zone and language", () => {
    const days = [date("2030-03-30"), date("2030-03-31")];
    expect(format("{0:list:relative|, }", [days], options)).toBe("today, tomorrow");
    expect(
      createFormatter({ now: +now, timeZone: "Asia/Tokyo", locale: "de" }).format("{0:list:relative|, }", [
        days,
      ]),
    ).toBe("gestern, heute");
  });

  test("with no now it is the clock, and a wrong now is an error", () => {
    expect(format("{0:relative}", [new Date(Date.now() - 2 * hour)])).toBe("2 hours ago");
    expect(() => format("{0:relative}", [now], { now: "today" })).toThrow("Pass a valid Date for '{now}'");
  });
});

describe("duration()", () => {
  test.each([
    [{ hours: 1, minutes: 5 }, "en", "1 hour, 5 minutes|01:05:00|1:05:00"],
    [{ weeks: 1, hours: 0.5 }, "de", "7 Tage, 30 Minuten|7.00:30:00|7:0:30:00"],
    [-1500, "de", "-1 Sekunde, 500 Millisekunden|-00:00:01.5000000|-0:00:01,5"],
    [0, "en", "0 seconds|00:00:00|0:00:00"],
    [Temporal.Duration.from("PT90M0.0000012S"), "en", "1 hour, 30 minutes|01:30:00.0000012|1:30:00.0000012"],
  ])("%j in %s", (value, locale, text) => {
    expect(format("{0:duration}|{0}|{0:g}", [duration(value)], { locale })).toBe(text);
  });

  test.each([
    [{ months: 1 }],
    [Temporal.Duration.from("P1Y")],
    [{ hours: 1, minute: 5 }],
    [{}],
    [NaN],
    ["5"],
    [null],
  ])("%j is refused", (value) => {
    expect(() => duration(value)).toThrow("Pass duration()");
  });

  test("a format that TimeSpan refuses names the fix", () => {
    expect(() => format("{0:hh:mm}", [duration(1)])).toThrow("a backslash before any other character");
    expect(() => format("{0:N2}", [duration(1)])).toThrow("no field of a duration");
  });
});

test("an object prints itself under any .NET format, padded and escaped like any value", async () => {
  const own = "{ [formatWith]: (format, { locale, currency }) => `<${format} ${locale} ${currency}>` }";
  const template = "{x} {x,16:C2} {x:d} {x:yyyy}";
  const text = "< de EUR>      <C2 de EUR> <d de EUR> <yyyy de EUR>";
  const x = new Function("formatWith", `return ${own}`)(formatWith);
  const options = { locale: "de", currency: "EUR" };
  expect(format(template, { x }, options)).toBe(text);
  expect(createFormatter({ escape: "html" }).format("{x}", { x }, options)).toBe("&lt; de EUR&gt;");
  expect(() => format("{x, number}", { x })).toThrow("Pass a number");
  const { value } = await generated(
    { en: { a: "{x}", b: "{x,16:C2} {x:d} {y:yyyy}" } },
    { syntax: "icu", currency: "EUR" },
  );
  const steps = `import { formatWith } from "bracework"; const x = ${own}; locale.setLocale("de");`;
  expect(value('m.a({ x }) + " " + m.b({ x, y: x })', steps)).toBe(text);
});
