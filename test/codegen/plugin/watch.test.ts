import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FSWatcher } from "chokidar";
import { createLogger, createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { PluginCore } from "../../../codegen/plugin/core/index.js";
import { bracework } from "../../../codegen/plugin/vite.js";
import { contentsOf } from "../../support/generate.js";
import { project, root } from "../../support/project.js";

const overrides = { input: "locales", out: "i18n" };
const soon = (look) => expect.poll(look, { timeout: 30_000 });

async function watched(files) {
  const app = project(files);
  const watcher = await new PluginCore({ overrides }).watch(app.folder, true, { onEnd() {} });
  onTestFinished(() => watcher.close());
  return app;
}

test("an import is read once its file is made, and again when that is deleted and put back", async () => {
  const app = await watched({
    "locales/en.ts": 'import more from "../shared/new/more.js"; export default { a: "A", ...more };',
  });
  const output = () => readFileSync(app.path("i18n/messages.ts"), "utf8");
  app.write({ "shared/new/more.ts": 'export default { b: "First" };' });
  await soon(output).toContain("First");
  rmSync(app.path("shared"), { recursive: true });
  await soon(output).not.toContain("First");
  app.write({ "shared/new/more.ts": 'export default { b: "Second" };' });
  await soon(output).toContain("Second");
  app.write({ "shared/new/more.ts": 'export default { b: "Third" };' });
  await soon(output).toContain("Third");
});

test("output that is deleted is written again", async () => {
  const app = await watched({ "locales/en.json": { a: "A" } });
  const fresh = contentsOf(app.path("i18n"));
  for (const name of ["i18n", "i18n/locale/state.ts", "i18n/locale", "i18n"]) {
    rmSync(app.path(name), { recursive: true });
    await soon(() => existsSync(app.path(name))).toBe(true);
    expect(contentsOf(app.path("i18n"))).toEqual(fresh);
  }
});

test("on Windows, node_modules is ignored under either separator", async () => {
  vi.resetModules();
  vi.doMock("node:path", async (original) => ({ ...(await original()), sep: "\\" }));
  onTestFinished(() => vi.doUnmock("node:path"));
  const { isIgnored } = await import("../../../codegen/watch/paths.js");
  const paths = ["C:/.a/app/node_modules/x", "C:\\.a\\app\\.git", "C:/.a/app/en.json", "C:/.a/apple/.b"];
  expect(paths.map((path) => isIgnored(path, "C:\\.a\\app"))).toEqual([true, true, false, false]);
});

test("a dev server passes its polling on, and says once that the system refuses to watch", async () => {
  const app = project({ "locales/en.json": { a: "A" } });
  const add = vi.spyOn(FSWatcher.prototype, "add");
  const warn = vi.fn();
  const server = await createServer({
    root: app.folder,
    customLogger: { ...createLogger("silent"), warn },
    plugins: [bracework(overrides)],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: { usePolling: true, interval: 123 } },
  });
  onTestFinished(() => server.close());
  const [watcher] = add.mock.contexts;
  expect(watcher.options).toMatchObject({ usePolling: true, interval: 123 });
  for (const code of ["ENOENT", "ENOSPC", "ENOSPC"])
    watcher.emit("error", Object.assign(new Error(code), { code }));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/not be noticed \(ENOSPC\). Raise/)]]);
});

test("Vitest fails on a broken base in any mode, though old output is there", () => {
  const app = project({
    "locales/en.json": { a: "A" },
    "vite.config.js": `import { bracework } from "bracework/vite"; export default { plugins: [bracework(${JSON.stringify(overrides)})] };`,
    "a.test.js": 'import { a } from "./i18n/messages.js"; test("a", () => expect(a()).toBe("A"));',
  });
  const run = () =>
    app.node([join(root, "node_modules/vitest/vitest.mjs"), "run", "--globals", "--mode", "staging"]);
  expect(run().status).toBe(0);
  app.write({ "locales/en.json": "{" });
  expect(run()).toMatchObject({ status: 1, output: expect.stringContaining("en.json") });
});

test("the folder of templates is watched too", async () => {
  const app = await watched({
    "bracework.config.json": { input: "locales", templates: "mail" },
    "locales/en.json": { a: "A" },
    "mail/one.hbs": "<p>First",
  });
  app.write({ "mail/new/two.hbs": "<p>Second" });
  await soon(() => readFileSync(app.path("i18n/mail.ts"), "utf8")).toContain("Second");
});
