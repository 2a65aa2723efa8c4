import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { contentsOf } from "../../test/support/generate.js";
import { bin, project } from "../../test/support/project.js";

const catalogs = { "locales/en.json": { a: "A {x}", b: "B" }, "locales/de.json": { a: "Ä {x}", b: "Be" } };
const command = ["generate", "locales", "--out", "out"];

test("output does not depend on the machine, and only what changed is written", () => {
  const [app, other] = [project(catalogs), project(catalogs)];
  app.cli(...command);
  other.node([bin, ...command], { TZ: "Asia/Tokyo", LANG: "tr_TR.UTF-8" });
  expect(contentsOf(app.path("out"))).toEqual(contentsOf(other.path("out")));

  const inodes = () =>
    Object.keys(contentsOf(app.path("out"))).map(
      (name) => `${name} ${statSync(app.path(`out/${name}`)).ino}`,
    );
  const before = inodes();
  expect(app.cli(...command).stdout).toContain("up to date");
  app.write({ "locales/de.json": { a: "Ä {x}", b: "Bö" } });
  expect(app.cli(...command).stdout).toContain("2 files written");
  expect(
    inodes()
      .filter((line) => !before.includes(line))
      .map((line) => line.split(" ")[0])
      .sort(),
  ).toEqual(["messages.ts", "messages/de.ts"]);
});

test("a run with nothing changed repeats its warnings, and still repairs the folder", () => {
  const app = project({ ...catalogs, "locales/de.json": { a: "{y}" } });
  const { stderr } = app.cli(...command);
  const output = contentsOf(app.path("out"));
  expect(stderr).toContain("locales/de.json:2:9");
  expect(app.cli(...command).stderr).toBe(stderr);
  rmSync(app.path("out/locale.ts"));
  app.write({ "out/messages.ts": `${output["messages.ts"]}// edited`, "out/messages/de.ts": "" });
  app.cli(...command);
  expect(contentsOf(app.path("out"))).toEqual(output);
});

test("the user's files are neither replaced nor removed", () => {
  const app = project({
    ...catalogs,
    "out/mine.ts": "mine",
    "out/messages/notes.md": "notes",
    "out/locale.ts": "also mine",
  });
  const before = contentsOf(app.path("out"));
  expect(app.cli(...command)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/locale\.ts was not made by Bracework/),
  });
  expect(contentsOf(app.path("out"))).toEqual(before);

  rmSync(app.path("out/locale.ts"));
  app.cli(...command);
  app.cli("generate", "locales", "--out", "out/nested");
  copyFileSync(app.path("out/messages/de.ts"), app.path("out/messages/backup.ts"));
  rmSync(app.path("locales/de.json"));
  app.cli(...command, "--emit", "js");
  expect(readdirSync(app.path("out/messages")).sort()).toEqual(["backup.ts", "en.d.ts", "en.js", "notes.md"]);
  expect(
    ["mine.ts", "nested/messages/de.ts", "messages.ts"].map((name) => existsSync(app.path(`out/${name}`))),
  ).toEqual([true, true, false]);
});

test("a generated file that was given another first line is the user's", () => {
  const app = project(catalogs);
  app.cli(...command);
  app.write({ "out/messages.ts": `// mine\n${contentsOf(app.path("out"))["messages.ts"]}` });
  expect(app.cli(...command)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not made by Bracework"),
  });
});

test("the output may lie among the resource files", () => {
  const app = project(catalogs);
  app.cli("generate", "locales", "--out", "locales");
  expect(app.cli("check", "locales", "--out", "locales", "--strict").status).toBe(0);
});

test("nothing is written through a link", () => {
  const app = project(catalogs);
  for (const folder of ["out", "elsewhere"]) mkdirSync(app.path(folder));
  symlinkSync(app.path("elsewhere"), app.path("out/messages"), "junction");
  expect(app.cli(...command).status).toBe(1);
  expect(readdirSync(app.path("elsewhere"))).toEqual([]);
});

test.each([
  ["a broken base message", { "locales/en.json": { a: "A {x" } }, /en\.json:2:11 error.*\n.*Add '}'/],
  ["a broken file", { "locales/de.json": '{ "a": ' }, /de\.json:1:\d+ error/],
])("%s leaves the last output whole", (_name, change, message) => {
  const app = project(catalogs);
  app.cli(...command);
  const before = contentsOf(app.path("out"));
  app.write(change);
  const { status, stderr } = app.cli(...command);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(contentsOf(app.path("out"))).toEqual(before);
});

/** Loaded before the generator, this stops it at the second call of one `fs` function. */
const sabotage = (name, action) => `
  import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
  const real = fs.${name}; let calls = 0;
  fs.${name} = (path, ...rest) => { if (++calls === 2) { ${action} } return real(path, ...rest); };
  syncBuiltinESMExports();`;

test.each([
  [
    "the disk fills",
    sabotage(
      "writeFileSync",
      'real(path, "half"); throw Object.assign(new Error("ENOSPC"), { syscall: "write" });',
    ),
    true,
  ],
  [
    "it is killed while writing",
    sabotage("writeFileSync", 'real(path, "half"); process.kill(process.pid, "SIGKILL");'),
    true,
  ],
  [
    "it is killed while moving files in",
    sabotage("renameSync", 'process.kill(process.pid, "SIGKILL");'),
    false,
  ],
])("when %s, each file stays whole and the next run repairs the folder", (_name, hook, keepsAll) => {
  const change = { "locales/en.json": { a: "New {x}", b: "B" }, "locales/fr.json": { b: "Bé" } };
  const [app, clean] = [project({ ...catalogs, "hook.mjs": hook }), project({ ...catalogs, ...change })];
  app.cli(...command);
  clean.cli(...command);
  const [before, after] = [contentsOf(app.path("out")), contentsOf(clean.path("out"))];
  app.write(change);
  expect(app.node(["--import", "./hook.mjs", bin, ...command]).status).not.toBe(0);
  const left = Object.entries(contentsOf(app.path("out"))).filter(([name]) => name.endsWith(".ts"));
  for (const [name, text] of left)
    expect(keepsAll ? [before[name]] : [before[name], after[name]]).toContain(text);
  expect(app.cli(...command).status).toBe(0);
  expect(contentsOf(app.path("out"))).toEqual(after);
});
