import { spawn } from "node:child_process";
import { readFileSync, renameSync, rmSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { contentsOf } from "../test/support/generate.js";
import { bin, project } from "../test/support/project.js";

const clean = {
  "locales/en.json": { gate: "Gate {gate}", mast: "Mast" },
  "locales/es.json": { gate: "Puerta {gate}", mast: "Mástil" },
};
const config = { "bracework.config.json": { input: "locales", out: "src/i18n" } };

test.each([
  [[], "Usage: bracework"],
  [["generat"], "Did you mean 'generate'?"],
  [["generate", "locales", "--ot", "x"], "Did you mean '--out'?"],
  [["generate", "locales", "--out"], "Give --out a value"],
  [["generate", "locales"], "--out"],
  [["generate"], "bracework init"],
  [["generate", "nowhere", "--out", "x"], "does not exist"],
  [["generate", "locales", "more", "--out", "x"], "in quotes"],
  [["generate", "locales", "--out", "x", "--emit", "tsx"], "ts or js"],
  [["generate", "locales", "--out", "x", "--strict"], "option of check"],
  [["generate", "locales", "--out", "x", "--base-locale", "fr"], "fr"],
  [["check", "locales", "--format", "xml"], "text, json or github"],
  [["generate", "locales", "--out", "locales/en.json"], "is a file"],
  [["check", "locales", "--out", "locales", "--unused", "none.json"], "cannot be read"],
  [["check", "locales", "--out", "locales", "--unused", "locales"], "No code in locales imports"],
  [["check", "--config", "none.json"], "does not exist"],
])("%j is wrong usage", (args, message) => {
  const { status, stderr } = project(clean).cli(...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("check", () => {
  const faulty = { ...clean, "locales/es.json": { gate: "Puerta {puerta}" } };

  test("shows a frame and the coverage, and fails on errors", () => {
    const { status, stdout } = project(faulty).cli("check", "locales");
    expect(status).toBe(1);
    expect(stdout).toContain(`locales/es.json:2:19 error unknown-argument 'gate' (es)
  The base has no argument 'puerta'. It has 'gate'. Did you mean 'gate'?
  2 |   "gate": "Puerta {puerta}"
    |                   ^`);
    expect(stdout).toMatch(/^en █{20} 100% 2\/2\nes ░{20} {3}0% 0\/2\n\n1 error, 1 warning/m);
  });

  test("fails on warnings only with --strict", () => {
    const app = project({ ...clean, "locales/es.json": { mast: "Mástil" } });
    expect([
      app.cli("check", "locales").status,
      app.cli("check", "locales", "--strict").status,
      project(clean).cli("check", "locales", "--strict").status,
    ]).toEqual([0, 1, 0]);
  });

  test("prints JSON and GitHub annotations", () => {
    const app = project(faulty);
    expect(JSON.parse(app.cli("check", "locales", "--format", "json").stdout)).toMatchObject({
      errors: 1,
      findings: [
        { severity: "warning", code: "missing-key" },
        { severity: "error", file: "locales/es.json", line: 2, column: 19, key: "gate", locale: "es" },
      ],
      coverage: [{ locale: "en" }, { locale: "es", translated: 0, total: 2 }],
    });
    expect(
      app.node([bin, "check", "locales", "--format=github"], { GITHUB_WORKSPACE: app.folder }).stdout,
    ).toContain("::error file=locales/es.json,line=2,col=19,title=unknown-argument::'gate' (es): The base");
  });

  test("summarises hundreds of one kind, unless told to list all", () => {
    const app = project({
      "locales/en.json": Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`k${n}`, "x"])),
      "locales/de.json": { k0: "y" },
    });
    const listed = (...flags) => app.cli("check", "locales", ...flags).stdout;
    expect([
      listed().match(/warning missing-key/g).length,
      listed("--all").match(/warning missing-key/g).length,
    ]).toEqual([10, 299]);
    expect(listed()).toContain("289 more missing-key (de 289)");
  });

  test("finds stale output, and changes nothing", () => {
    const app = project({ ...clean, ...config });
    app.cli("generate");
    const output = contentsOf(app.path("src"));
    app.write({ "src/i18n/messages.ts": output["i18n/messages.ts"].replaceAll("\n", "\r\n") });
    expect(app.cli("check").status).toBe(0);
    app.write({
      "src/i18n/messages.ts": output["i18n/messages.ts"],
      "locales/es.json": { gate: "Portón {gate}", mast: "Mástil" },
    });
    expect(app.cli("check")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("src/i18n/messages/es.ts:1:1 error stale-output"),
    });
    expect(contentsOf(app.path("src"))).toEqual(output);
  });

  test("says when the module target is too old for quoted names", () => {
    const app = project({
      ...config,
      "locales/en.json": { a: { b: "c" } },
      "tsconfig.json": { compilerOptions: { module: "es2020" } },
    });
    expect(app.cli("generate").stderr).toMatch(/tsconfig\.json:3:5 warning module-target\n.*es2022/);
  });

  test.each(["ts", "js"])("says when a CommonJS package cannot take --emit %s", (emit) => {
    const app = project({ ...clean, ...config, "package.json": { type: "commonjs" } });
    expect(app.cli("generate", "--emit", emit).stderr).toMatch(
      /package\.json:2:3 warning module-target\n.*type=module/,
    );
  });

  test.each(["text", "json", "github"])("shows control characters escaped in %s", (format) => {
    const { output } = project({
      ...clean,
      "locales/es.json": '{ "\\u001b[2J\u009b\u202e\\n::error": "x" }',
    }).cli("check", "locales", "--format", format);
    expect(output).toContain("\\u001b[2J\\u009b\\u202e\\n::error");
    expect(output).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });

  test("colour follows the terminal, FORCE_COLOR and NO_COLOR", () => {
    const app = project(faulty);
    const isColoured = (env) => app.node([bin, "check", "locales"], env).stdout.includes("\u001b[");
    expect(
      [{ NO_COLOR: "", CI: "true" }, { NO_COLOR: "", FORCE_COLOR: "1" }, { FORCE_COLOR: "1" }].map(
        isColoured,
      ),
    ).toEqual([false, true, false]);
  });
});

describe("init", () => {
  test.each([
    [
      "src/locales",
      {
        "src/locales/de.json": { a: "{{x}}" },
        "src/locales/en.json": { a: "{{x}}" },
        "data/users.json": { a: "b" },
      },
      "i18next",
    ],
    [
      "public/lang",
      {
        "public/lang/en/app.json": { a: "{x}" },
        "public/lang/fr/app.json": { a: "{x}" },
        "src/a.ts": "",
        "docs/intro.md": "Hi",
      },
      "composite",
    ],
    [
      "src/main/resources",
      {
        "src/main/resources/a/m_en.properties": "a={x}",
        "src/main/resources/b/n_en.properties": "a={x}",
        "stack.yml": "a: b",
      },
      "composite",
    ],
  ])("finds %s and writes a config that works", (input, files, syntax) => {
    const app = project(files);
    expect(app.cli("init").stdout).toContain("npx bracework generate");
    expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8"))).toEqual({
      $schema: "./node_modules/bracework/schema.json",
      input,
      out: "src/i18n",
      baseLocale: "en",
      syntax,
      localeModules: false,
      bundleNames: "path",
    });
    expect(app.cli("generate").status).toBe(0);
    expect(app.cli("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("already there") });
  });

  test("keeps the output apart from the input, and leaves an ARB file its own syntax", () => {
    const app = project({ "src/i18n/app_en.arb": { a: "it''s {x}" } });
    expect(app.cli("init", "./src/i18n/").stdout).toContain('"./src/i18n/generated/app.js"');
    expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8"))).not.toHaveProperty("syntax");
  });

  test("says what to do in an empty project", () => {
    expect(project().cli("init")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("locales/en.json"),
    });
  });
});

test("--watch survives half-saved files, atomic renames, and locales and folders that come and go", async () => {
  const app = project({ ...clean, ...config });
  const child = spawn(process.execPath, [bin, "generate", "--watch"], { cwd: app.folder });
  onTestFinished(() => child.kill());
  let log = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => {
      log += chunk;
    });
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  const output = () => contentsOf(app.path("src/i18n"));
  await eventually(() => log).toContain("Watching");

  app.write({ "locales/es.json": '{ "gate": "Port' });
  await eventually(() => log).toContain("Nothing was written");
  expect(output()["messages.ts"]).toContain("Puerta");
  for (const text of ["Portón", "Entrada"]) {
    app.write({ "locales/es.json.tmp": { gate: `${text} {gate}` } });
    renameSync(app.path("locales/es.json.tmp"), app.path("locales/es.json"));
    await eventually(() => output()["messages.ts"]).toContain(text);
  }
  app.write({ "locales/fr.json": { mast: "Mât" } });
  await eventually(output).toHaveProperty(["messages/fr.ts"]);
  rmSync(app.path("locales/es.json"));
  await eventually(output).not.toHaveProperty(["messages/es.ts"]);

  app.write({ "swapped/en.json": { mast: "Swapped" } });
  renameSync(app.path("locales"), app.path("old"));
  renameSync(app.path("swapped"), app.path("locales"));
  await eventually(() => output()["messages.ts"]).toContain("Swapped");

  app.write({ "bracework.config.json": { input: "locales", out: "src/i18n", pseudo: true } });
  await eventually(output).toHaveProperty(["messages/en-XA.ts"]);
  rmSync(app.path("locales"), { recursive: true });
  await eventually(() => log).toContain("does not exist");
  app.write({ "locales/en.json": { mast: "Back again" } });
  await eventually(() => output()["messages.ts"]).toContain("Back again");
});

test.each([
  [{ next: "16", react: "19" }, "next", 'export { proxy } from "./i18n/proxy'],
  [{ react: "19", vite: "8" }, "react", "plugins: [bracework()]"],
  [{ vue: "3" }, "vue", "await startLocale();"],
  [{ svelte: "5" }, "svelte", "await startLocale();"],
  [{ express: "5" }, undefined, "import * as m"],
])("with the dependencies %j, init sets up %s", (dependencies, framework, line) => {
  const app = project({ ...clean, "package.json": { type: "module", dependencies } });
  expect(app.cli("init").stdout).toContain(line);
  expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8")).framework).toBe(framework);
  expect([app.cli("generate").status, app.cli("check").status]).toEqual([0, 0]);
});

test("init's lines for an app can be pasted into src, and keep its type check from reading old accessors", () => {
  const app = project({ ...clean, "src/main.tsx": "", "package.json": { dependencies: { react: "19" } } });
  const { stdout } = app.cli("init");
  expect(stdout).toContain('import { useT } from "./i18n/react');
  expect(stdout).toContain('scripts.prebuild="bracework generate"');
});
