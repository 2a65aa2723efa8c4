/** What a placeholder may be given, and what it says of the rest. */
import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { createFormatter, format, formatRich } from "../../src/index.js";

test("inherited data is read, and no method or part of Object.prototype", () => {
  expect(format("{name}: {message}", new TypeError("no"))).toBe("TypeError: no");
  expect(format("{m.size} {m.a}", { m: new Map([["a", 2]]) })).toBe("1 2");
  expect(format("{m.size}", { m: new Map([["size", "XL"]]) })).toBe("XL");
  expect(format("{a}", Object.create({ a: "inherited" }))).toBe("inherited");
  expect(format("{a}", new Proxy({}, { get: (_, key) => key }))).toBe("a");
  for (const template of [
    "{constructor.name}",
    "{e.constructor.name}",
    "{__proto__}",
    "{e.toString}",
    "{m.get}",
  ])
    expect(() => format(template, { e: new Error("x"), m: new Map() })).toThrow(
      expect.objectContaining({ code: "missing-argument" }),
    );
});

test.each(["2030-05-17", { year: 2030 }])(
  "a format for either kind says what it takes in place of %j",
  (t) => {
    expect(() => format("{t:d}", { t })).toThrow("Pass a Date or a number for '{t}'");
  },
);

test("a named format is called with null and undefined, unless it fails on them", () => {
  const { format } = createFormatter({
    formats: { dash: (value) => value ?? "–", shout: (value) => value.toUpperCase() },
  });
  expect(format("{a:dash} {b.c:dash} {xs:list:dash|,}", { a: null, b: { c: undefined }, xs: [null] })).toBe(
    "– – –",
  );
  expect(format("[{a:shout}]", { a: null })).toBe("[]");
  for (const [template, args] of [
    ["{a:dash}", {}],
    ["{b.c:dash}", { b: {} }],
    ["{a:shout}", { a: undefined }],
  ])
    expect(() => format(template, args)).toThrow(expect.objectContaining({ code: "missing-argument" }));
});

test("a void tag needs no slash, and without a handler stays text", () => {
  expect(formatRich("a<br>b", {}, { br: () => 1 })).toEqual(["a", 1, "b"]);
  expect(formatRich("<b>a<br>b</b>", {}, { b: (children) => children })).toEqual([["a<br>b"]]);
});

test("Hawaiian's short date has a numeric month", () => {
  expect(format("{d:d}", { d: new Date("2020-03-04") }, { locale: "haw", timeZone: "UTC" })).toBe("4/3/2020");
});

test.each([
  ...[
    "jjj",
    "jjjjj",
    "Jmm",
    "h:mm a",
    "yyyy.MM.dd",
    "EEE, MMM d, ''yy",
    "h 'o''clock' a",
    "eeee",
    "EEEEEE",
  ].map((skeleton) => `{d, date, ::${skeleton}}`),
  ...[".00/@##", ".##/@@@r", ".00/@@@s", "currency/usd", "precision-integer/w"].map(
    (skeleton) => `{n, number, ::${skeleton}}`,
  ),
  "{g, select, \u200ea {A} \u200fother {B}}",
  "{\u200en,\u0085number}",
])("%j prints as in FormatJS", (template) => {
  const args = { d: new Date(2020, 2, 4, 16, 5), n: 1234.5, g: "a" };
  expect(createFormatter({ syntax: "icu" }).format(template, args)).toBe(
    new IntlMessageFormat(template, "en-US").format(args).replace(/\s/g, " "),
  );
});
