/** The defaults that `init` writes down, since a config without them behaves as in release 0.2. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usesLocaleModules } from "../../../codegen/cli/locale-modules.js";
import { generate } from "../../../codegen/index.js";
import { contentsOf } from "../../support/generate.js";
import { project } from "../../support/project.js";

const catalogs = {
  "locales/en/views/player.json": { title: "Player" },
  "locales/de/views/player.json": { title: "Spieler" },
};

function initialized(files, ...flags) {
  const app = project({ ...catalogs, ...files });
  const { status, stdout } = app.cli("init", ...flags);
  expect(status).toBe(0);
  return { ...app, stdout, config: JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8")) };
}

test("a new app gets whole paths and no locale modules, and the import that is printed exists", () => {
  const app = initialized({});
  expect(app.config).toMatchObject({ bundleNames: "path", localeModules: false });
  expect(app.config).not.toHaveProperty("locales");
  expect(app.stdout).toContain('from "./i18n/views/player.js"');
  expect(app.cli("generate").status).toBe(0);
  expect(Object.keys(contentsOf(app.path("i18n/views")))).toEqual(["player.ts"]);
});

test("an app that calls load keeps the locale modules, and --locales is written down", () => {
  const code = { "src/main.ts": 'import { load } from "./i18n/locale.js";' };
  expect(initialized(code, "--locales", "de").config).toMatchObject({ localeModules: true, locales: ["de"] });
});

const uses = (files) =>
  usesLocaleModules(project(files).folder, ["messages", "views/player"], ["en", "pt-BR"]);

test.each([
  'import * as m from "./i18n/messages/en.js";',
  "import { title } from '@/i18n/views/player.rich/pt-BR';",
  'const m = require("../i18n/messages/en");',
  "await import(`./i18n/messages/${locale}.js`);",
  'await import("./i18n/messages/" + locale + ".js");',
  'import.meta.glob("./i18n/messages/*.ts");',
  'import { load } from "./i18n/locale.js";',
  'import {\n  setLocale,\n  load as fetchTexts,\n} from "~/i18n/locale";',
  'export { load } from "./i18n/locale.ts";',
  'import type { Bundles } from "./i18n/locale.js";',
  'import * as $all from "./i18n/locale.js";\n$all.load(name, tag);',
  'import * as all from "./i18n/locale.js";\nconst { load } = all;\nload(name, tag);',
  'const { load } = await import("./i18n/locale.js");\nload(name, tag);',
  'import { load } from "./barrel.js";\nload("views/player", tag);',
])("this uses them: %s", (code) => {
  expect(uses({ "src/main.ts": code })).toBe(true);
});

test.each([
  'import * as m from "./i18n/messages.js";',
  'import { setLocale, loadLocale } from "./i18n/locale.js";',
  'import * as all from "./i18n/locale.js";\nall.loadLocale("en");',
  'import { load } from "js-yaml";\nload("a: 1");',
  'import texts from "./messages/en.json";',
  "await import(`../messages/${locale}.json`);",
  'addEventListener("load", start);',
])("this does not: %s", (code) => {
  expect(uses({ "src/main.ts": code })).toBe(false);
});

test.each([
  ["src/App.vue", true],
  ["src/App.svelte", true],
  ["src/page.astro", true],
  ["src/App.tsx", true],
  ["server.mjs", true],
  ["README.md", false],
  ["dist/main.js", false],
  ["node_modules/other/index.js", false],
])("a use in %s counts: %s", (path, counts) => {
  expect(uses({ [path]: 'import { load } from "./i18n/locale.js";' })).toBe(counts);
});

test("output that is already there is no use", async () => {
  const app = project(catalogs);
  await generate({ input: app.path("locales"), out: app.path("i18n") });
  expect(Object.values(contentsOf(app.path("i18n"))).join()).toContain("/player/de.js");
  expect(usesLocaleModules(app.folder, ["player"], ["en", "de"])).toBe(false);
});
