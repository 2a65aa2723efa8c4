/** The plugin's core, with a parser and a resolver in place of a bundler. */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { expect, onTestFinished, test } from "vitest";
import { runGeneration } from "../../../codegen/pipeline.js";
import { PluginCore } from "../../../codegen/plugin/core/index.js";
import { project, root } from "../../support/project.js";

const files = {
  "locales/en.json": { hi: "Hi {name}", bye: "Bye" },
  "locales/de.json": { hi: "Hallo {name}" },
};
const overrides = { input: "locales", out: "i18n" };

const hostWith = (manifest = join(root, "package.json")) => ({
  parse: parseAst,
  resolve: async (specifier, importer) =>
    specifier.startsWith(".") ? join(dirname(importer), specifier).replace(/\.js$/, ".ts") : manifest,
});

async function built(app, options = {}) {
  const core = new PluginCore({ overrides, ...options });
  return { core, generation: await core.generate((await core.loadConfig(app.folder)).config, false) };
}

test("it generates, and serves a module for each message without writing it", async () => {
  const app = project(files);
  const { core, generation } = await built(app);
  const modules = await core.messageModules(generation);
  expect([...modules.keys()]).toEqual([
    "messages.ts",
    "locale/messages/messages/_hi.ts",
    "locale/messages/messages/_bye.ts",
  ]);
  expect(modules.get("locale/messages/messages/_hi.ts")().text).toMatch(/"Hallo "[\s\S]*"Hi "/);
  expect([existsSync(app.path("i18n/messages.ts")), existsSync(app.path("i18n/locale/messages"))]).toEqual([
    true,
    false,
  ]);
  expect(generation.result.unlisted).toEqual([{ code: "missing-key", locale: "de", count: 1 }]);
});

test("with a locale, its modules hold no other", async () => {
  const app = project(files);
  const { core } = await built(app, { locale: "de-AT" });
  expect(core.inOneLocale(app.path("i18n/messages.ts")).match(/Hallo|Hi |Bye/g)).toEqual(["Hallo", "Bye"]);
  expect(core.inOneLocale(app.path("i18n/locale/state.ts"))).toMatch(/= \["de"\];[\s\S]*locale: "de-AT"/);
  expect(core.inOneLocale(app.path("main.ts"))).toBeUndefined();
  await expect(built(app, { locale: "fr" })).rejects.toThrow("Use one of en, de");
});

test("after generate in a Vite project, a build reads no message again", async () => {
  const app = project({ ...files, "package.json": { type: "module", devDependencies: { vite: "8" } } });
  const config = { input: app.path("locales"), out: app.path("i18n") };
  const stepsOf = async () => {
    const steps = [];
    const { compiled } = await runGeneration(config, {
      countsRoutine: true,
      onProgress: (step) => steps.push(step),
    });
    return { code: await compiled(), reads: steps.some((step) => step.startsWith("Reading")) };
  };
  const [first, second] = [await stepsOf(), await stepsOf()];
  expect([first.reads, second.reads, second.code]).toEqual([true, false, first.code]);

  const cache = app.path("node_modules/.cache/bracework");
  rmSync(
    join(
      cache,
      readdirSync(cache).find((name) => name.endsWith(".code")),
    ),
  );
  expect([await stepsOf(), await stepsOf()]).toEqual([first, second]);
  app.write({ "locales/de.json": { hi: "Servus {name}" } });
  expect(JSON.stringify((await stepsOf()).code)).toContain("Servus");
});

test("a watcher reports a broken file, and goes on", async () => {
  const app = project(files);
  const seen = [];
  const onEnd = (attempt) => seen.push(attempt.error?.name ?? attempt.generation.result.locales.join());
  const watcher = await new PluginCore({ overrides }).watch(app.folder, true, { onEnd });
  onTestFinished(() => watcher.close());
  expect(seen).toEqual(["en,de"]);
  app.write({ "locales/fr.json": "{" });
  await expect.poll(() => seen.at(-1), { timeout: 30_000 }).toBe("GenerateError");
  app.write({ "locales/fr.json": { bye: "Salut" } });
  await expect.poll(() => seen.at(-1), { timeout: 30_000 }).toBe("en,de,fr");
});

test("only a module that is sure not to use load is led past it", async () => {
  const app = project(files);
  const { core } = await built(app);
  const from = 'from "./i18n/locale.js";';
  const bypasses = async (code) =>
    `${await core.bypassLoad(code, app.path("main.js"), hostWith())}`.includes(
      app.path("i18n/locale/state.ts"),
    );
  const sure = [
    `import { setLocale as set, locales } ${from} addEventListener("load", set);`,
    `export { changeLocale } ${from}`,
    `const é = "😀"; import * as locale ${from} locale.setLocale({ locale: other.locale });`,
  ];
  const unsure = [
    `import { setLocale, load } ${from}`,
    `export { load as fetchTexts } ${from}`,
    `export * ${from}`,
    `import * as all ${from} all.load("messages", "de");`,
    `import * as all ${from} all[name]();`,
    `import * as all ${from} export default { all };`,
    `import * as all ${from} export { all };`,
    `const sample = 'import { setLocale } ${from}';`,
    'import { setLocale } from "./other/locale.js";',
    `import { setLocale } ${from} not JavaScript`,
  ];
  expect(await Promise.all(sure.map(bypasses))).toEqual(sure.map(() => true));
  expect(await Promise.all(unsure.map(bypasses))).toEqual(unsure.map(() => false));
});

test("it compiles literals, unless it is told not to or the module has another Bracework", async () => {
  const app = project({ "old/package.json": { version: "0.1.0" } });
  const code = 'import { format } from "bracework"; format("{n:N0}", { n: 1 });';
  const compiled = (options, host) =>
    new PluginCore({ overrides: {}, ...options }).compileLiterals(code, "main.js", host);
  expect(`${await compiled({}, hostWith())}`).toContain('numberPrinter("N0")');
  expect(await compiled({ compile: false }, hostWith())).toBeUndefined();
  expect(await compiled({}, hostWith(app.path("old/package.json")))).toBeUndefined();
});
