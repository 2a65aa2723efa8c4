import { describe, expect, test } from "vitest";
import { read } from "../../support/read.js";

describe("JSON", () => {
  test("nests, with comments, trailing commas, arrays and numbers", async () => {
    const result = await read({
      "en.json": `{ // crew
        "$schema": "x", "user": "User", "user.name": "Name", "deck": { "a": "A {n}", "list": ["x", null, "z"], },
        "rev": 2.10, "none": null, }`,
    });
    expect(result.messages()).toEqual({
      user: "User",
      "user.name": "Name",
      "deck.a": "A ‹n›",
      "deck.list.0": "x",
      "deck.list.2": "z",
      rev: "2.10",
      none: "",
    });
  });

  test("takes any key, and touches no prototype", async () => {
    const result = await read({
      "en.json": '{"__proto__": {"polluted": "a"}, "constructor": "b", "": "c", "then": "d"}',
    });
    expect(Object.keys(result.messages())).toEqual(["__proto__.polluted", "constructor", "", "then"]);
    expect("polluted" in {}).toBe(false);
  });

  test("reports a duplicate and keeps the last", async () => {
    const result = await read({ "en.json": '{\n"a.b": "1",\n"a": {"b": "2"}}' });
    expect([result.messages(), result.places]).toEqual([{ "a.b": "2" }, ["duplicate-key en.json:3:7"]]);
  });

  test("places a fault in a message behind its escapes", async () => {
    const result = await read({ "en.json": '{"a": "{x}"}', "de.json": '{\n "a": "\\u00e4\\n{x} {y"}' });
    expect(result.findings).toMatchObject([
      { code: "invalid-translation", line: 2, column: 20, key: "a", locale: "de" },
    ]);
    expect(result.messages("de")).toEqual({ a: undefined });
  });

  test("places a fault in the file", async () => {
    const result = await read({ "en.json": '{\n "a": "1"\n "b": "2"}' });
    expect(result.places).toEqual(["unreadable-file en.json:3:2"]);
    expect(result.findings[0]?.message).toContain("Add ','");
  });

  test("reads an object for each message, with its note", async () => {
    const result = await read({
      "en.json": { hi: { defaultMessage: "It''s {who}", description: "At the door" } },
    });
    expect([result.syntax, result.messages()]).toEqual(["icu", { hi: "It's ‹who›" }]);
    expect(result.bundles[0]?.catalogs.get("en")?.get("hi")?.note).toBe("At the door");
    expect((await read({ "en.json": [{ id: "a", defaultMessage: "A" }] })).messages()).toEqual({ a: "A" });
  });

  test("does not take an ordinary key named message for an entry", async () => {
    const result = await read({ "en.json": { error: { message: "Failed" }, ok: "Done" } });
    expect(result.messages()).toEqual({ "error.message": "Failed", ok: "Done" });
  });

  test("reads a browser extension's placeholders", async () => {
    const placeholders = { who: { content: "$1" }, site: { content: "example.org" } };
    const result = await read({
      "en/messages.json": { hi: { message: "$WHO$ owes $$5 to $site$ {ok}", placeholders } },
    });
    expect(result.messages()).toEqual({ hi: "‹0› owes $5 to example.org {ok}" });
  });

  test("holds several locales", async () => {
    const result = await read({ "texts.json": { en: { a: "Oar" }, de: { a: "Ruder" } } });
    expect([result.messages(), result.messages("de")]).toEqual([{ a: "Oar" }, { a: "Ruder" }]);
  });

  test("does not take a lone group named like a language for a locale", async () => {
    expect((await read({ "app.json": { id: { label: "ID" } } })).messages()).toEqual({ "id.label": "ID" });
    expect((await read({ "en.json": { no: { label: "No" } } })).messages()).toEqual({ "no.label": "No" });
  });
});

describe("ARB", () => {
  test("has plain apostrophes, and metadata in any order", async () => {
    const metadata = { description: "A stay", placeholders: { to: {}, from: {}, nights: { type: "int" } } };
    const result = await read({
      "app_en.arb": { "@@locale": "en", span: "'{from}' until ${to}", "@span": metadata },
    });
    expect(result.messages()).toEqual({ span: "'‹from›' until $‹to›" });
    expect(result.bundles[0]?.catalogs.get("en")?.get("span")).toMatchObject({
      note: "A stay",
      declared: new Map([
        ["to", "value"],
        ["from", "value"],
        ["nights", "number"],
      ]),
    });
  });

  test("gives translations the formats of the base", async () => {
    const placeholders = {
      on: { type: "DateTime", format: "yMMMd" },
      sum: { type: "double", format: "compact" },
    };
    const result = await read({
      "app_en.arb": { a: "{sum} {on}", "@a": { placeholders } },
      "app_de.arb": { a: "{on}: {sum}" },
    });
    expect([result.messages("de"), result.places]).toEqual([{ a: "‹on intl-date›: ‹sum intl-number›" }, []]);
  });
});

describe("YAML", () => {
  test("keeps every scalar as it is written", async () => {
    const result = await read({ "en.yml": "no: Nei\non: yes\nrev: 2.10\nnull: ~\nlong: >-\n  a\n  b\n" });
    expect(result.messages()).toEqual({ no: "Nei", on: "yes", rev: "2.10", null: "", long: "a b" });
  });

  test("drops a root locale and joins plural forms", async () => {
    const result = await read({
      "en.yml":
        "en:\n  oars:\n    zero: none\n    one: an oar\n    other: '%{count} oars'\n  kind:\n    other: Other",
      "ja.yml": "ja:\n  oars:\n    other: '%{count}本'",
      "ru.yml": "ru:\n  oars:\n    one: a\n    few: b\n    many: c",
      "de.yml": "de:\n  oars:\n    one: ein Ruder",
      "no.yml": "no:\n  oars: årer",
    });
    expect(result.messages()).toEqual({
      oars: "‹count plural =0(none) one(an oar) other(‹count› oars)›",
      "kind.other": "Other",
    });
    expect(result.messages("ja")).toEqual({ oars: "‹count plural other(‹count›本)›" });
    expect(result.messages("ru")).toEqual({ oars: "‹count plural one(a) few(b) many(c) other(c)›" });
    expect(result.messages("no")).toEqual({ oars: "årer" });
    expect(result.places).toEqual(["invalid-translation de.yml:3:10"]);
  });

  test("uses 'other' where only a translation has plural forms", async () => {
    const result = await read({
      "en.yml": "unit: Million",
      "de.yml": "unit:\n  one: Million\n  other: Millionen",
    });
    expect([result.messages("de"), result.places]).toEqual([
      { unit: "Millionen" },
      ["unsupported-construct de.yml:2:8"],
    ]);
  });

  test("expands aliases, merges and symbols", async () => {
    const result = await read({
      "en.yml": "a: &base\n  x: X\n  y: &why Y\nb:\n  <<: *base\n  x: own\nc: *why\nd: :a.x",
      "de.yml": "a:\n  x: Iks",
    });
    expect(result.messages()).toEqual({ "a.x": "X", "a.y": "Y", "b.x": "own", "b.y": "Y", c: "Y", d: "X" });
    expect([result.messages("de").d, result.places]).toEqual(["Iks", []]);
  });

  test.each([
    ["a: b\nc: {name}", "2:5"],
    ["a: *bold*", "1:4"],
    ["a: b\nc: %{name}", "2:4"],
    ["a: Note: b", "1:4"],
  ])("refuses %j", async (text, place) => {
    expect((await read({ "en.yml": text })).places).toEqual([`unreadable-file en.yml:${place}`]);
  });

  test("warns of a text that a comment cuts short", async () => {
    const result = await read({ "en.yml": "a: Seat #{n}\nb: Oar # a note" });
    expect(result.places).toEqual(["unsupported-construct en.yml:1:9"]);
  });
});
