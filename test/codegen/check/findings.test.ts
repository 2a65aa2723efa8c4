import { expect, test } from "vitest";
import { findingsOf } from "../../support/generate.js";

const plural = (branches) => `{n, plural, ${branches}}`;

test.each([
  ["Gate {gate}", "es", "Puerta {puerta}", "unknown-argument", 16, /'puerta'.*'gate'/],
  ["{user.name} {city}", "es", "{city} {user.nmae}", "unknown-argument", 16, /Did you mean 'user.name'/],
  ["Plain", "es", '"{a}" "{a}"', "unknown-argument", 11, /extraArguments/],
  ["{a}", "es", "x {a", "invalid-translation", 11, /Add '}'/],
  ["{a}", "es", "{a, number, ::unit/cubit}", "invalid-translation", 9, /cubit/],
  ["{xs:list}", "es", "{xs}", "incompatible-argument", 9, /array/],
  ["{d:t}", "es", "{d:N2}", "incompatible-argument", 9, /Date/],
  ["{a}", "es", "{a:list}", "incompatible-argument", 9, /string/],
  ["{g, select, a {} b {}}", "es", "{g, select, a {x}}", "incompatible-argument", 9, /'other'/],
  ["{a} {b}", "es", "{b}", "dropped-placeholder", 9, /'a'/],
  [plural("one {#} other {#}"), "ja", plural("other {many}"), "dropped-placeholder", 9, /'n'/],
  [
    plural("one {#} other {#}"),
    "ru",
    plural("one {#} few {#} other {#}"),
    "missing-plural-category",
    9,
    /Russian.*'many'/,
  ],
  [
    plural("one {#} other {#}"),
    "de",
    plural("zero {leer} one {#} other {#}"),
    "unreachable-plural-category",
    9,
    /German never picks 'zero'.*'=0'/,
  ],
  ["Text", "de", "", "missing-key", 9, /empty/],
])("%s against %s %s", async (base, locale, translation, code, column, message) => {
  const findings = await findingsOf(
    { en: { k: base }, [locale]: { k: translation } },
    { syntax: "composite" },
  );
  expect(findings).toMatchObject([
    {
      code,
      key: "k",
      locale,
      line: 2,
      column,
      file: expect.stringContaining(`${locale}.json`),
      message: expect.stringMatching(message),
    },
  ]);
});

test.each([
  [plural("one {#} other {#}"), "ja", plural("other {#冊}")],
  [plural("=1 {one} other {#}"), "fr", plural("one {#} other {#}")],
  [plural("one {a} other {b}"), "ja", "なし"],
  ["{a}", "de", "{a, select, x {} other {}}"],
])("%s against %s %s is fine", async (base, locale, translation) => {
  expect(await findingsOf({ en: { k: base }, [locale]: { k: translation } })).toEqual([]);
});

test("missing and stale keys, with a hint, and none for a region that its language covers", async () => {
  const findings = await findingsOf({
    en: { title: "a", body: "b" },
    de: { titel: "a", body: "b" },
    "en-GB": { body: "c" },
  });
  expect(findings).toMatchObject([
    { code: "stale-key", key: "titel", message: expect.stringContaining("Did you mean 'title'?") },
    { code: "missing-key", key: "title", locale: "de" },
  ]);
});

test("a translation may select on an extra boolean, and is told when its select is read as text", async () => {
  const catalogs = { en: { k: "Left {0}" }, de: { k: "{0} {f, select, true {y} false {n}}" } };
  const extraArguments = { k: { f: "boolean" } };
  expect(await findingsOf(catalogs, { extraArguments, syntax: "composite" })).toEqual([]);
  expect(await findingsOf(catalogs, { extraArguments })).toMatchObject([
    { code: "other-syntax", locale: "de" },
  ]);
});

test("an empty base file does not make a translation the base", async () => {
  await expect(findingsOf({ en: "", de: { k: "x" } })).rejects.toThrow("no messages in en");
});

test("faults of the base", async () => {
  const en = { zero: plural("zero {Empty} one {#} other {#}"), quote: "Shelf '{label}'", price: "{p:C}" };
  const codes = async (config) =>
    (await findingsOf({ en, "en-GB": { price: "{p:C}" } }, config)).map(({ code }) => code);
  expect(await codes({})).toEqual(["unreachable-plural-category", "hidden-placeholder", "currency-not-set"]);
  expect(await codes({ currency: "EUR" })).not.toContain("currency-not-set");
});

test.each(["{a:N0} {a:t}", "{a} {a.b}", "{a:N0} {a:list}", "{g, select, a {}} {g, select, b {}}"])(
  "no argument fits %s",
  async (k) => {
    expect(await findingsOf({ en: { k } })).toMatchObject([
      { severity: "fatal", message: expect.stringContaining("No value fits") },
    ]);
  },
);

test.each([
  [{ literal: ["titel"] }, "Did you mean 'title'?"],
  [{ types: { title: { nmae: "string" } } }, "Did you mean 'name'?"],
  [{ types: { title: { n: "string[]" } } }, "cannot print"],
  [{ types: { title: { n: "string" } } }, "cannot print"],
  [{ types: { title: { name: "string[]" } } }, "cannot print"],
  [{ types: { title: { name: "string | undefined" } } }, "cannot print"],
  [{ baseLocal: "en" }, "Did you mean 'baseLocale'?"],
  [{ syntax: "icuu" }, "Did you mean 'icu'?"],
  [{ symbols: { decimals: "," } }, "Did you mean 'decimal'?"],
  [{ rich: "yes" }, "true or false"],
  [{ timeZone: "Mars" }, "time zone"],
  [{ defaults: { number: "yyyy" } }, "defaults.number"],
  [{ formats: "missing.ts" }, "does not exist"],
])("the config %j is refused", async (config, message) => {
  await expect(findingsOf({ en: { title: "{name} {n:N0}" } }, config)).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringContaining(message),
  });
});
