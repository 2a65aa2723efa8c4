import { expect, test } from "vitest";
import { formPicker } from "../../src/values/choose/forms.js";

const counts = [-1, 0, 0.5, 1, 2, 3, 5, 11, 21, 22, 100, 1003];

test.each([
  ["en-US", 2, "111011111111"],
  ["invariant", 3, "202122222222"],
  ["de", 4, "013233333333"],
  ["fr-FR", 2, "100011111111"],
  ["pt_BR", 2, "111011111111"],
  ["hi", 2, "101011111111"],
  ["ru", 3, "222011220121"],
  ["pl", 4, "323011222121"],
  ["cs", 5, "304122333333"],
  ["ar", 6, "505123344453"],
  ["ja", 3, "000000000000"],
  ["hu", 2, "000000000000"],
])("%s with %i forms picks as SmartFormat does", (locale, formCount, picks) => {
  expect(counts.map(formPicker(locale, formCount)).join("")).toBe(picks);
});

test.each([
  ["en", 1, "000000000000"],
  ["en", 6, "013233333333"],
  ["ru", 2, "111011110111"],
  ["xx", 2, "111011111111"],
])("%s with %i forms has an answer where SmartFormat throws", (locale, formCount, picks) => {
  expect(counts.map(formPicker(locale, formCount)).join("")).toBe(picks);
});

test("a count that is not finite takes the last form", () => {
  expect([NaN, Infinity].map(formPicker("ru", 3))).toEqual([2, 2]);
});
