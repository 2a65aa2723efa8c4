/** The option `locales`. */
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, generate } from "../../../codegen/index.js";
import { editable } from "../../support/edit.js";
import { contentsOf, generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

const catalogs = {
  en: { hi: "Hi {name}", bye: "Bye", yes: "Yes" },
  de: { hi: "Hallo {name}", bye: "Tschüss" },
  "de-AT": { hi: "Servus {name}" },
  fr: { hi: "Salut {nom}", old: "Vieux" },
};

const asFiles = (some) =>
  Object.fromEntries(Object.entries(some).map(([locale, texts]) => [`${locale}.json`, texts]));

function checked(files, config) {
  const app = project(
    Object.fromEntries(Object.entries(files).map(([name, texts]) => [`locales/${name}`, texts])),
  );
  return check({ input: app.path("locales"), ...config });
}

const said = ({ findings }) => findings.map(({ code, locale, key }) => `${code} ${locale} ${key}`);

test("only the base and the listed locales are compiled, and a parent serves without being one of them", async () => {
  const app = await generated(catalogs, { locales: ["de-AT"] });
  const output = contentsOf(app.path("i18n"));
  expect(app.result.coverage).toEqual([
    { locale: "en", translated: 3, total: 3 },
    { locale: "de-AT", translated: 2, total: 3 },
  ]);
  expect(Object.keys(output).filter((name) => /^messages\/.*\.ts$/.test(name))).toEqual([
    "messages/de-AT.ts",
    "messages/en.ts",
  ]);
  expect(Object.values(output).join()).not.toMatch(/Hallo|Salut/);
  const texts = (locale) =>
    `[m.hi({ name: "Ida" }, { locale: "${locale}" }), ...[m.bye, m.yes].map((one) => one({}, { locale: "${locale}" }))]`;
  expect(app.value(`[locale.locales, ${texts("de-AT")}, ${texts("fr")}]`)).toEqual([
    ["en", "de-AT"],
    ["Servus Ida", "Tschüss", "Yes"],
    ["Hi Ida", "Bye", "Yes"],
  ]);
});

test("a locale that is not listed has no finding, even if its file cannot be read", async () => {
  const files = asFiles(catalogs);
  expect(said(await checked(files, {}))).toContain("stale-key fr old");
  expect(said(await checked({ ...files, "it.json": "{" }, { locales: ["de"] }))).toEqual([
    "missing-key de yes",
  ]);
});

test("a fault in a parent is reported, as the listed locale would print that text", async () => {
  const files = asFiles({ ...catalogs, de: { bye: "Tschüss {wer}", yes: "Ja" } });
  const { findings } = await checked(files, { locales: ["de-AT"] });
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { locale: "de", key: "bye" },
  ]);
});

const hi = { hi: "Hi" };

test.each([
  ["an empty list", asFiles(catalogs), { locales: [] }, ["en"]],
  ["the base alone", asFiles(catalogs), { locales: ["en"] }, ["en"]],
  ["any order, and twice", asFiles(catalogs), { locales: ["fr", "de", "fr"] }, ["en", "de", "fr"]],
  ["another spelling", asFiles(catalogs), { locales: ["de_at"] }, ["en", "de-AT"]],
  ["another base", asFiles(catalogs), { locales: ["fr"], baseLocale: "de" }, ["de", "fr"]],
  ["a regional base", asFiles({ "en-US": hi, de: hi, fr: hi }), { locales: ["de"] }, ["en-US", "de"]],
  ["a region of the base", asFiles({ en: hi, "en-GB": hi, de: hi }), { locales: ["de"] }, ["en", "de"]],
  ["the pseudo-locale", asFiles(catalogs), { locales: ["de-AT"], pseudo: true }, ["en", "de-AT", "en-XA"]],
  ["the pseudo-locale by name", asFiles(catalogs), { locales: ["en-XA"], pseudo: true }, ["en", "en-XA"]],
  [
    "an alias",
    asFiles({ en: hi, latam: hi, de: hi }),
    { locales: ["latam"], localeAliases: { latam: "es-419" } },
    ["en", "es-419"],
  ],
  [
    "columns of one file",
    { "texts.csv": "key,en,de,fr\nhi,Hi,Hallo,Salut\n" },
    { locales: ["fr"] },
    ["en", "fr"],
  ],
  [
    "roots of one file",
    { "texts.yml": "en:\n  hi: Hi\nde:\n  hi: Hallo\nfr:\n  hi: Salut\n" },
    { locales: ["de"] },
    ["en", "de"],
  ],
  [
    "a second root of another locale's file",
    { "en.yml": "en:\n  hi: Hi\n", "de.yml": "de:\n  hi: Hallo\nde-AT:\n  hi: Servus\n" },
    { locales: ["de-AT"] },
    ["en", "de-AT"],
  ],
  [
    "a base that only the translations hold",
    { "de.po": 'msgid "Hi"\nmsgstr "Hallo"\n', "fr.po": 'msgid "Hi"\nmsgstr "Salut"\n' },
    { locales: ["fr"] },
    ["en", "fr"],
  ],
])("it takes %s", async (_name, files, config, locales) => {
  expect((await checked(files, config)).locales).toEqual(locales);
});

test("the base is the one that a run of every locale has", async () => {
  const xliff = (from, to, source, target) =>
    `<xliff version="1.2"><file source-language="${from}" target-language="${to}" datatype="plaintext" original="a"><body>
    <trans-unit id="hi"><source>${source}</source><target>${target}</target></trans-unit></body></file></xliff>`;
  const files = {
    "messages.de.xlf": xliff("de", "de", "Hallo", "Hallo"),
    "messages.en.xlf": xliff("de", "en", "Hallo", "Hi"),
    "messages.fr.xlf": xliff("de", "fr", "Hallo", "Salut"),
  };
  const [base] = (await checked(files, {})).locales;
  expect((await checked(files, { locales: ["fr"] })).locales).toEqual([base, "fr"]);
});

test.each([
  ["it", /'locales' names 'it', which no resource file is in\./],
  ["de-CH", /names 'de-CH'/],
  ["de-ATT", /Did you mean 'de-AT'\?/],
  ["Klingon!", /Remove it, or use one of de, de-AT, en, fr\./],
  ["en-XA", /names 'en-XA'/],
])("the name %s has no files, and is an error that writes nothing", async (name, message) => {
  const app = editable(asFiles(catalogs), { locales: ["de", name] }, {});
  await expect(generate(app.config)).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringMatching(message),
  });
  expect(existsSync(app.path("i18n"))).toBe(false);
});

describe("an edit", () => {
  const parsed = (app) => Object.values(app.texts()).map((text) => JSON.parse(text));

  test("renames the key in every locale, and a reference to it", async () => {
    const app = editable(
      asFiles({
        de: { a: "A de", b: "B de" },
        en: { a: "A {{x}}", b: "B $t(a)" },
        fr: { a: "A fr", b: "B $t(a)" },
      }),
      { locales: ["de"] },
    );
    await app.rename("a", "c");
    expect(parsed(app)).toEqual([
      { c: "A de", b: "B de" },
      { c: "A {{x}}", b: "B $t(c)" },
      { c: "A fr", b: "B $t(c)" },
    ]);
  });

  test("prunes every locale, and keeps a key that only an unlisted one refers to", async () => {
    const app = editable(
      asFiles({
        de: { used: "U", dead: "D" },
        en: { used: "U", named: "N", dead: "D" },
        fr: { used: "U $t(named)", named: "N", dead: "D", stale: "S" },
      }),
      { locales: ["de"], syntax: "i18next" },
      { "main.ts": 'import * as m from "./i18n/messages.js";\nm.used();\n' },
    );
    await app.prune();
    expect(parsed(app)).toEqual([
      { used: "U" },
      { used: "U", named: "N" },
      { used: "U $t(named)", named: "N" },
    ]);
  });

  test("changes nothing while an unlisted locale cannot be read", async () => {
    const app = editable({ ...asFiles(catalogs), "it.json": '{ "hi": ' }, { locales: ["de"] });
    const before = app.texts();
    await expect(app.rename("hi", "hello")).rejects.toMatchObject({ name: "GenerateError" });
    expect(app.texts()).toEqual(before);
  });
});

test("--locales takes the place of the config's list, and a rename leaves output that is up to date", () => {
  const app = editable(
    asFiles(catalogs),
    {},
    { "bracework.config.json": { input: "locales", out: "i18n", locales: ["de"] } },
  );
  const modules = () => Object.keys(contentsOf(app.path("i18n/messages")));
  expect(app.cli("generate", "--locales", "fr, de-AT").stdout).toContain("3 locales");
  expect(modules()).toEqual(["de-AT.ts", "en.ts", "fr.ts"]);
  expect(app.cli("generate").status).toBe(0);
  expect(app.cli("rename", "hi", "hello").status).toBe(0);
  expect([modules(), app.text("locales/fr.json")]).toEqual([
    ["de.ts", "en.ts"],
    expect.stringContaining('"hello"'),
  ]);
  expect(app.cli("check")).toMatchObject({ status: 0 });
  expect(app.cli("check", "--locales", "it")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("'it'"),
  });
});
