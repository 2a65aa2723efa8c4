/** Layouts and spellings that particular tools use. */
import { describe, expect, test } from "vitest";
import { type Result, read } from "../../support/read.js";

const localesOf = ({ bundles }: Result): Record<string, string[]> =>
  Object.fromEntries(bundles.map(({ name, catalogs }) => [name, [...catalogs.keys()]]));

describe("JSON", () => {
  test("the base decides whether `message` is a key", async () => {
    const result = await read({
      "en.json": { error: { message: "Sunk", title: "Oh" } },
      "de.json": { error: { message: "Gesunken" } },
    });
    expect(result.messages("de")).toEqual({ "error.message": "Gesunken" });
  });

  test("FormatJS's entries may nest", async () => {
    const result = await read({
      "en.json": { deck: { a: { defaultMessage: "Oar", description: "A tool" } } },
    });
    expect(result.messages()).toEqual({ "deck.a": "Oar" });
  });

  test.each([
    { a: { string: "Ahoy {who}", developer_comment: "A greeting" } },
    { a: { translation: "Ahoy {who}", message: "Hi {who}", placeholders: { who: ["name"] }, origin: [] } },
    { smartling: { translate_paths: [] }, a: { messageformat: "Ahoy {who}", description: "A greeting" } },
    { "@@locale": "en", a: "Ahoy {who}" },
    { locale: "en", translations: { a: "Ahoy {who}" } },
  ])("%j", async (content) => {
    expect((await read({ "en.json": content })).messages()).toEqual({ a: "Ahoy ‹who›" });
  });

  test("a list of ids and translations, in YAML too", async () => {
    const list = [
      { id: "a", translation: "Ahoy {{.Who}}" },
      { id: "b", translation: { one: "oar", other: "oars" } },
    ];
    for (const name of ["en.json", "en.yaml"]) {
      expect((await read({ [name]: list })).messages()).toEqual({
        a: "Ahoy ‹Who›",
        b: "‹count plural one(oar) other(oars)›",
      });
    }
  });

  test("a group of texts that are called string and message is no entry", async () => {
    const result = await read({ "en.json": { types: { string: "Text", message: "Letter" } } });
    expect(result.messages()).toEqual({ "types.string": "Text", "types.message": "Letter" });
  });

  test("MediaWiki", async () => {
    const result = await read({
      "en.json": { "@metadata": { authors: ["A"] }, a: "Ahoy $1", b: "{{PLURAL:$1|oar|oars}}" },
      "qqq.json": { a: "A greeting" },
    });
    expect(localesOf(result)).toEqual({ messages: ["en"] });
    expect(result.messages()).toEqual({ a: "Ahoy ‹0›", b: "{{PLURAL:‹0›|oar|oars}}" });
    expect(result.findings.map(({ code }) => code)).toContain("unsupported-construct");
  });
});

describe("YAML", () => {
  test("a quoted text need not indent its later lines", async () => {
    const result = await read({ "en.yml": `en:\n  a: 'It''s\n\n'\n  b: "x\ny \\\nz"\n  c: last\n` });
    expect(result.messages()).toEqual({ a: "It's\n", b: "x y z", c: "last" });
  });

  test("a quote that is never closed is still refused", async () => {
    const result = await read({ "en.yml": "en:\n  a: 'open\n  b: 'next'\n" });
    expect(result.findings.map(({ code }) => code)).toEqual(["unreadable-file"]);
  });

  test("Norwegian has two codes", async () => {
    const result = await read({ "en.yml": "en:\n  a: Oar", "nb.yml": "no:\n  a: Åre" });
    expect(result.messages("nb")).toEqual({ a: "Åre" });
  });
});

describe("XLIFF", () => {
  const unit = (id: string, text: string): string =>
    `<trans-unit id="${id}"><source>${text}</source></trans-unit>`;
  const part = (name: string, body: string, language = "en"): string =>
    `<file original="${name}" source-language="${language}"><body>${body}</body></file>`;

  test("an id is unique only in its file", async () => {
    const parts = part("deck", unit("1", "Deck") + unit("2", "Mast")) + part("hold", unit("1", "Hold"));
    const result = await read({ "en.xlf": `<xliff>${parts}</xliff>` });
    expect(result.messages()).toEqual({ "deck/1": "Deck", 2: "Mast", "hold/1": "Hold" });
  });

  test("a file in one language has its texts in the sources", async () => {
    const result = await read({
      "en.xlf": `<xliff>${part("app", unit("a", "Oar"))}</xliff>`,
      "de.xlf": `<xliff>${part("app", unit("a", "Ruder"), "de")}</xliff>`,
    });
    expect(result.messages("de")).toEqual({ a: "Ruder" });
  });

  test("an empty resname is no key", async () => {
    const result = await read({ "en.xlf": `<xliff>${part("app", unit('a" resname="', "Oar"))}</xliff>` });
    expect(result.messages()).toEqual({ a: "Oar" });
  });

  test("translate is inherited", async () => {
    const result = await read({
      "en.xlf": `<xliff>${part("app", `<group translate="no">${unit("a", "Oar")}</group>`)}</xliff>`,
    });
    expect(result.bundles[0]?.catalogs.get("en")?.get("a")?.untranslatable).toBe(true);
  });
});

test("an Android <array> of texts is read, and one of other values is not", async () => {
  const arrays = `<array name="a"><item>Oar</item></array><array name="b"><item>@color/sea</item><item>4dp</item></array>`;
  const result = await read({ "values/arrays.xml": `<resources>${arrays}</resources>` });
  expect(result.messages()).toEqual({ "a.0": "Oar" });
});

test("in ARB, =1 with the count in it is also the category one", async () => {
  const result = await read({
    "app_ru.arb": { a: "{n, plural, =1{{n} x} other{y}}", b: "{n, plural, =1{x} other{y}}" },
  });
  expect(result.messages()).toEqual({
    a: "‹n plural =1(‹n› x) other(y) one(‹n› x)›",
    b: "‹n plural =1(x) other(y)›",
  });
});

test("PO admits spaces around the index of a form", async () => {
  const result = await read({ "de.po": 'msgid "a"\nmsgid_plural "b"\nmsgstr [0] "c"\nmsgstr[ 1 ] "d"' });
  expect(result.messages("de")).toEqual({ a: "‹count rule 0(c) 1(d)›" });
});
