import { describe, expect, test } from "vitest";
import { generated } from "../../support/generate.js";

describe("locales", () => {
  const catalogs = {
    en: {
      hi: "Hello",
      only: "{n, plural, one {# file} other {# files}}, {xs:list}",
      day: "{d:d} {n:N1}",
      blank: "Text",
      none: "",
    },
    "de.json": { hi: "Hallo", day: "am {d:d}", blank: "" },
    "de-AT": { hi: "Servus" },
    ru: { hi: "Привет" },
    zh: { hi: "你好", blank: "文" },
    "zh-TW": { hi: "妳好" },
    "pt-BR": { hi: "Olá" },
  };

  test("text falls back, and numbers and dates follow the tag", async () => {
    const { value } = await generated(catalogs, { timeZone: "UTC" });
    expect(
      value(
        `["de-AT", "de-CH", "DE", "pt", "zh-Hant-HK", "zh-SG", "fr", "invariant"].map((locale) => m.hi({}, { locale }))`,
      ),
    ).toEqual(["Servus", "Hallo", "Hallo", "Olá", "妳好", "你好", "Hello", "Hello"]);
    expect(
      value(`["de-AT", "en-GB", "ru"].map((locale) => m.day({ d: new Date(1e11), n: 1234 }, { locale }))`),
    ).toEqual(["am 03.03.1973", "03/03/1973 1,234.0", "03.03.1973 1\u00a0234,0"]);
    expect(
      value(
        `[m["only"]({ n: 21, xs: ["a", "b"] }, { locale: "ru" }), m.blank({}, { locale: "de" }), m.blank({}, { locale: "zh-TW" }), m.none()]`,
      ),
    ).toEqual(["21 files, a and b", "Text", "Text", ""]);
  });

  test("setLocale takes a tag, options or a function, and load keeps out of it", async () => {
    const { value } = await generated(catalogs);
    const steps = `
      const seen = [locale.getLocale(), locale.baseLocale];
      const args = { d: new Date(0), n: 1 };
      const [british, austrian] = [await locale.load("messages", "en-GB"), await locale.load("messages", "de-AT")];
      locale.setLocale("ru"); seen.push(m.hi(), m.hi({}, { locale: "de" }), british.hi(), austrian.hi(), austrian.blank());
      locale.setLocale({ locale: "de-CH", timeZone: "America/Lima" }); seen.push(locale.getLocale(), m.day(args), m.day(args, { locale: "en" }));
      seen.push(british.day({ d: new Date(1e9), n: 1 }, { timeZone: "UTC" }));
      let current; locale.setLocale(() => current); seen.push(m.hi()); current = "zh"; seen.push(m.hi());
      try { locale.setLocale("not a tag"); } catch (error) { seen.push(error.code, m.hi()); }
      await locale.load("nothing", "de").catch((error) => seen.push(error.name));`;
    expect(value("seen", steps)).toEqual([
      "en",
      "en",
      "Привет",
      "Hallo",
      "Hello",
      "Servus",
      "Text",
      "de-CH",
      "am 31.12.1969",
      "12/31/1969 1.0",
      "12/01/1970 1.0",
      "Hello",
      "你好",
      "invalid-option",
      "你好",
      "FormatError",
    ]);
    const wishes = [
      "fr-CH, fr;q=0.9, de;q=0.8, ru;q=0.85",
      ["ja", "pt-PT"],
      "de;q=0, *",
      "!!, de_at",
      null,
      "",
    ];
    expect(value(`${JSON.stringify(wishes)}.map(locale.matchLocale)`)).toEqual([
      "ru",
      "pt-BR",
      "en",
      "de-AT",
      "en",
      "en",
    ]);
  });

  test("keepBlanks prints an empty translation", async () => {
    expect((await generated(catalogs, { keepBlanks: true })).value('m.blank({}, { locale: "de-AT" })')).toBe(
      "",
    );
  });
});
