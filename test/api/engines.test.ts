/** Engines with a part of `Intl` missing, as React Native's is. Each case is a process, as the library remembers what it builds. */
import { expect, test } from "vitest";
import { generated } from "../support/generate.js";
import { project } from "../support/project.js";

const without = (...names) => names.map((name) => `delete Intl.${name};`).join("");

function printed(before, ...calls) {
  const results = calls.map(
    (call) => `(() => { try { return ${call}; } catch (error) { return [error.name, error.message]; } })()`,
  );
  return project().evaluate(
    `${before} const { format } = await import("bracework"); const d = new Date("2030-05-17T23:30:00Z"); done([${results}]);`,
  );
}

test("with no Intl.Locale, a tag still finds its catalog", async () => {
  const locales = ["en", "de", "zh", "zh-TW", "pt-BR", "pt-PT", "sr-Latn"];
  const { value } = await generated(
    Object.fromEntries(locales.map((locale) => [locale, { a: `in ${locale}` }])),
  );
  const served = {
    "de-DE": "de",
    de_AT: "de",
    "zh-Hant": "zh-TW",
    "zh-HK": "zh-TW",
    "zh-CN": "zh",
    "pt-AO": "pt-PT",
    "sr-RS": "en",
    fr: "en",
  };
  const tags = JSON.stringify(Object.keys(served));
  expect(
    value(`${tags}.map((tag) => [m.a({}, { locale: tag }), locale.matchLocale(tag)])`, without("Locale")),
  ).toEqual(Object.values(served).map((locale) => [`in ${locale}`, locale]));
});

test("formats need no Intl.Locale, Segmenter or DisplayNames", () => {
  const calls = [
    'format("{n:C} {n, number}", { n: 1 }, { locale: "de-DE" })',
    'format("{d:U}", { d }, { locale: "th" })',
    'format("{s:substr(1,3)}", { s: "a🇩🇪e\u0301👨‍👩‍👧b" })',
    'format("{d:HH:mm}", { d }, { locale: "ko", timeZone: "UTC" })',
  ];
  expect(printed(without("Locale", "Segmenter", "DisplayNames"), ...calls)).toEqual(printed("", ...calls));
  expect(printed("", calls[2])).toEqual(["🇩🇪e\u0301👨‍👩‍👧"]);
});

test("a zone needs no offset names", () => {
  const older = `Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, { construct(Format, given) {
    if (given[1]?.timeZoneName === "longOffset") throw new RangeError("Invalid timeZoneName"); return new Format(...given); } });`;
  const zones = ["Asia/Kathmandu", "Pacific/Kiritimati", "Pacific/Pago_Pago"];
  expect(
    printed(older, ...zones.map((zone) => `format("{d:dd HH:mm zzz}", { d }, { timeZone: "${zone}" })`)),
  ).toEqual(["18 05:15 +05:45", "18 13:30 +14:00", "17 12:30 -11:00"]);
});

test.each([
  ["PluralRules", 'format("{n, plural, other {#}}", { n: 1 })'],
  ["PluralRules", 'format("{n:p:a|b}", { n: 1 })'],
  ["ListFormat", 'format("{xs:list}", { xs: [1] })'],
  ["Locale", 'format("{n:C}", { n: 1 }, { locale: "de" })'],
])("with no Intl.%s, %s names the polyfill", (name, call) => {
  expect(printed(without(name), call)).toEqual([
    ["FormatError", expect.stringContaining(`@formatjs/intl-${name.toLowerCase()}`)],
  ]);
});

test("numbers need no formatToParts, which Hermes lacks on iOS", () => {
  const template = "{0:N2}~{1:C}~{2:P1}~{3:#,0.0}~{4:E1}~{5, number, ::currency/EUR}~{6, number, percent}";
  const values = [-1234567.5, -1234.5, -0.25, 1234.5, 1500, 1234.5, 0.5];
  const texts = ["en", "de-CH", "hi", "ar-EG", "tr", "fr-SN"].map(
    (locale) => `format("${template}", [${values}], { locale: "${locale}" })`,
  );
  const read = ["en", "de", "ar-EG"].map(
    (locale) =>
      `unformat("${template}", format("${template}", [${values}], { locale: "${locale}" }), { locale: "${locale}" })`,
  );
  const hermes = `${without("NumberFormat.prototype.formatToParts")} const { unformat } = await import("bracework");`;
  const results = printed(hermes, ...texts, ...read.map((call) => `Object.values(${call})`));
  expect(results[0]).toBe("-1,234,567.50~-$1,234.50~-25.0%~1,234.5~1.5E+003~€1,234.50~50%");
  expect(results).toEqual([...printed("", ...texts), values, values, values]);
});
