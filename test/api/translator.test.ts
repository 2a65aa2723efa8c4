import { expect, test } from "vitest";
import { createTranslator, translation } from "../../src/index.js";
import { generated } from "../support/generate.js";

const plural = (one, other) => `{n, plural, one {# ${one}} other {# ${other}}}`;
const catalogs = {
  en: {
    hi: "Hi {name}",
    cart: { items: plural("item", "items"), all: "{xs:list} {n:N1}" },
    steps: ["One", "Two"],
    then: "Then",
  },
  de: { hi: "Hallo {name}", cart: { items: plural("Ding", "Dinge") }, steps: ["Eins"], then: "" },
  "de-AT": { hi: "Servus {name}" },
  fr: { hi: "Salut {nmae}", then: "Puis {" },
  "es-ES": { hi: "Hola {name}", then: "Luego" },
  "es-419": { hi: "Buenas {name}", then: "Después" },
  "es-MX": { hi: "Qué onda {name}" },
  ru: {},
};

test("keys, arguments and fallback are as in generated code", async () => {
  const t = createTranslator(catalogs, { baseLocale: "en" });
  const args = { name: "Ada", n: 21, xs: ["a", "b"] };
  const calls = [undefined, "de", "de-AT", "de_CH", "fr", "es", "es-AR", "es-MX", "ru", "ja"].flatMap(
    (locale) =>
      ["hi", "cart.items", "cart.all", "steps.0", "steps.1", "then"].map((key) => [key, args, { locale }]),
  );
  const { value } = await generated(
    { ...catalogs, ru: { other: "x" } },
    { lookup: true, syntax: "composite" },
  );
  const printed = calls.map((call) => t(...call));
  expect(printed).toEqual(
    value(
      `${JSON.stringify(calls)}.map((call) => t(...call))`,
      'import { t } from "./i18n/messages.lookup.js";',
    ),
  );
  expect(printed).toEqual(expect.arrayContaining(["Servus Ada", "21 Dinge", "Buenas Ada", "a and b 21,0"]));
});

test("a translator follows its settings", () => {
  const en = { hi: "Hi {name}" };
  const t = createTranslator(
    { en, de: translation(en, { hi: "Hallo {name:N1}" }) },
    { baseLocale: "en", locale: "de", escape: "html" },
  );
  expect([t("hi", { name: 1 }), t("hi", { name: "<" })]).toEqual(["Hallo 1,0", "Hi &lt;"]);
});

test.each([
  [
    () => createTranslator(catalogs, { baseLocale: "en" })("constructor"),
    "Pass the key of a message, not 'constructor'",
  ],
  [() => createTranslator(catalogs, { baseLocale: "en" })("hi", {}, { locale: "de" }), "for '{name}'"],
  [() => createTranslator(catalogs, { baseLocale: "it" }), "Make baseLocale one of en, de"],
  [() => createTranslator({ en: { a: { b: 1 } } }, { baseLocale: "en" }), "Make the message 'a.b' a string"],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("onProblem hears of each call that falls back from a faulty translation", () => {
  const heard = [];
  const base = { hi: "Hi {name}", pet: "{pet?.name}", a: "A", b: "B", c: "C", d: "D", e: "E" };
  const de = { hi: "{name:N0}", pet: "Tier {pet.name}", a: null, b: 7, c: "{nmae}", d: "", e: "{" };
  const t = createTranslator(
    { en: base, de, de_AT: { a: "x {" } },
    { baseLocale: "en", locale: "de-AT", onProblem: (problem) => heard.push(problem) },
  );
  expect([t("hi", { name: 1 }), t("d"), heard]).toEqual(["1", "D", []]);
  expect(() => t("hi", {})).toThrow("name");
  expect([t("hi", { name: "Ada" }), t("pet", {}), t("a"), t("b"), t("c"), t("e"), t("e")].join()).toBe(
    "Hi Ada,,A,B,C,E,E",
  );
  expect(heard.map(({ locale, key, code, index }) => `${locale} ${key} ${code} ${index}`)).toEqual([
    "de hi invalid-argument 0",
    "de pet missing-argument 5",
    "de_AT a syntax 2",
    "de a syntax 0",
    "de b syntax 0",
    "de c unknown-argument 0",
    "de e syntax 0",
    "de e syntax 0",
  ]);
  expect(heard[5].message).toBe("Remove '{nmae}': this text can have none");
});
