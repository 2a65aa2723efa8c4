/** Layouts and spellings that particular tools use. */
import { describe, expect, test } from "vitest";
import { read } from "../../support/read.js";

describe("detection", () => {
  test.each([
    ["Ahoy {{.Name}}", "Ahoy ‹Name›"],
    ["Ahoy {{ .Name }}", "Ahoy ‹Name›"],
    ["%[2]s, %[1]v, %s", "‹1›, ‹0›, ‹1›"],
    ["Move %1 to %2", "Move ‹0› to ‹1›"],
    ["Move {} to {}", "Move ‹0› to ‹1›"],
    ["Ahoy __who__", "Ahoy ‹who›"],
    ["Ahoy {{crew[0]}}", "Ahoy ‹crew.0›"],
    ["Ahoy {{first mate}}", "Ahoy ‹first mate›"],
    ["Style :hover", "Style :hover"],
  ])("%s", async (text, shown) => {
    expect((await read({ "en.json": { a: text } })).messages()).toEqual({ a: shown });
  });

  test.each(["{{ total | money }}", "(1)[an oar];(2-inf)[oars];", "an oar|:count oars"])(
    "%s is reported",
    async (text) => {
      const result = await read({ "en.json": { a: text } });
      expect(result.findings.map(({ code }) => code)).toEqual(["unsupported-construct"]);
      expect(result.messages()).toEqual({ a: text });
    },
  );
});

test("Laravel's :name", async () => {
  const result = await read({ "en.json": { a: "Ahoy :who at 9:am", b: "Of :total", c: ":Who left" } });
  expect(result.messages()).toEqual({ a: "Ahoy ‹who› at 9:am", b: "Of ‹total›", c: "‹who named› left" });
});

test("Mozilla's %S keeps the case of its value", async () => {
  expect((await read({ "app.properties": "a=%2$S, %1$S" })).messages()).toEqual({ a: "‹1›, ‹0›" });
});

test("Symfony's +intl-icu names the syntax in any format", async () => {
  const result = await read({ "messages+intl-icu.en.yaml": `a: "It''s {who}"` });
  expect(result.messages()).toEqual({ a: "It's ‹who›" });
});

test("Java's time conversions are reported, and take their argument", async () => {
  const result = await read({
    "values/strings.xml": '<resources><string name="a">%tH %s</string></resources>',
  });
  expect(result.messages()).toEqual({ a: "‹0› ‹1›" });
  expect(result.findings.map(({ code }) => code)).toEqual(["unsupported-construct"]);
});

test("c-format takes glibc's flag I", async () => {
  const result = await read({ "fa.po": '#, c-format\nmsgid "%d"\nmsgstr "%Id"' });
  expect(result.messages("fa")).toEqual({ "%d": "‹0 printf %d›" });
});

test("sh-format takes a variable with or without braces", async () => {
  const result = await read({ "de.po": '#, sh-format\nmsgid "a"\nmsgstr "$HOME $' + '{x}y"' });
  expect(result.messages("de")).toEqual({ a: "‹HOME› ‹x›y" });
});
