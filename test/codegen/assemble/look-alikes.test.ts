import { describe, expect, test } from "vitest";
import { read } from "../../support/read.js";

const codesOf = ({ findings }: { findings: readonly { code: string }[] }): string[] =>
  findings.map(({ code }) => code);

describe("go-i18n and Hugo", () => {
  test("an object is one message, and its metadata none", async () => {
    const result = await read({
      "en.json": {
        plain: "Oar",
        deck: { hi: { description: "Greets", Other: "Hi {{.Name -}}" } },
        oars: { description: "Counts", one: "an oar", other: "{{.Count}} oars" },
      },
      "de.json": {
        deck: { hi: { hash: "sha1-0", other: "Hallo {{.Name}}" } },
        oars: { hash: "1", other: "Ruder" },
      },
    });
    expect([result.messages(), result.messages("de"), result.places]).toEqual([
      { plain: "Oar", "deck.hi": "Hi ‹Name›", oars: "‹count plural one(an oar) other(‹Count› oars)›" },
      { "deck.hi": "Hallo ‹Name›", oars: "‹count plural other(Ruder)›" },
      [],
    ]);
    expect(result.bundles[0]?.catalogs.get("en")?.get("oars")?.note).toBe("Counts");
  });

  test.each([
    "home:\n  other: Home\nmore:\n  other: More",
    "- id: home\n  other: Home\n- id: more\n  other: More",
  ])("%j needs no placeholder to show what it is", async (text) =>
    expect((await read({ "en.yaml": text })).messages()).toEqual({ home: "Home", more: "More" }),
  );

  test("elsewhere `other` is a key", async () => {
    const result = await read({ "en.json": { a: "A", why: { description: "Why?", other: "Other" } } });
    expect(result.messages()).toEqual({ a: "A", "why.description": "Why?", "why.other": "Other" });
  });

  test.each(["{{if .A}}a", "{{ . }}", "{{ len .A }}"])("the action %j is reported", async (a) => {
    expect(codesOf(await read({ "en.json": { a } }, { syntax: "i18next" }))).toEqual([
      "unsupported-construct",
    ]);
  });
});

test.each([
  ["car | cars", 1],
  ["no child | one child | children", 1],
  ["is | are", 1],
  ["One apple|Some apples", 1],
  ["Cars | Acme", 0],
  ["{page} | {pageOwner}", 0],
  ["PNG files (*.png)|*.png", 0],
])("the pipe in %j shows %d plurals", async (a, count) => {
  const [alone, amongOthers] = [
    await read({ "en.json": { a } }),
    await read({ "en.json": { a, b: "{{x}}", c: "{{y}}" } }),
  ];
  expect(alone.bundles[0].syntax === "vue").toBe(count === 1);
  expect(codesOf(amongOthers).filter((code) => code === "unsupported-construct")).toHaveLength(count);
});

test("triple braces are Handlebars's, and reported among single ones", async () => {
  const result = await read({ "en.json": { a: "{{{x}}}", b: "{{y}}" } });
  expect([result.messages(), result.places]).toEqual([{ a: "‹x›", b: "‹y›" }, []]);
  expect(codesOf(await read({ "en.json": { a: "{{{x}}}", b: "{y}", c: "{z}" } }))).toEqual(["other-syntax"]);
  expect((await read({ "en.json": { a: "{{{0}}}" } })).messages()).toEqual({ a: "{‹0›}" });
});

describe("ICU's quoting with no plural", () => {
  test.each([
    ["it''s", "it's"],
    ["a '{' b", "a { b"],
    ["''{n}''", "'‹n›'"],
  ])("%j means icu", async (a, expected) => {
    const result = await read({ "en.json": { a, b: "{n}" } });
    expect([result.syntax, result.messages().a, result.places]).toEqual(["icu", expected, []]);
  });

  test.each([
    { "en.json": { a: "it''s", b: "Drop '{n}'?" } },
    { "en.json": { a: "it''s" } },
    { "en.json": { a: "{n}" }, "fr.json": { a: "l''eau {n}" } },
    { "en.arb": { a: "it''s" } },
  ])("is reported in %j", async (files) => {
    const { findings } = await read(files);
    expect(findings.map(({ code, message }) => [code, message.includes("--syntax icu")])).toEqual([
      ["other-syntax", true],
    ]);
  });
});

test("to Flutter, # is text", async () => {
  const files = { "en.arb": { a: "{n, plural, other{No. #{n}}}", b: "{n, plural, other{# oars}}" } };
  const result = await read(files);
  const branchOf = (key: string): unknown => {
    const [part] = result.bundles[0]?.catalogs.get("en")?.get(key)?.tree ?? [];
    return typeof part === "object" && "branches" in part ? part.branches.get("other")?.[0] : undefined;
  };
  expect([branchOf("a"), branchOf("b"), result.findings.map(({ key }) => key)]).toEqual([
    "No. #",
    "# oars",
    ["b"],
  ]);
});
