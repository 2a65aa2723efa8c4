import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import type { Config } from "../../../codegen/config/config.js";
import { discover } from "../../../codegen/discover/index.js";
import { fileFormats } from "../../../codegen/readers/file-formats.js";
import { configFor, folderWith, read } from "../../support/read.js";

/** What becomes of each file: `bundle locale`, or `skipped`. */
function placed(paths: readonly string[], settings: Partial<Config> = {}): Record<string, string> {
  const folder = folderWith(Object.fromEntries(paths.map((path) => [path, "<string name>"])));
  const result: Record<string, string> = {};
  const files = discover(configFor(folder, settings), fileFormats, ({ file }) => {
    result[relative(folder, file)] = "skipped";
  });
  for (const { path, bundle, locale, key } of files)
    result[relative(folder, path)] = `${key ?? bundle} ${locale ?? "-"}`;
  return result;
}

describe("locales and bundles come from names", () => {
  test.each<Record<string, string>>([
    { "en-us.json": "messages en-US", "pt-br.json": "messages pt-BR", "zh_Hans.JSON": "messages zh-Hans" },
    {
      "Resources.resx": "Resources -",
      "Resources.de.resx": "Resources de",
      "resources.zh-CHT.resx": "Resources zh-Hant",
    },
    {
      "Messages.properties": "Messages -",
      "Messages_pt.properties": "Messages pt",
      "Messages_pt_BR.properties": "Messages pt-BR",
    },
    { "shop_fil_PH.arb": "shop fil-PH", "shop_ast_ES.arb": "shop ast-ES", "shop_es.arb": "shop es" },
    { "my_en.arb": "my en", "my_de.arb": "my de", "my_es_419.arb": "my es-419" },
    {
      "en/no.json": "no en",
      "en/id.json": "id en",
      "en/it.json": "it en",
      "de/no.json": "no de",
      "en/sign_in.json": "sign_in en",
    },
    {
      "app/en.json": "app/messages en",
      "nav/en.json": "nav/messages en",
      "src/ui/de.json": "src/ui/messages de",
    },
    { "en.json": "messages en", "fil.json": "messages fil", "nav.json": "nav -", "api.json": "api -" },
    { "app.json": "app -", "sign_in.json": "sign_in -", "how-to.json": "how-to -", "new.json": "new -" },
    { "app_de.arb": "app de", "app_no.arb": "app no", "cr/errors.arb": "errors -" },
    { "eng.json": "messages en", "deu.json": "messages de" },
    { "en.common.json": "common en", "de.common.json": "common de" },
    { "en/app.en.json": "app en", "de/app.de.json": "app de" },
    {
      "templates/app.pot": "app -",
      "de/LC_MESSAGES/app.po": "app de",
      "sr@latin/LC_MESSAGES/app.po": "app sr-Latn",
    },
    { "tide.pot": "messages -", "de.po": "messages de", "ca@valencia.po": "messages ca-valencia" },
    {
      "Base.lproj/Main.strings": "Main -",
      "German.lproj/Main.strings": "Main de",
      "German.lproj/Main.stringsdict": "Main de",
    },
    { "a/Texts.resx": "Texts -", "a/b/Texts.resx": "b/Texts -", "a/b/Other.resx": "Other -" },
    {
      "values/strings.xml": "strings -",
      "values/plurals.xml": "strings -",
      "values-zh-rCN/strings.xml": "strings zh-CN",
      "values-b+sr+Latn/strings.xml": "strings sr-Latn",
      "values-iw/strings.xml": "strings he",
      "values-night/strings.xml": "skipped",
      "values-car/strings.xml": "skipped",
    },
    { "en/mail/hi.html": "mail/hi.html en", "de/mail/hi.HTML": "mail/hi.html de" },
    { "hi.txt": "hi.txt -", "hi.de.txt": "hi.txt de", "sign-in.md": "sign-in.md -" },
    { "en.json": "messages en", "pt-BR.json": "messages pt-BR", "pt_BR.json": "skipped" },
    { "en.json": "messages en", "de.ftl": "skipped", "fr.toml": "skipped", "en/hi.txt": "skipped" },
  ])("%j", (expected) => expect(placed(Object.keys(expected))).toEqual(expected));
});

test("what is no resource is passed over", () => {
  const others = ["package.json", "tsconfig.app.json", "bracework.config.json", "README.md", "index.ts"];
  const folders = ["node_modules/x/de.json", ".git/de.json", "out/de.json", "._de.json"];
  expect(placed(["en.json", ...others, ...folders], { out: "out" })).toEqual({ "en.json": "messages en" });
});

test.each<[string, Record<string, string>]>([
  ["{locale}/{bundle}.json", { "en/a/b.json": "b en", "qaa/a/b.json": "b qaa" }],
  ["{bundle}_{locale}.json", { "my_app.json": "my_app -", "my_app_pt_BR.json": "my_app pt-BR" }],
  ["Texts.{locale}.resx", { "Texts.resx": "Texts -", "Texts.de.resx": "Texts de" }],
  ["text{locale}.json", { "textEN.json": "messages en", "textDE.json": "messages de" }],
  ["**/i18n/*.json", { "a/i18n/en.json": "messages en" }],
  ["de/common.json", { "de/common.json": "common de" }],
])("the input %s", (input, expected) => {
  expect(placed([...Object.keys(expected), "x/other.yml"], { input })).toEqual(expected);
});

test("a link to a folder above is not followed", () => {
  const folder = folderWith({ "en/a.json": {} });
  symlinkSync(folder, join(folder, "en/loop"));
  expect(discover(configFor(folder, {}), fileFormats, () => {})).toHaveLength(1);
});

test("a wrong input names the fix", () => {
  expect(() => placed(["en.json"], { input: "gone" })).toThrow(/gone does not exist. Pass the folder/);
  expect(() => placed(["logo.png"])).toThrow(/No resource files in .* \.json/);
});

describe("the base locale", () => {
  const text = { a: "A" };
  test.each<[string[], string | undefined, string]>([
    [["de.json", "en-us.json", "en-GB.json"], undefined, "en-US"],
    [["de.json"], undefined, "de"],
    [["de.json", "pt_BR.json"], "pt_br", "pt-BR"],
    [["de.json", "en-US.json"], "en", "en-US"],
    [["app.json", "app.en-GB.json"], undefined, "en"],
    [["app.json", "app.en.json"], "de", "de"],
  ])("of %j given %s is %s", async (paths, baseLocale, expected) => {
    const files = Object.fromEntries(paths.map((path) => [path, text]));
    expect((await read(files, { baseLocale })).baseLocale).toBe(expected);
  });

  test("is asked for when nothing settles it", async () => {
    const files = { "de.json": text, "fr.json": text };
    await expect(read(files)).rejects.toThrow("Pass --base-locale with one of: de, fr");
    await expect(read(files, { baseLocale: "it" })).rejects.toThrow("No resource file is in it");
    await expect(read(files, { baseLocale: "?" })).rejects.toThrow("is not a locale");
  });

  test("has its own file laid over the one with no locale", async () => {
    const result = await read({ "app.json": { a: "1", b: "2", c: "3" }, "app.en.json": { b: "two", c: "" } });
    expect(result.messages()).toEqual({ a: "1", b: "two", c: "3" });
    expect(result.places).toEqual([]);
  });

  test("must have a file in each bundle", async () => {
    expect((await read({ "en/a.json": text, "de/b.json": text })).places).toEqual([
      "skipped-file de/b.json:1:1",
    ]);
  });
});
