/** What a translation may and may not do otherwise than its base. */
import { expect, test } from "vitest";
import { editable } from "../../support/edit.js";
import { findingsOf, generated } from "../../support/generate.js";

const briefly = (findings) => findings.map(({ code, key, locale }) => `${code} ${key} ${locale}`);

test("a tag that the base lacks is left out of rich text, and the rest is the translation", async () => {
  const app = await generated(
    {
      en: { tagged: "<em>Now</em> {n}", bare: "Now" },
      de: { tagged: "<strong>Jetzt</strong> <em>{n}</em>", bare: "<b>Jetzt</b>" },
    },
    { rich: true },
  );
  expect(briefly(app.result.findings)).toEqual(["unknown-tag tagged de", "unknown-tag bare de"]);
  const printed = app.value(
    "[m.tagged({ n: 1 }), m.bare(), rich.tagged({ n: 1 }, { em: (parts) => ({ em: parts.join() }) }), rich.bare()]",
    'import * as rich from "./i18n/messages.rich.js"; locale.setLocale("de");',
  );
  expect(printed).toEqual([
    "<strong>Jetzt</strong> <em>1</em>",
    "<b>Jetzt</b>",
    ["Jetzt ", { em: "1" }],
    ["Jetzt"],
  ]);
});

test("a whole file with a tag that the base lacks falls back", async () => {
  const app = await generated({ "en/a.md": "<em>Now</em>", "de/a.md": "<script>x</script>" }, { rich: true });
  expect(app.value('m["a.md"]({}, { locale: "de" })')).toBe("<em>Now</em>");
});

test("a translation is never less escaped than its base", async () => {
  const pairs = {
    triple: ["{{name}}", "{{{name}}}"],
    sign: ["{{name}}", "{{&name}}"],
    other: ["{{{name}}} {{title}}", "{{{title}}} {{name}}"],
    inside: ["{{#each all}}{{name}}{{/each}}", "{{#each all}}{{{name}}}{{/each}}"],
    helper: ["{{{clean name}}}", "{{{name}}}"],
    partial: ["{{> triple}}", "de {{> triple}}"],
    same: ["{{{name}}}", "de {{{name}}}"],
    safer: ["{{{name}}}", "de {{name}}"],
  };
  const files = Object.entries(pairs).flatMap(([name, [en, de]]) => [
    [`en/${name}.hbs`, `<p>${en}`],
    [`de/${name}.hbs`, de],
  ]);
  const app = await generated(
    Object.fromEntries(files),
    { formats: "formats.ts" },
    { "formats.ts": "export const clean = (html: string): string => html;" },
  );
  expect(briefly(app.result.findings)).toEqual(
    ["helper", "inside", "other", "partial", "sign", "triple"].map(
      (name) => `unescaped-argument ${name}.hbs de`,
    ),
  );
  const names = JSON.stringify(["triple", "partial", "same"]);
  expect(app.value(`${names}.map((name) => m[name + ".hbs"]({ name: "<i>" }, { locale: "de" }))`)).toEqual([
    "<p>&lt;i&gt;",
    "<p><p>&lt;i&gt;",
    "de <i>",
  ]);
});

const [composed, decomposed] = ["caf\u00e9", "cafe\u0301"];

test("a key in another Unicode form is the same key, unless another matches exactly", async () => {
  const en = {
    [composed]: "Coffee",
    [`${composed}s_one`]: "{{count}} cup",
    [`${composed}s_other`]: "{{count}} cups",
  };
  const app = await generated({
    en,
    de: {
      [decomposed]: "Kaffee",
      [`${decomposed}s_one`]: "{{count}} Tasse",
      [`${decomposed}s_other`]: "{{count}} Tassen",
    },
    nl: { [decomposed]: "Wrong", ...en, [composed]: "Koffie" },
  });
  expect(briefly(app.result.findings)).toEqual([`stale-key ${decomposed} nl`]);
  const calls = `[m.${composed}({}, { locale: "de" }), m.${composed}s({ count: 2 }, { locale: "de" }), m.${composed}({}, { locale: "nl" })]`;
  expect(app.value(calls)).toEqual(["Kaffee", "2 Tassen", "Koffie"]);
});

test("prune keeps such a key, and rename follows it", async () => {
  const files = { "en.json": `{ "${composed}": "a" }`, "de.json": `{ "${decomposed}": "b" }` };
  const app = editable(files);
  await app.prune();
  expect(app.texts()).toEqual(files);
  await app.rename(composed, "coffee");
  expect(app.texts()["de.json"]).toBe('{ "coffee": "b" }');
});

test.each([
  ["de/a.json", ["unreadable-file undefined de", "unknown-argument x fr", "unknown-argument y de"]],
  ["en/a.json", ["unknown-argument y de", "unreadable-file undefined en"]],
])("beside a broken %s, the others are checked, and nothing misleads", async (broken, expected) => {
  const findings = await findingsOf(
    {
      "en/a.json": { x: "{{n}}" },
      "de/a.json": { x: "{{n}}" },
      "fr/a.json": { x: "{{wrong}}" },
      "en/b.json": { y: "{{n}}", z: "{{n}} $t(a:x)" },
      "de/b.json": { y: "{{wrong}}", z: "{{n}} $t(a:x)" },
      "fr/b.json": { y: "{{n}}", z: "{{n}}" },
      [broken]: "{ oops",
    },
    { types: { "a:x": { n: "string" } } },
  );
  expect(briefly(findings).sort()).toEqual(expected.toSorted());
});

test.each([
  [{ en: { a: "a" }, de: {} }, /Add one to \S*locales.de\.json\.$/],
  [
    { "en/a.json": { a: "a" }, "en/b.json": { b: "b" }, "de/b.json": { b: "b" } },
    /Add \S*locales.de.a\.json\.$/,
  ],
  [{ "en/a.txt": "a", "en/b.txt": "b", "de/b.txt": "b" }, /Add one as \S*locales.de.a\.txt\.$/],
  [{ "texts.csv": "key,en,de\na,a,\nb,b,b" }, /is empty|Add one to \S*texts\.csv\.$/],
])("a missing key in %j names the file to add it to", async (catalogs, advice) => {
  expect(await findingsOf(catalogs)).toMatchObject([
    { code: "missing-key", message: expect.stringMatching(advice) },
  ]);
});
