/** Layouts and spellings that particular tools use. */
import { describe, expect, test } from "vitest";
import { type Result, read } from "../../support/read.js";

const localesOf = ({ bundles }: Result): Record<string, string[]> =>
  Object.fromEntries(bundles.map(({ name, catalogs }) => [name, [...catalogs.keys()]]));

describe("layouts", () => {
  test.each([
    ["base/app.json", "de/app.json", "app"],
    ["default.json", "de.json", "messages"],
    ["app.source.json", "app.de.json", "app"],
    ["en.json", "translations/de.json", "messages"],
    ["source/app.json", "translations/de/app.json", "app"],
    ["strings.json", "de.json", "messages"],
    ["en.default.json", "de.json", "messages"],
    ["English.json", "Deutsch.json", "messages"],
    ["english/app.json", "german/app.json", "app"],
    ["app.i18n.json", "app_de.i18n.json", "app.i18n"],
    ["lang-en/app.json", "lang-de/app.json", "app"],
  ])("%s is the base of %s", async (base, german, bundle) => {
    const result = await read({ [base]: { a: "Oar" }, [german]: { a: "Ruder" } });
    expect(localesOf(result)).toEqual({ [bundle]: ["en", "de"] });
  });

  test("a base is not joined to translations where two could be meant", async () => {
    const result = await read({
      "a/app.en.json": { a: "A" },
      "b/app.en.json": { a: "A" },
      "c/app.de.json": { a: "B" },
    });
    expect(localesOf(result)).toEqual({ "a/app": ["en"], "b/app": ["en"] });
    expect(result.places).toEqual(["skipped-file c/app.de.json:1:1"]);
  });

  test("British English does not displace base/", async () => {
    const result = await read({ "base/app.json": { a: "Color" }, "en-rGB/app.json": { a: "Colour" } });
    expect(localesOf(result)).toEqual({ app: ["en", "en-GB"] });
  });

  test("other spellings of a locale", async () => {
    const files = ["enUS", "jp", "sr@ijekavianlatin"].map((name) => [name + ".json", { a: "A" }]);
    expect(localesOf(await read(Object.fromEntries(files)))).toEqual({
      messages: ["en-US", "ja", "sr-Latn-ijekavsk"],
    });
  });

  test("keys that are phrases are the base", async () => {
    const result = await read({
      "de.json": { "Row {n}": "Reihe {n}" },
      "fr.json": { "All aboard": "À bord" },
    });
    expect(result.messages("en")).toEqual({ "Row {n}": "Row ‹n›", "All aboard": "All aboard" });
  });

  test("a variant beside other locales is a locale", async () => {
    const files = ["en", "de", "de_bavaria", "my-account"].map((name) => [name + ".json", { a: "A" }]);
    expect(localesOf(await read(Object.fromEntries(files)))).toEqual({
      messages: ["en", "de", "de-bavaria"],
      "my-account": ["en"],
    });
  });

  test("among many locales, an unknown code is one too", async () => {
    const files = "en de fr es it pl ru ja isv app".split(" ").map((name) => [name + ".json", { a: "A" }]);
    const locales = localesOf(await read(Object.fromEntries(files)));
    expect(Object.keys(locales)).toEqual(["app", "messages"]);
    expect(locales.messages).toContain("isv");
  });

  test("a column may name its region or script in words", async () => {
    const result = await read({ "a.csv": "key,English,Portuguese (Brazil),Chinese (Simplified)\na,A,B,C" });
    expect(localesOf(result)).toEqual({ a: ["en", "pt-BR", "zh-Hans"] });
  });
});
