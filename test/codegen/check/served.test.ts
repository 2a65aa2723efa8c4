import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generated } from "../../support/generate.js";

test.each([
  [
    { "es-ES": "ES", "es-419": "419" },
    { "es-MX": "419", "es-US": "419", es: "ES", "es-GQ": "ES" },
  ],
  [
    { es: "es", "es-419": "419", "es-MX": "MX" },
    { "es-MX": "MX", "es-Latn-MX": "MX", "es-AR": "419", "es-ES": "es" },
  ],
  [
    { "pt-BR": "BR", "pt-PT": "PT" },
    { "pt-AO": "PT", pt_MZ: "PT", pt: "BR" },
  ],
  [
    { "en-001": "001", "en-150": "150" },
    { "en-AU": "001", "en-DE": "150", "en-US": "en" },
  ],
  [
    { "zh-TW": "TW", "zh-HK": "HK" },
    { "zh-MO": "HK", "zh-Hant": "TW" },
  ],
  [
    { "sr-SP": "Сачувај", "sr-CS": "Sačuvaj" },
    { "sr-Cyrl": "Сачувај", sr: "Сачувај", "sr-Latn-RS": "Sačuvaj", "sr-CS": "Sačuvaj" },
  ],
  [{ sr: "Sačuvaj" }, { "sr-Latn": "Sačuvaj", "sr-RS": "Sačuvaj" }],
])("%j serve %j", async (texts, served) => {
  const { value } = await generated(
    Object.fromEntries(Object.entries({ en: "en", ...texts }).map(([locale, a]) => [locale, { a }])),
  );
  const ways =
    '[m.a({}, { locale: tag }), m.a({}, { locale: locale.matchLocale(tag) }), (await locale.load("messages", tag)).a()]';
  expect(
    value(`await Promise.all(${JSON.stringify(Object.keys(served))}.map(async (tag) => ${ways}))`),
  ).toEqual(Object.values(served).map((text) => [text, text, text]));
});

test("a missing message falls back on the parent locale", async () => {
  const { value } = await generated({
    en: { a: "en" },
    pt: { a: "pt" },
    "pt-PT": { a: "PT" },
    "pt-AO": { a: "" },
  });
  expect(value('m.a({}, { locale: "pt-AO" })')).toBe("PT");
});

test("a project with no such catalog ships none of it", async () => {
  const { path } = await generated(
    Object.fromEntries(["en", "en-GB", "es", "pt-PT", "zh-TW"].map((locale) => [locale, { a: "x" }])),
  );
  expect(readFileSync(path("i18n/locale/state.ts"), "utf8")).not.toContain("preferring");
});
