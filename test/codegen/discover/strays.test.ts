/** Names that stand among locales and are none, and bases that lie elsewhere. */
import { describe, expect, test } from "vitest";
import { project } from "../../support/project.js";
import { read } from "../../support/read.js";

const many = "en de fr es it pl ru ja ko nl".split(" ");
const texts = { save: "Save", open: "Open" };
const po = 'msgid "save"\nmsgstr "x"\nmsgid "open"\nmsgstr "y"';
const among = (locales, pathOf, content = texts) =>
  Object.fromEntries(locales.map((locale) => [pathOf(locale), content]));

async function outcome(files, settings) {
  const { bundles, findings } = await read(files, settings);
  const added = bundles
    .flatMap(({ catalogs }) => [...catalogs.keys()])
    .filter((locale) => !many.includes(locale));
  return {
    bundles: bundles.map(({ name }) => name),
    added,
    findings: findings.map(({ code, message }) => `${code}: ${message}`),
  };
}

describe.each([[many], [many.slice(0, 3)]])("among %j", (locales) => {
  test.each([
    ["kab-KAB", "kab"],
    ["zhtw", "zh-TW"],
    ["en-UD", "en-UD"],
  ])("%s is the locale %s", async (name, locale) => {
    for (const [pathOf, bundle] of [
      [(one) => `${one}.json`, "messages"],
      [(one) => `${one}/app.json`, "app"],
      [(one) => `app.${one}.json`, "app"],
    ])
      expect(await outcome(among([...locales, name], pathOf))).toEqual({
        bundles: [bundle],
        added: [locale],
        findings: [],
      });
  });

  test.each(["pseudo-LOCALE", "en-X-PIRATE", "chinese2"])(
    "%s is a finding that names the alias, which then maps it",
    async (name) => {
      const files = { ...among(locales, (one) => `${one}.po`, po), [`${name}.po`]: po.replace("x", "z") };
      expect(await outcome(files)).toEqual({
        bundles: ["messages"],
        added: [],
        findings: [expect.stringMatching(/^skipped-file: .*localeAliases/)],
      });
      expect(await outcome(files, { localeAliases: { [name]: "en-XA" } })).toEqual({
        bundles: ["messages"],
        added: ["en-XA"],
        findings: [],
      });
    },
  );

  test.each([
    ["percentages.json", { de: 94, fr: 80 }],
    ["languages.json", { de: "Deutsch", fr: "Français" }],
  ])("%s is skipped", async (name, content) => {
    expect(await outcome({ ...among(locales, (one) => `${one}.json`), [name]: content })).toEqual({
      bundles: ["messages"],
      added: [],
      findings: [expect.stringMatching(/^skipped-file: .*other keys/)],
    });
  });

  test("a bundle with a translation of its own stays", async () => {
    const files = {
      ...among(locales, (one) => `${one}.json`),
      "errors.json": { lost: "Lost" },
      "errors.de.json": { lost: "Weg" },
    };
    expect((await outcome(files)).bundles).toEqual(["errors", "messages"]);
  });
});

test("a file of other texts is a bundle beside a few locales, and skipped beside many", async () => {
  const withErrors = (locales) =>
    outcome({ ...among(locales, (one) => `${one}.json`), "errors.json": { DE: "Germany", FR: "France" } });
  expect((await withErrors(many.slice(0, 3))).bundles).toEqual(["errors", "messages"]);
  expect((await withErrors(many)).findings).toEqual([
    expect.stringContaining("put the base locale in its name"),
  ]);
});

test("a pattern reports what looks like a locale and does not fit", async () => {
  const files = among(["en", "zhtw", "pseudo-LOCALE", "percentages"], (one) => `${one}.json`);
  expect(await outcome(files, { input: "{locale}.json" })).toMatchObject({
    added: ["zh-TW"],
    findings: [expect.stringContaining("pseudo-LOCALE")],
  });
});

test.each([
  [{ "a.csv": "key,en,taiwan\na,x,y" }, "taiwan"],
  [{ "en.yml": "en:\n  a: x", "tw.yml": "tw:\n  a: y" }, "tw"],
  [{ "en.lproj/a.strings": "a = x;", "tw.lproj/a.strings": "a = y;" }, "TW"],
])("an alias also names a column, a root key and a platform's folder: %j", async (files, alias) => {
  expect((await read(files, { localeAliases: { [alias]: "zh_tw" } })).messages("zh-TW")).toEqual({ a: "y" });
});

test.each(["str", "src", "new", "arg"])(
  "in CSV headed %s,en,de the first column is the key",
  async (heading) => {
    const { bundles, messages } = await read({ "a.csv": `${heading},en,de\nhi,Hi,Hallo` });
    expect([[...bundles[0].catalogs.keys()], messages("de")]).toEqual([["en", "de"], { hi: "Hallo" }]);
  },
);

test.each([
  ["eng,deu", ["en", "de"]],
  ["key,en,fil,tlh", ["en", "fil", "tlh"]],
])("CSV headed %s has the locales %j", async (header, locales) => {
  const { bundles } = await read({ "a.csv": `${header}\n${header.replace(/\w+/g, "x")}` });
  expect([...bundles[0].catalogs.keys()]).toEqual(locales);
});

test("a folder of other files is described", () => {
  const { stderr } = project({ "lang/en.toml": "", "lang/de.toml": "", "lang/notes.pdf": "" }).cli(
    "check",
    "lang",
  );
  expect(stderr).toContain("It found de.toml and 1 more like it, notes.pdf");
});

test("a base in another tree is joined, or the error gives the pattern that does so", () => {
  const app = project({
    "ui/src/i18n/en.json": texts,
    ...among(["de", "pl"], (one) => `resources/i18n/${one}.json`),
  });
  const [, pattern] = /pass the pattern '(.*)'/.exec(app.cli("check", "resources/i18n").stderr);
  for (const input of [pattern, "."])
    expect(JSON.parse(app.cli("check", input, "--format", "json").stdout)).toMatchObject({
      locales: ["en", "de", "pl"],
      bundles: [{ messages: 2 }],
    });
});
