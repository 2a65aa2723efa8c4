/** After a kill, the next run makes the files whole, or says truly which are which and how to go on. */
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { commit } from "../../codegen/edit/journal/commit.js";
import { bytesIn } from "../../test/support/edit.js";
import { bin, project } from "../../test/support/project.js";
import {
  App,
  after,
  before,
  killedAfter,
  killedApps,
  listUnder,
  output,
  sources,
} from "../support/killed-edit.js";

// Thousands of edits would spend most of their time waiting for the disk.
const { fsyncSync } = fs;
beforeAll(() => void Object.assign(fs, { fsyncSync() {} }));
afterAll(() => void Object.assign(fs, { fsyncSync }));

const journal = /\.bracework-edit\.(staging|swapping)$/;
const sideFiles = /\.bracework-(old|new)$/;
const mine = "My own line\n";

const append = (name) => (app) => fs.existsSync(app.path(name)) && fs.appendFileSync(app.path(name), mine);
const rewrite = (name) => (app) => {
  fs.rmSync(app.path(name));
  app.write({ [name]: mine });
};
const deleteAll = (pattern) => (app) => app.delete(pattern);
const truncate = (pattern) => (app) => {
  for (const name of app.find(pattern)) {
    fs.rmSync(app.path(name));
    app.write({ [name]: "{" });
  }
};
const checkOut = (app) => app.find(journal).length > 0 && app.write(before);
const move = (app) => {
  fs.renameSync(app.folder, `${app.folder}-moved`);
  app.folder += "-moved";
};
const asRelease02 = (app) => {
  for (const name of app.find(journal).filter((one) => app.texts()[one].endsWith("]}"))) {
    const { command, steps } = JSON.parse(app.texts()[name]);
    const bare = steps.map((step) => ({ path: step.path, before: step.before, after: step.after }));
    app.write({ [name]: JSON.stringify({ process: process.ppid, command, steps: bare }) });
  }
};

function expectTrueLists(text, texts) {
  for (const name of listUnder(text, "As before the edit")) expect(texts[name], text).toBe(before[name]);
  for (const name of listUnder(text, "Not changed by the edit"))
    expect(texts[name], text).not.toBe(after[name] ?? null);
  for (const name of listUnder(text, "As after the edit")) expect(texts[name], text).toBe(after[name]);
  for (const name of listUnder(text, "Changed by someone else"))
    expect([before[name], after[name]], text).not.toContain(texts[name] ?? null);
  const listed = ["As before", "As after", "Changed by someone"].flatMap((start) => listUnder(text, start));
  if (listed.length > 0) expect(listed.sort(), text).toEqual([...sources].sort());
}

const countMine = (texts) => sources.filter((name) => texts[name]?.includes(mine)).length;

/** Runs a command, follows its advice if it stops, and expects a whole project. Returns whether it stopped. */
async function expectWholeAfter(app, command) {
  const found = app.texts();
  let { status, text } = await app.run(command);
  const hasStopped = status !== 0;
  expect(text).not.toContain("Nothing was changed");
  expect(countMine(app.texts()), text).toBe(countMine(found));
  if (hasStopped) {
    expectTrueLists(text, found);
    for (const name of sources) expect(app.texts()[name], text).toBe(found[name]);
    app.follow(text);
    ({ status, text } = await app.run(command));
  }
  expect(status, text).toBe(0);

  const texts = app.texts();
  // With no message, the kill came before the edit's first write or after its last.
  const isAfter =
    command === "rename" || text.startsWith("Finished") || (text === "" && "locales/fresh/mail.txt" in texts);
  const whole = { ...(isAfter ? after : before) };
  for (const [name, own] of Object.entries(texts))
    texts[name] = own === mine ? whole[name] : own.replace(mine, "");
  if (text.includes("Run 'bracework generate'") || !found[output]?.startsWith("//"))
    texts[output] = whole[output];
  expect(texts, text).toEqual(whole);
  expect(fs.existsSync(app.path(isAfter ? "locales/old" : "locales/fresh")) && text !== "", text).toBe(false);
  return hasStopped;
}

/** The last column names the commands that need the user's help after some kills. The others never may. */
const both = ["rename", "prune"];
const events = [
  ["nothing happens", [], []],
  ["the backups are deleted", [deleteAll(/-old$/)], []],
  ["the staged files are deleted", [deleteAll(/-new$/)], []],
  ["all side files are deleted", [deleteAll(sideFiles)], []],
  ["the side files are cut short", [truncate(sideFiles)], []],
  ["the project is moved", [move], []],
  ["the tracked files are checked out", [checkOut], []],
  ["the output is generated again", [rewrite(output)], []],
  ["a catalog is changed", [append("locales/en.json")], ["prune"]],
  ["the code is changed, and the side files deleted", [append("app.ts"), deleteAll(sideFiles)], []],
  ["the old template is changed", [append("locales/old/mail.txt")], []],
  ["the new template is changed", [append("locales/fresh/mail.txt")], ["prune"]],
  ["two files are changed", [append("locales/de.json"), append("app.ts")], both],
  ["a catalog is written anew", [rewrite("locales/en.json")], both],
  ["the journal is deleted", [deleteAll(journal)], both],
  ["the journal is cut short", [truncate(journal)], both],
  ["the journal is from 0.2", [asRelease02], []],
  ["0.2's backups are deleted", [asRelease02, deleteAll(/-old$/)], ["prune"]],
  ["0.2's side files are deleted", [asRelease02, deleteAll(sideFiles)], both],
  ["a catalog is changed after 0.2", [asRelease02, append("locales/en.json")], both],
];

test.each(events.flatMap(([title, ...rest]) => both.map((command) => [title, command, ...rest])))(
  "after a kill at any write, %s, and %s is run",
  async (_, command, actions, stopping) => {
    let hasStopped = false;
    for await (const app of killedApps()) {
      for (const act of actions) act(app);
      if (await expectWholeAfter(app, command)) hasStopped = true;
    }
    expect(hasStopped).toBe(stopping.includes(command));
  },
);

test.each([
  ["taking an edit back", "prune", [deleteAll(sideFiles)]],
  ["taking it back around a changed file", "prune", [rewrite("app.ts")]],
  ["finishing it", "rename", [append("locales/de.json"), deleteAll(sideFiles)]],
])("a second kill, at any write of %s, needs no help", async (_, command, actions) => {
  for (let count = 1; ; count++) {
    const app = await killedAfter("locales/en.json");
    for (const act of actions) act(app);
    if (!(await app.kill(count, command))) return expect(count).toBeGreaterThan(8);
    expect(await expectWholeAfter(app, command)).toBe(false);
  }
});

test("whichever writes fail, in the edit, its undoing or its clearing up, the message is true", async () => {
  const seen = new Set();
  for (const gap of [0, 1, 2, 3, Infinity]) {
    for (let first = 1; ; first++) {
      const app = new App();
      const fails = (count) => count === first || count === first + gap || (gap > 3 && count > first);
      const { status, text, hasFailed } = await app.run("rename", {}, fails);
      if (!hasFailed) break;
      const texts = Object.fromEntries(
        Object.entries(app.texts()).filter(([name]) => !/(^|\/)\./.test(name)),
      );
      if (status === 0) expect(texts, text).toEqual(after);
      else if (text.startsWith("Nothing was changed")) expect(texts, text).toEqual(before);
      else
        expect(listUnder(text, "As after").length + listUnder(text, "As before").length).toBe(sources.length);
      expectTrueLists(text, texts);
      seen.add(/Nothing was changed|could not be taken back|The edit is done/.exec(text)?.[0]);
      expect(await expectWholeAfter(app, "rename")).toBe(false);
    }
  }
  expect([...seen].filter(Boolean)).toHaveLength(3);
});

test("a file that is saved while the edit runs is kept, and the others are put back", async () => {
  const app = new App();
  let isSaved = false;
  const { text } = await app.run("rename", {}, () => {
    if (!isSaved && app.find(/\.swapping$/).length > 0) {
      isSaved = true;
      app.write({ "locales/en.json": mine });
    }
    return false;
  });
  expect(text).toMatch(/^Nothing was changed, since .*en\.json cannot be edited/);
  expect(app.texts()).toEqual({ ...before, "locales/en.json": mine });
});

test("--dry-run lists the files, and writes nothing", async () => {
  const app = await killedAfter("locales/de.json");
  const found = app.texts();
  const { status, text } = await app.run("rename", { "dry-run": true });
  expect([status, listUnder(text, "As after"), app.texts()]).toEqual([1, ["locales/de.json"], found]);
});

test("the other ways on that a message offers work too", async () => {
  const [repeated, byHand] = [await killedAfter("locales/de.json"), await killedAfter("locales/de.json")];
  for (const app of [repeated, byHand]) {
    append("locales/de.json")(app);
    expect((await app.run("prune")).text).toMatch(
      /To finish it, run 'rename old fresh' again.*delete locales\/\.bracework-edit\.swapping and the/s,
    );
  }
  await repeated.run("rename");
  expect(repeated.texts()).toEqual({ ...after, "locales/de.json": after["locales/de.json"] + mine });
  byHand.delete(journal);
  byHand.delete(sideFiles);
  expect(await byHand.run("prune")).toMatchObject({ status: 0, text: "" });
});

test("a file that the user has given the edit by hand is not put back", async () => {
  const app = await killedAfter("locales/de.json");
  app.write({ "app.ts": after["app.ts"] });
  expect(listUnder((await app.run("prune")).text, "Changed by someone")).toEqual(["app.ts"]);
  await app.run("rename");
  expect(app.texts()).toEqual(after);
});

test("an edit does not start over a journal that appeared while it was planned", async () => {
  const app = await killedAfter("locales/de.json");
  expect(() => app.edit()).toThrow("Another edit was cut off");
  expect(await expectWholeAfter(app, "prune")).toBe(false);
});

test("a name that is too long for a side file does not block later edits", () => {
  const app = new App();
  const change = { path: app.path(`locales/${"x".repeat(250)}`), before: undefined, after: Buffer.from("x") };
  expect(() => commit(app.path("locales"), "long", [change])).toThrow("Nothing was changed: ENAMETOOLONG");
  expect(app.texts()).toEqual(before);
});

test.each(["../outside.txt", ".git/config", "link/outside.txt"])(
  "a journal alone cannot remove %s",
  async (name) => {
    const app = new App();
    fs.symlinkSync(app.path(".."), app.path("node_modules"), "junction");
    const path = name.replace("link", "node_modules");
    const steps = [
      { path: `../${path}`, before: null, after: createHash("sha256").update(mine).digest("hex") },
      { path: "gone.txt", before: null, after: "0".repeat(64) },
    ];
    app.write({ [path]: mine, "locales/.bracework-edit.swapping": JSON.stringify({ command: "x", steps }) });
    expect((await app.run("prune")).text).toContain("cannot be ended without your help");
    expect(fs.existsSync(app.path(path))).toBe(true);
  },
);

const files = {
  "bracework.config.json": { input: "locales", out: "i18n", literal: ["old"] },
  "locales/de.json": '{\n  "old": "alt"\n}\n',
  "locales/en.json": '{\n  "old": "text",\n  "hi": "Hello"\n}\n',
  "app.ts": 'import * as m from "./i18n/messages.js";\nexport const text = m.old();\n',
};
const rename = ["rename", "old", "fresh"];

/** Node's arguments for a rename that sends itself `signal` when one catalog is swapped. */
function renameUntil(signal) {
  const hook = `import fs from "node:fs"; const { renameSync } = fs; let calls = 0;
    fs.renameSync = (from, to) => {
      if (to.endsWith(".json") && ++calls === 2) process.kill(process.pid, "${signal}");
      renameSync(from, to);
    };`;
  return ["--import", `data:text/javascript,${encodeURIComponent(hook)}`, bin, ...rename];
}

function killedProject() {
  const app = project(files);
  app.cli("generate");
  expect(app.node(renameUntil("SIGKILL")).status).not.toBe(0);
  const [swapped, unswapped] = [true, false].map((isRenamed) =>
    ["locales/de.json", "locales/en.json"].find(
      (name) => fs.readFileSync(app.path(name), "utf8").includes("fresh") === isRenamed,
    ),
  );
  expect([swapped, unswapped]).not.toContain(undefined);
  return { ...app, swapped, unswapped };
}

const addKey = (app, name) =>
  app.write({ [name]: fs.readFileSync(app.path(name), "utf8").replace("{", '{\n  "mine": "Mine",') });

test.each([
  ["swapped", "Finished the edit that was cut off.\nYour changes since then are kept:\n"],
  ["unswapped", "The edit 'rename old fresh' was cut off, and is now taken back from 1 file.\nYour changes"],
])("the command is killed, the %s catalog is changed, and the command is run again", (which, message) => {
  const [app, whole] = [killedProject(), project(files)];
  for (const one of [app, whole]) addKey(one, app[which]);
  expect(app.cli(...rename)).toMatchObject({ status: 0, stdout: expect.stringContaining(message) });
  whole.cli(...rename);
  for (const one of [app, whole]) one.cli("generate");
  expect(bytesIn(app.folder)).toEqual(bytesIn(whole.folder));
});

test("the command is killed, the backups are deleted, and other commands are run", () => {
  const [app, whole] = [killedProject(), project(files)];
  for (const name of Object.keys(bytesIn(app.folder))) if (name.endsWith("-old")) fs.rmSync(app.path(name));
  for (const command of ["check", "generate"])
    expect(app.cli(command).stderr).toContain("An edit is unfinished");
  expect(app.cli("rename", "absent", "other")).toMatchObject({
    stdout: expect.stringContaining("taken back from 1 file"),
    stderr: expect.stringContaining("Nothing more was changed: the base locale has no key 'absent'"),
  });
  for (const one of [app, whole]) expect(one.cli("generate").stderr).not.toContain("unfinished");
  expect(bytesIn(app.folder)).toEqual(bytesIn(whole.folder));
});

test.runIf(process.platform === "linux")(
  "a running edit is left alone, and a reused process id is not one",
  async () => {
    const app = project(files);
    const child = spawn(process.execPath, renameUntil("SIGSTOP"), { cwd: app.folder, stdio: "ignore" });
    const ended = new Promise((done) => child.on("exit", done));
    try {
      await vi.waitFor(
        () => expect(fs.readFileSync(`/proc/${child.pid}/stat`, "utf8")).toContain(") T "),
        120_000,
      );
      const found = bytesIn(app.folder);
      expect(app.cli("prune").stderr).toContain(`Another edit is running, as process ${child.pid}.`);
      expect(bytesIn(app.folder)).toEqual(found);
    } finally {
      child.kill("SIGKILL");
      await ended;
    }
    const lock = Object.keys(bytesIn(app.folder)).find((name) => name.endsWith(".lock"));
    fs.renameSync(app.path(lock), app.path(lock.replace(`${child.pid}`, `${process.pid}`)));
    expect(app.cli(...rename).status).toBe(0);
    expect(Object.keys(bytesIn(app.folder)).filter((name) => name.includes(".bracework"))).toEqual([]);
  },
);
