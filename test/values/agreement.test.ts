import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { format, unformat } from "../../src/index.js";
import { generated } from "../support/generate.js";

const plural = (one, other, more = "") => `{n, plural, ${more}one {${one}} other {${other}}}`;
const polish = "{n, plural, one {{n:0.#} a} few {{n:0.#} b} many {{n:0.#} c} other {{n:0.#} d}}";

const cases = [
  [plural("{n:0.0} star", "{n:0.0} stars"), 1, "1.0 stars"],
  [plural("{n:F} star", "{n:F} stars"), 1, "1.00 stars"],
  [plural("{n:N0} hour", "{n:N0} hours"), 1.2, "1 hour"],
  [plural("{n:N0} hour", "{n:N0} hours"), -0.6, "-1 hour"],
  [plural("{n:#,0.#} km", "{n:#,0.#} kms"), 1.04, "1 km"],
  [plural("an hour", "{n:N0} hours"), 1.2, "an hour"],
  [plural("a star", "{n:0.0} stars"), 1, "a star"],
  ["{n, plural, =1 {one hour} other {{n:N0} hours}}", 1.2, "one hour"],
  [plural("{n:N0} a", "{n:N0} b", "offset:1 "), 2.2, "2 a"],
  [plural("{n:N0} a", "{n:N0} b"), Number.NaN, "NaN b"],
  // The second branch would not agree with its own digits.
  [plural("{n:N1} a", "{n:N0} b"), 1, "1.0 a"],
  [plural("# a", "{n:N0} b"), 1.2, "1 b"],
  [plural("# order, {n:N2} pt", "# orders, {n:N2} pts"), 1, "1 order, 1.00 pt"],
  // A scaled format does not show the count.
  [plural("{n:0.0%} a", "{n:0.0%} b"), 1, "100.0% a"],
  [plural("{n:C} a", "{n:C} b"), 1, "$1.00 a"],
  ["{n, selectordinal, one {{n:N0}st} other {{n:N0}th}}", 20.8, "21st"],
  ["{n:p:{:N0} hour|{:N0} hours}", 1.2, "1 hour"],
  ["{n:p:{:0.0} star|{:0.0} stars}", 1, "1.0 stars"],
  ["{n:p:{:0.0} étoile|{:0.0} étoiles}", 1, "1,0 étoile", "fr"],
  ["{n:p:{:0.0} a|{:0.0} b|{:0.0} c|{:0.0} d}", 2, "2,0 d", "pl"],
  [polish, 1.96, "2 b", "pl"],
  [polish, 1.5, "1,5 d", "pl"],
];

test.each(cases)("%s with %d is %s", (template, n, text, locale = "en") => {
  expect(format(template, { n }, { locale })).toBe(text);
});

test("accessors agree alike, and only they bring in the code for it", async () => {
  const catalog = (locale) =>
    Object.fromEntries(
      cases.flatMap(([template, , , own = "en"], index) =>
        locale === "en" || own === locale ? [[`k${index}`, template]] : [],
      ),
    );
  const { value } = await generated(
    { en: catalog("en"), fr: catalog("fr"), pl: catalog("pl") },
    { syntax: "composite" },
  );
  const calls = cases.map(
    ([, n, , locale = "en"], index) => `m.k${index}({ n: ${n} }, { locale: "${locale}" })`,
  );
  expect(value(`[${calls}]`)).toEqual(cases.map(([, , text]) => text));

  const { path } = await generated({ en: { a: plural("# star", "# stars"), b: "{n:p:{} a|{} b}" } });
  expect(readFileSync(path("i18n/messages.ts"), "utf8")).not.toMatch(/agreeing|numberPrinter/);
});

test("what agrees reads back", () => {
  expect(unformat(cases[0][0], "1.0 stars")).toEqual({ n: 1 });
});
