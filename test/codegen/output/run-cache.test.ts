/** A run with nothing changed is answered from the cache, and no change is. */
import {
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, generate } from "../../../codegen/index.js";
import { PluginCore } from "../../../codegen/plugin/core/index.js";
import { contentsOf } from "../../support/generate.js";
import { project } from "../../support/project.js";

const files = {
  "locales/en.json": { hi: "Hi {name}", bye: "Bye" },
  "locales/de.json": { hi: "Hallo {name}" },
};

const configOf = (app, more) => ({ input: app.path("locales"), out: app.path("i18n"), ...more });

async function stepsOf(run, config) {
  const steps = [];
  const result = await run(config, { onProgress: (step) => steps.push(step) });
  return { ...result, reads: steps.some((step) => step.startsWith("Reading")) };
}

const isStale = async (config) => (await check(config)).findings.some(({ code }) => code === "stale-output");

/** Changes a file, and keeps its size and its time. */
function rewrite(app, name, from, to) {
  const { atime, mtime } = statSync(app.path(name));
  app.write({ [name]: readFileSync(app.path(name), "utf8").replace(from, to) });
  utimesSync(app.path(name), atime, mtime);
}

/** A file is the generator's only if its mark has its own name. */
const leaveOver = (app, name) =>
  app.write({
    [`i18n/${name}`]: contentsOf(app.path("i18n"))["messages/de.ts"].replace("messages/de.ts", name),
  });

const [named, inObject] = ["export const shout = String;", "export const formats = { shout: String };"];

test.each([
  ["an edited text", (app) => rewrite(app, "locales/de.json", "Hallo", "Hello")],
  ["a new locale", (app) => app.write({ "locales/fr.json": { bye: "Salut" } })],
  ["a removed locale", (app) => rmSync(app.path("locales/de.json"))],
  ["a renamed file", (app) => renameSync(app.path("locales/de.json"), app.path("locales/da.json"))],
  ["another option", () => ({ timeZone: "UTC" })],
  ["a list of locales", () => ({ locales: [] })],
  [
    "another tsconfig",
    (app) =>
      app.write({
        "tsconfig.json": {
          compilerOptions: {
            module: "nodenext",
            rewriteRelativeImportExtensions: true,
            allowImportingTsExtensions: true,
          },
        },
      }),
  ],
  ["an edited output file", (app) => rewrite(app, "i18n/messages.ts", "Hallo", "Hello")],
  ["a removed output file", (app) => rmSync(app.path("i18n/messages/de.ts"))],
  ["a removed folder of the output", (app) => rmSync(app.path("i18n/messages"), { recursive: true })],
  ["a leftover in the output", (app) => leaveOver(app, "messages/fr.ts")],
  ["a leftover in a new folder of the output", (app) => leaveOver(app, "old/de.ts")],
  [
    "an edited formats module",
    (app) => app.write({ "formats.ts": inObject }),
    { "formats.ts": named, "locales/en.json": { hi: "Hi {name:shout}" }, "locales/de.json": {} },
  ],
  [
    "an edited import of the formats module",
    (app) => app.write({ "shout.ts": inObject }),
    {
      "formats.ts": 'export * from "./shout.js";',
      "shout.ts": named,
      "locales/en.json": { hi: "Hi {name:shout}" },
      "locales/de.json": {},
    },
  ],
])("check and generate notice %s", async (_name, change, more = {}) => {
  const app = project({ ...files, ...more });
  const before = configOf(app, more["formats.ts"] && { formats: app.path("formats.ts") });
  await generate(before);
  expect([(await stepsOf(generate, before)).reads, await isStale(before)]).toEqual([false, false]);

  const after = { ...before, ...change(app) };
  expect(await isStale(after)).toBe(true);
  const { written, removed } = await generate(after);
  expect([...written, ...removed]).not.toEqual([]);
  rmSync(app.path("node_modules/.cache"), { recursive: true });
  expect(await stepsOf(generate, after)).toMatchObject({ reads: true, written: [], removed: [] });
});

test("a file that changes during a run is noticed by the next", async () => {
  const app = project(files);
  await generate(configOf(app), {
    onProgress: () => app.write({ "locales/de.json": { hi: "Servus {name}" } }),
  });
  app.write(files);
  await generate(configOf(app));
  expect(contentsOf(app.path("i18n"))["messages.ts"].match(/Hallo|Servus/g)).toEqual(["Hallo"]);
});

test("a failed run fails again", async () => {
  const app = project(files);
  await generate(configOf(app));
  app.write({ "locales/en.json": "{" });
  for (const _ of [1, 2])
    await expect(generate(configOf(app))).rejects.toMatchObject({ name: "GenerateError" });
});

async function builtBy(app) {
  const core = new PluginCore({ overrides: { input: "locales", out: "i18n" } });
  const generation = await core.generate((await core.loadConfig(app.folder)).config, false);
  return (await core.messageModules(generation)).get("locale/messages/messages/_hi.ts")().text;
}

const cached = (app, ending) => {
  const folder = app.path("node_modules/.cache/bracework");
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  );
};

test("the plugin's core takes the printed code from the cache, but not that of other texts", async () => {
  const app = project(files);
  const first = await builtBy(app);
  const code = cached(app, ".code");
  writeFileSync(code, readFileSync(code, "latin1").replace("Hallo", "Cache"), "latin1");
  expect(await builtBy(app)).toBe(first.replace("Hallo", "Cache"));

  // With no Vite among the dependencies, this renews the result and leaves the old code.
  app.write({ "locales/de.json": { hi: "Servus {name}" } });
  await generate(configOf(app));
  expect(await builtBy(app)).toBe(first.replace("Hallo", "Servus"));
});

test.each([".json", ".code"])("a %s file of the cache that is cut short is made again", async (ending) => {
  const app = project(files);
  const first = await builtBy(app);
  truncateSync(cached(app, ending), 60);
  expect(await builtBy(app)).toBe(first);
  expect(statSync(cached(app, ending)).size).toBeGreaterThan(60);
});

test("a run goes on where the cache cannot be written", async () => {
  const app = project({ ...files, "node_modules/.cache": "a file" });
  expect(await builtBy(app)).toContain("Hallo");
  expect(await stepsOf(generate, configOf(app))).toMatchObject({ reads: true, written: [] });
});
