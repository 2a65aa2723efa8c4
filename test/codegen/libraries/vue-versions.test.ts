import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { findVueI18nVersion } from "../../../codegen/config/vue-i18n-version.js";
import { Memory } from "../../../codegen/findings/memory.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { watchInputs } from "../../../codegen/watch.js";
import { printInVue, vueVersions } from "../../../scripts/owners/vue-versions.js";
import { accessorsOf } from "../../support/accessors.js";
import { generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

const dependingOn = (dependencies) => ({ "package.json": { type: "module", dependencies } });
const onVersion = (version) => dependingOn({ "vue-i18n": version });
const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: { version } });

test.each([{}, { syntax: "vue" }])("with %j, a backslash escapes from 11.3 on", async (config) => {
  const catalog = { a: "me\\@x.com", b: "a \\| b", c: "\\{name\\}", d: "C:\\\\{dir} \\n", e: "\\@:a | b" };
  const { m, said } = await accessorsOf({ "en.json": catalog }, config, onVersion("^11.3.0"));
  expect([m.a(), m.b({ count: 2 }), m.c(), m.d({ dir: "x" }), m.e({ n: 1 }), said]).toEqual([
    "me@x.com",
    "a | b",
    "{name}",
    "C:\\x \\n",
    "@:a",
    [],
  ]);
});

test.each(vueVersions)("what the versions read differently prints as in %s", async (version) => {
  const messages = {
    app: "Acme",
    pipe: "a \\| b",
    percent: "%{count}",
    half: "one | many",
    missing: "(@.upper:nowhere)",
    lines: "@:app\nnext\r\nline",
    colon: "@:app:{count}",
    padded: "@:app\u00a0 !",
  };
  const { m } = await accessorsOf({ "en.json": messages }, { syntax: "vue" }, onVersion(version));
  const args = { count: 0.5 };
  for (const key of Object.keys(messages))
    expect(m[key](args), key).toBe(printInVue({ version, locale: "en", messages }, key, args).text);
});

test("version 8 ends a key at a sign, and trims each form", async () => {
  const catalog = { app: "Acme", a: "@:app, @:(app)! %{name}", b: " one\u00a0|\tmany " };
  const { m } = await accessorsOf({ "en.json": catalog }, { syntax: "vue" }, onVersion("^8.28.2"));
  expect([m.a({ name: "Ada" }), m.b({ n: 1 }), m.b({ n: 2 })]).toEqual(["Acme, Acme! Ada", "one", "many"]);
});

test("calls that compiled before the version counted still compile", async () => {
  const en = { hi: "Hi {name}", a: "x \\| y", b: "\\@:hi", c: "C:\\{dir}" };
  const calls = 'import * as m from "./i18n/messages.js"; m.a({ count: 2 }); m.b({ name: "A" }); m.b();';
  const app = await generated({ en }, { syntax: "vue" }, { ...onVersion("11.5.1"), "calls.ts": calls });
  expect(app.value('[m.b({ name: "A" }), m.c({ dir: "x" })]')).toEqual(["@:hi", "C:\\x"]);
  expect(app.result.findings).toMatchObject([{ key: "c", message: expect.stringContaining("refuses this") }]);

  const others = { ...onVersion("8"), "calls.ts": 'import * as m from "./i18n/messages.js"; m.a();' };
  const old = await generated({ en: { hi: en.hi, a: "@:hi!" } }, { syntax: "vue" }, others);
  expect(old.value('m.a({ name: "A" })')).toBe("Hi A!");
});

test.each([
  [{ ...onVersion("^11.0.0"), ...installed("vue-i18n", "11.4.2") }, "11.4.2"],
  [{ ...onVersion("catalog:"), ...installed("vue-i18n", "9.14.5") }, "9.14.5"],
  [onVersion("^11.1.3"), "11.1.3"],
  [onVersion("11.x"), "11.Infinity.Infinity"],
  [onVersion("npm:petite-vue-i18n@~10.0.2"), "10.0.2"],
  [{ ...dependingOn({ "petite-vue-i18n": "*" }), ...installed("petite-vue-i18n", "11.3.0") }, "11.3.0"],
  [dependingOn({ "@nuxtjs/i18n": "^8.5.0" }), "9.0.0"],
  [dependingOn({ "@nuxtjs/i18n": "^10.6.0" }), "11.4.0"],
  [{ ...onVersion("10.0.1"), "app/package.json": {} }, "10.0.1"],
  [installed("vue-i18n", "9.2.2"), "9.2.2"],
  [onVersion("workspace:*"), undefined],
])("%j has the version %s", (files, version) => {
  expect(findVueI18nVersion([project(files).path("app/locales")])?.version.join(".")).toBe(version);
});

test("Nuxt's module has its own copy, also behind a link", () => {
  const app = project({
    ...dependingOn({ "@nuxtjs/i18n": "10", "vue-i18n": "9" }),
    ...installed("vue-i18n", "9.14.5"),
    ...installed(".pnpm/nuxt/node_modules/@nuxtjs/i18n", "10.0.0"),
    ...installed(".pnpm/nuxt/node_modules/vue-i18n", "11.5.1"),
  });
  mkdirSync(app.path("node_modules/@nuxtjs"));
  const real = app.path("node_modules/.pnpm/nuxt/node_modules/@nuxtjs/i18n");
  symlinkSync(real, app.path("node_modules/@nuxtjs/i18n"), "junction");
  expect(findVueI18nVersion([app.path("locales")])?.version).toEqual([11, 5, 1]);
});

function upgradable() {
  const app = project({
    ...onVersion("^11.0.0"),
    ...installed("vue-i18n", "11.2.8"),
    "locales/en.json": { a: "x\\\\y" },
  });
  const upgrade = () => {
    rmSync(app.path("node_modules/vue-i18n"), { recursive: true });
    mkdirSync(app.path("node_modules/vue-i18n"));
    writeFileSync(app.path("node_modules/vue-i18n/package.json"), '{ "version": "11.3.0" }');
  };
  return { ...app, upgrade };
}

test("the run cache does not outlive an upgrade", () => {
  const app = upgradable();
  const output = () => {
    app.cli("generate", "locales", "--out", "i18n", "--syntax", "vue");
    return readFileSync(app.path("i18n/messages.ts"), "utf8");
  };
  expect(output()).toContain(`return ${JSON.stringify("x\\\\y")}`);
  app.upgrade();
  expect(output()).toContain(`return ${JSON.stringify("x\\y")}`);
});

test("a watcher runs again after an upgrade, and recalls no message", async () => {
  const app = upgradable();
  const config = { input: app.path("locales"), out: app.path("i18n"), syntax: "vue" };
  const memory = new Memory();
  const run = async () => void (await runGeneration(config, {}, memory));
  await run();
  const watcher = await watchInputs({ config, file: undefined }, { run, warn: console.warn });
  try {
    app.upgrade();
    const output = () => readFileSync(app.path("i18n/messages.ts"), "utf8");
    await vi.waitFor(() => expect(output()).toContain(`return ${JSON.stringify("x\\y")}`), {
      timeout: 20_000,
    });
  } finally {
    await watcher.close();
  }
});

test("rename follows a link as the app's version reads it", () => {
  const catalogWith = (key) => ({
    [key]: "Acme",
    a: `\\@:app \\\\@:${key}\u00a0 !`,
    b: `@:${key} C:\\{dir}`,
  });
  const config = { "bracework.config.json": { input: "locales", out: "i18n", syntax: "vue" } };
  const app = project({ ...onVersion("11.5.1"), ...config, "locales/en.json": catalogWith("app") });
  expect(app.cli("rename", "app", "brand").status).toBe(0);
  expect(JSON.parse(readFileSync(app.path("locales/en.json"), "utf8"))).toEqual(catalogWith("brand"));
});
