import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";
import { findingsOf, generated } from "../../support/generate.js";

test("types are inferred from the blocks", async () => {
  const mail = `<ul>{{#each lines}}{{sku}}{{#if note}}{{note}}{{/if}}{{../currency}}{{/each}}
    {{#if vip}}!{{/if}}{{#if discount}}{{discount.code}}{{/if}}{{#with shop}}{{name}}{{/with}}
    {{#if tags.length}}{{#each tags}}{{this}}{{/each}}{{/if}}`;
  const calls = `import * as m from "./i18n/messages.js";
    const least = { lines: [{ sku: "A" }], currency: "€", shop: { name: "S" } };
    m["mail.hbs"](least);
    m["mail.hbs"]({ ...least, vip: {}, discount: null, tags: ["a"], lines: [{ sku: 1, note: undefined }] });
    // @ts-expect-error
    m["mail.hbs"]({ ...least, lines: [{ note: "n" }] });
    // @ts-expect-error
    m["mail.hbs"]({ ...least, discount: {} });
    // @ts-expect-error
    m["mail.hbs"]({ lines: [], currency: "" });`;
  expect((await generated({ "mail.hbs": mail }, {}, { "calls.ts": calls })).result.findings).toEqual([]);
});

test("three braces are unescaped only in Handlebars", async () => {
  const tags = "{{a}} {{{a}}}";
  const files = {
    "a.hbs": tags,
    "b.html": `{{#if a}}${tags}{{/if}}`,
    "c.html": tags,
    "d.txt.hbs": tags,
    "e.html": "{{> c}}",
  };
  const printed = ({ m }) => Object.keys(files).map((key) => m[key]({ a: "<" }));
  expect(printed(await accessorsOf(files))).toEqual(["&lt; <", "&lt; <", "&lt; &lt;", "< <", "&lt; &lt;"]);
  expect(printed(await accessorsOf(files, { syntax: "handlebars" }))).toEqual([
    "&lt; <",
    "&lt; <",
    "&lt; <",
    "< <",
    "&lt; <",
  ]);
});

test("a helper is a named format, and a partial follows the locale or falls back", async () => {
  const files = {
    "en/mail.hbs": '{{shout name "!"}}{{> footer who="A&B"}}{{> legal}}',
    "de/mail.hbs": "{{uppercase name}}{{> footer who=name}}{{> legal}}",
    "en/footer.hbs": " Bye {{who}}",
    "de/footer.hbs": " Tschüss {{who}}",
    "legal.hbs": " ©",
  };
  const formats = {
    "formats.js": "export const shout = (/** @type {string} */ text, { argument }) => text + argument;",
  };
  const { m } = await accessorsOf(files, { formats: "formats.js" }, formats);
  expect(["en", "de"].map((locale) => m["mail.hbs"]({ name: "Ada" }, { locale }))).toEqual([
    "Ada! Bye A&amp;B ©",
    "ADA Tschüss Ada ©",
  ]);
});

test.each([
  ["{{#each a}}", "Close each block"],
  ["{{#if a}}{{/each}}", "with {{/if}}"],
  ["{{#items}}x{{/items}}", "The block 'items'"],
  ["{{money a}}", "The helper 'money' is unknown"],
  ["{{../a}}", "Nothing is above"],
  ["{{> nowhere}}", "no partial 'nowhere'"],
  ["{{> a}}", "includes itself"],
  [`${"{{#if a}}".repeat(150)}${"{{/if}}".repeat(150)}`, "at most 100"],
])("%s is a finding on its line", async (text, advice) => {
  expect(await findingsOf({ "a.hbs": `Hi\n${text}` })).toMatchObject([
    { code: "invalid-message", line: 2, message: expect.stringContaining(advice) },
  ]);
});

test("partials that include each other, or multiply, are refused", async () => {
  expect(
    (await findingsOf({ "a.hbs": "{{> b}}", "b.hbs": "{{#if x}}{{> a}}{{/if}}" })).map(
      ({ message }) => message,
    ),
  ).toEqual([
    expect.stringContaining("In the partial 'b.hbs', line 1: 'a.hbs' refers back to this template"),
    expect.stringContaining("In the partial 'a.hbs', line 1: 'b.hbs' refers back to this template"),
  ]);
  const files = Array.from({ length: 25 }, (_, n) => [`p${n + 1}.hbs`, `{{> p${n}}}{{> p${n}}}`]);
  const findings = await findingsOf({ "p0.hbs": "ha", ...Object.fromEntries(files) });
  expect(findings[0].message).toContain("References may add at most");
});

test("an HTML file that Handlebars cannot read here still generates, with a warning", async () => {
  const { findings } = await accessorsOf({ "a.html": "{{#ifEq a b}}{{c}}{{/ifEq}}" });
  expect(findings.map(({ message }) => message)).toContainEqual(
    expect.stringContaining("not read as handlebars"),
  );
});
