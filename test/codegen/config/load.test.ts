import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { contentsOf } from "../../support/generate.js";
import { bin, project } from "../../support/project.js";

const clean = {
  "locales/en.json": { gate: "Gate {gate}", mast: "Mast" },
  "locales/es.json": { gate: "Puerta {gate}", mast: "Mástil" },
};

describe("the config", () => {
  test.each([
    ["bracework.config.json", '\ufeff{ // comment\n "input": "locales", "out": "made", }'],
    ["bracework.config.js", 'export default { input: "locales", out: "made" };'],
    [
      "bracework.config.ts",
      'import { defineConfig } from "bracework/codegen"; const out: string = "made"; export default defineConfig({ input: "locales", out });',
    ],
  ])("%s is read, and flags win over it", (name, text) => {
    const app = project({ ...clean, [name]: text });
    expect(app.cli("generate", "--emit", "js").status).toBe(0);
    expect(contentsOf(app.path("made"))).toHaveProperty(["messages.js"]);
  });

  test("its paths start from its own folder", () => {
    const app = project({ ...clean, "config/i18n.json": { input: "../locales", out: "made" } });
    app.cli("generate", "-c", "config/i18n.json");
    expect(contentsOf(app.path("config/made"))).toHaveProperty(["messages.ts"]);
  });

  test.each([
    ["bracework.config.json", '{\n "input": }', "json:2:11"],
    ["bracework.config.json", '{ "inputs": "locales" }', "Did you mean 'input'?"],
    ["bracework.config.ts", 'throw new Error("no")', "could not be loaded: no"],
  ])("a faulty %s is named", (name, text, message) => {
    expect(project({ [name]: text }).cli("generate")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test.each([
  ["names.ts", (out) => `export default "${out}" as string;`],
  ["names.js", (out) => `export default "${out}";`],
  ["names.json", (out) => ({ out })],
])("--watch follows %s, which the config imports", async (name, moduleFor) => {
  const config = `import names from "./${name}"; export default { input: "locales", out: names.out ?? names };`;
  const app = project({ ...clean, "bracework.config.ts": config, [name]: moduleFor("first") });
  const watcher = spawn(process.execPath, [bin, "generate", "--watch"], { cwd: app.folder });
  onTestFinished(() => watcher.kill());
  await new Promise((ready) =>
    watcher.stdout.on("data", (text) => `${text}`.includes("Watching") && ready()),
  );
  app.write({ [name]: moduleFor("second") });
  await expect.poll(() => existsSync(app.path("second/messages.ts")), { timeout: 30_000 }).toBe(true);
});
