import { expect, test } from "vitest";
import { javaNumberPart } from "../../codegen/syntaxes/java/formats.js";
import type { ParseScope } from "../../codegen/syntaxes/syntax.js";
import { placeholder } from "../../codegen/syntaxes/toolkit/parts.js";
import type { CallPart } from "../../codegen/syntaxes/tree.js";
import { contextFor } from "../../scripts/dotnet/context.js";
import { intlList, javaNumber, javaValue, printf, relativeTime } from "../../src/values/foreign/index.js";
import type { JavaNumberPattern } from "../../src/values/foreign/java.js";

const [english, german] = [contextFor({ locale: "en-US" }), contextFor({ locale: "de" })];

test.each<[string, unknown, string]>([
  ["%d", 73019284651, "73019284651"],
  ["%d", -0.9, "0"],
  ["%d", 10n ** 25n, "10000000000000000000000000"],
  ["%+08.2f", 12.3456, "+0012.35"],
  ["%.0f", 2.5, "2"],
  ["%.1f", 0.15, "0.1"],
  ["%f", "1.5", "1.500000"],
  ["%-5d", -7, "-7   "],
  ["%,d", 1234567, "1,234,567"],
  ["%(d", -3, "(3)"],
  ["%#06X", 255, "0X00FF"],
  ["%.2e", 12345, "1.23e+04"],
  ["%g", 100000, "100000"],
  ["%g", 0.00001234, "1.234e-05"],
  ["%.2s", "😀bc", "😀b"],
  ["%c", 65, "A"],
  ["%d", null, ""],
])("%s prints %s as %j in any locale", (conversion, value, expected) => {
  expect(printf(conversion)(value, german, "0")).toBe(expected);
});

test("a localized conversion takes the locale's separators", () => {
  expect(printf("%,.1f", true)(1234.56, german, "0")).toBe("1.234,6");
});

test("a value of the wrong kind is refused by name", () => {
  expect(() => printf("%d")("many", english, "n")).toThrow("Pass a number for '{n}'");
  expect(() => intlList({})("a", english, "xs")).toThrow("Pass an array for '{xs}'");
});

test.each<[string, number, string]>([
  ["#,##0.00", 1234.565, "1,234.57"],
  ["#.##", 0.5, "0.5"],
  ["#.00", 0.5, ".50"],
  ["#", 2.5, "2"],
  ["000", 7, "007"],
  ["$#0.0;($#0.0)", -3, "($3.0)"],
  ["0.#%", 0.256, "25.6%"],
  ["'#'0", -1, "-#1"],
])("Java's pattern %s prints %d as %s", (style, value, expected) => {
  const { parameters } = javaNumberPart(style, placeholder(["0"]), {} as ParseScope) as CallPart;
  expect(javaNumber(parameters[0] as JavaNumberPattern)(value, english, "0")).toBe(expected);
});

test("Java groups a bare number and leaves text alone", () => {
  expect([1234.56789, "1234"].map((value) => javaValue()(value, german, "0"))).toEqual(["1.234,568", "1234"]);
});

test("relative times and lists follow the locale", () => {
  expect(relativeTime("day", { numeric: "auto" })(-1, german, "n")).toBe("gestern");
  expect(intlList({ type: "disjunction" })(["a", "b", 3], english, "xs")).toBe("a, b, or 3");
});
