/** The commands as they are run, and what they leave when they fail. */
import fs, { chmodSync, lstatSync, readFileSync, renameSync, statSync, symlinkSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { applyPlan } from "../../codegen/edit/apply.js";
import { planRename } from "../../codegen/edit/rename/index.js";
import { bytesIn, editable } from "../../test/support/edit.js";
import { project } from "../../test/support/project.js";

const config = `{
  "input": "locales",
  "out": "i18n",
  // Why.
  "literal": ["raw", "messages:old"],
  "types": { "hi": { "name": "string" } }
}`;
const files = {
  "bracework.config.json": config,
  "locales/en.json": '{\n  "old": "{",\n  "hi": "{name}",\n  "raw": "}"\n}\n',
  "locales/de.json": '{\n  "old": "{",\n  "gone": "x"\n}\n',
  "app.ts": 'import * as m from "./i18n/messages.js";\nexport const text = m.old();\n',
};

test("rename changes the catalogs, the config, the code and the output, and --dry-run only shows that", () => {
  const app = project(files);
  app.cli("generate");
  const before = bytesIn(app.folder);
  const dry = app.cli("rename", "old", "new.key", "--dry-run");
  expect(dry.stdout).toContain(
    '--- a/locales/de.json\n+++ b/locales/de.json\n@@ -1,4 +1,4 @@\n {\n-  "old": "{",\n+  "new.key": "{",',
  );
  expect(bytesIn(app.folder)).toEqual(before);

  expect(app.cli("rename", "old", "new.key").output).toBe(
    "'old' is now 'new.key'.\n1 place in the code.\n4 files changed.\n",
  );
  expect(readFileSync(app.path("bracework.config.json"), "utf8")).toBe(
    config.replace("messages:old", "messages:new.key"),
  );
  expect([app.tsc(), app.cli("check").status]).toEqual(["", 0]);
  expect(app.cli("rename", "old", "other")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no key 'old'"),
  });
  app.cli("rename", "new.key", "old");
  expect(bytesIn(app.folder)).toEqual(before);
});

test("prune --unused takes the keys out of the config too", () => {
  const app = project(files);
  expect(app.cli("prune").stdout).toBe("'gone' is stale in de.\n1 file changed.\n");
  expect(app.cli("prune", "--unused").stdout).toBe("'hi' is unused.\n'raw' is unused.\n2 files changed.\n");
  expect(readFileSync(app.path("bracework.config.json"), "utf8")).toBe(
    config.replace('"raw", ', "").replace('"hi": { "name": "string" } ', ""),
  );
  expect(app.cli("prune", "--unused", "tsconfig.json").stdout).toBe("There is nothing to remove.\n");
});

test("a pattern with a star must fit both keys", async () => {
  const app = editable({ "en.json": '{ "raw.a": "{", "raw.b": "}" }' }, { literal: ["raw.*"] });
  await expect(app.rename("raw.a", "a")).rejects.toThrow("'raw.*' fits only one");
});

const catalogs = { "en.json": '{ "a": "x" }', "de.json": '{ "a": "y" }', "fr.json": '{ "a": "z" }' };
const templates = { "en/a/x.txt": "x", "de/a/x.txt": "y" };
const edits = [
  [catalogs, "a", "b"],
  [templates, "a/x.txt", "b/y.txt"],
];

test("a read-only file leaves every file as it was", async () => {
  const app = editable(catalogs);
  chmodSync(app.path("locales/fr.json"), 0o444);
  await expect(app.rename("a", "b")).rejects.toThrow(/fr\.json cannot be edited\. It is read-only/);
  expect(app.texts()).toEqual(catalogs);
});

test.skipIf(process.platform === "win32")("a link stays a link, and a file keeps its mode", async () => {
  const app = editable(catalogs);
  renameSync(app.path("locales/de.json"), app.path("shared.json"));
  symlinkSync(app.path("shared.json"), app.path("locales/de.json"));
  chmodSync(app.path("locales/fr.json"), 0o640);
  await app.rename("a", "b");
  expect([lstatSync(app.path("locales/de.json")).isSymbolicLink(), app.text("shared.json")]).toEqual([
    true,
    '{ "b": "y" }',
  ]);
  expect(statSync(app.path("locales/fr.json")).mode & 0o777).toBe(0o640);
});

afterEach(() => vi.restoreAllMocks());

/** Makes the disk refuse its `count`th change. */
function failAt(count, names) {
  let calls = 0;
  for (const name of names) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((...args) => {
      if (++calls === count)
        throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: name });
      return real(...args);
    });
  }
}
const changing = ["writeFileSync", "renameSync", "mkdirSync", "chmodSync", "fsyncSync"];

test.each(edits)("a disk that is full at any step leaves every file as it was", async (given, from, to) => {
  for (let count = 1; ; count++) {
    const app = editable(given);
    const plan = await planRename(app.config, from, to);
    failAt(count, changing);
    const error = await applyPlan(plan, "edit").catch((thrown) => thrown);
    vi.restoreAllMocks();
    if (!error) return expect(count).toBeGreaterThan(10);
    expect(error.message).toMatch(/^Nothing was changed: ENOSPC/);
    expect(app.texts()).toEqual(given);
  }
});
