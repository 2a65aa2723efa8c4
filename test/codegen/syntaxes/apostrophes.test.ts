import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { project } from "../../support/project.js";
import { read } from "../../support/read.js";

const plural = "{n, plural, other {#}}";
const html = "<p class='lead'>Hi {name}</p>";

const meantAsText = [
  [html, "<p class='lead'>Hi ‹name›</p>"],
  ["<a href='{url}' title='1'>'s</a>", "<a href='‹url›' title='1'>'s</a>"],
  ["<img alt='' style=\"a:url('{url}')\">", "<img alt='' style=\"a:url('‹url›')\">"],
  ["Ouvrez l'<b>appli</b>", "Ouvrez l'<b>appli</b>"],
  ["d'{name} à l'{place}", "d'‹name› à l'‹place›"],
  ["{n, plural, other {d'# jours}}", "‹n plural other(d'# jours)›"],
];

describe("where ICU was only detected", () => {
  test.each([
    ...meantAsText,
    ["'<b>'x'</b>' or Map'<K, V>'", "<b>x</b> or Map<K, V>"],
    ["it''s '{'name'}' or '<'b'>'", "it's {name} or <b>"],
    ["使用'{'和'{ a b }'", "使用{和{ a b }"],
  ])("%s is %s", async (a, shown) => {
    const result = await read({ "en.json": { a, plural } });
    expect([result.syntax, result.messages().a, result.places]).toEqual(["icu", shown, []]);
  });

  test.each([
    [{ "en/a.html": html, "en/b.txt": plural }, "a.html"],
    [{ "en.po": `msgid "a"\nmsgstr "${html}"\nmsgid "b"\nmsgstr "${plural}"` }, "a"],
  ])("an attribute keeps its quotes in %j", async (files, key) => {
    expect((await read(files)).messages()[key]).toBe(meantAsText[0][1]);
  });

  test("so it does beside a numbered plural", async () => {
    const { messages } = await read({ "en.json": { a: "{0, plural, other {l'{1}}}" } });
    expect(messages().a).toBe("‹0 plural other(l'‹1›)›");
  });

  test("a quote that is never closed is a finding", async () => {
    expect((await read({ "en.json": { a: "Say '<b>hi</b>", plural } })).places).toEqual([
      "hidden-placeholder en.json:2:13",
    ]);
  });

  test("so is one around a tag with a placeholder", async () => {
    expect((await read({ "en.json": { a: "'<b>{name}</b>' left", plural } })).places).toEqual([
      "hidden-placeholder en.json:2:9",
    ]);
  });

  test("init does not name the syntax, which would change the text", () => {
    const configOf = (a) => {
      const app = project({ "locales/en.json": { a, plural } });
      app.cli("init");
      return JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8"));
    };
    expect([configOf(html).syntax, configOf("Hi").syntax]).toEqual([undefined, "icu"]);
  });
});

test.each(meantAsText.slice(0, 5))("under --syntax icu, %s quotes, with a finding", async (a, shown) => {
  const { messages, findings } = await read({ "en.json": { a } }, { syntax: "icu" });
  expect(messages().a).not.toBe(shown);
  expect(findings).toMatchObject([
    { code: "hidden-placeholder", message: expect.stringContaining("Write ''") },
  ]);
});

test.each([
  ["composite", "{name}", "{\u200fname\u200e}"],
  ["i18next", "{{name}}", "{{\u200fname}}"],
  ["rails", "%{name}", "%{\u200fname}"],
  ["numbered", "{0}", "{\u200f0}"],
  ["java", "{0}", "{\u200f0\u200f}"],
])("in %s, invisible marks around a name are ignored", async (syntax, en, ar) => {
  const { messages } = await read({ "en.json": { a: en }, "ar.json": { a: ar } }, { syntax });
  expect(messages("ar")).toEqual(messages("en"));
  expect(messages("ar").a).toMatch(/^‹/);
});
