import { readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { bracework } from "../codegen/plugin/vite.js";
import { contentsOf } from "../test/support/generate.js";
import { emptyFolder, project } from "../test/support/project.js";

const files = {
  "locales/en/galley.json": {
    title: "Galley",
    "hello.who": "Hello {who}",
    spare: "UNUSED {n, plural, other {#}} {d:t}",
    "": "UNUSED",
  },
  "locales/de/galley.json": { title: "Kombüse", "hello.who": "Hallo {who}", spare: "UNUSED {n:N0}" },
  "locales/en/deck.json": { title: "UNUSED deck" },
  "main.js": `import * as galley from "./i18n/galley.js"; import * as deck from "./i18n/deck.js"; import { setLocale } from "./i18n/locale.js";
    const english = galley.title(); setLocale("de"); console.log(english, galley.title(), galley["hello.who"]({ who: "Ada" }));`,
};

const viteBuild = (app, plugins = [], watch = null) =>
  vite.build({
    root: app.folder,
    logLevel: "silent",
    plugins,
    build: {
      watch,
      outDir: "built",
      modulePreload: false,
      rolldownOptions: { input: app.path("main.js"), output: { entryFileNames: "main.js" } },
    },
  });

const bundlers = {
  vite: viteBuild,
  esbuild: (app) =>
    esbuild.build({
      entryPoints: [app.path("main.js")],
      outdir: app.path("built"),
      bundle: true,
      minify: true,
      format: "esm",
    }),
  webpack: async (app, more = {}) => {
    const stats = await promisify(webpack)({
      mode: "production",
      context: app.folder,
      entry: "./main.js",
      output: { path: app.path("built") },
      ...more,
    });
    expect(stats.toJson().errors).toEqual([]);
  },
};

test.each(
  Object.entries(bundlers)
    .flatMap((bundler) => [
      [...bundler, "ts"],
      [...bundler, "js"],
    ])
    .map(([name, bundle, emit]) => [name, emit, bundle]),
)("%s keeps only the used messages of --emit %s", async (name, emit, bundle) => {
  const app = project(files);
  app.cli("generate", "locales", "--out", "i18n", "--emit", emit);
  if (name === "webpack" && emit === "ts") expect(app.tsc([])).toBe("");
  await bundle(app);
  expect(app.node(["built/main.js"]).output).toBe("Galley Kombüse Hallo Ada\n");
  expect(Object.values(contentsOf(app.path("built"))).join()).not.toMatch(
    /UNUSED|PluralRules|DateTimeFormat|to close/,
  );
});

test.each(["ts", "js"])(
  "the Vite plugin generates, and with a locale builds only that one, for --emit %s",
  async (emit) => {
    const app = project(files);
    await viteBuild(app, [bracework({ input: "locales", out: "i18n", emit, locale: "de" })]);
    expect(app.node(["built/main.js"]).output).toBe("Kombüse Kombüse Hallo Ada\n");
    expect(Object.values(contentsOf(app.path("built"))).join()).not.toMatch(/UNUSED|Hello|Galley/);
    expect(contentsOf(app.path("i18n"))[`galley.${emit}`]).toContain("Hello");
  },
);

const routes = {
  "locales/en.json": {
    home: "HOME {who}",
    "cart.n": "CART {n, plural, one {#} other {#s}}",
    spare: "UNUSED {n:N0}",
  },
  "locales/de.json": { home: "HEIM {who}", "cart.n": "KORB {n}" },
  "cart.js": 'import * as m from "./i18n/messages.js"; export const cart = () => m["cart.n"]({ n: 2 });',
  "main.js": `import * as m from "./i18n/messages.js"; import { setLocale } from "./i18n/locale.js";
    setLocale("de"); import("./cart.js").then(({ cart }) => console.log(m.home({ who: "Ada" }), cart()));`,
};

const textsByFile = (app) =>
  Object.values(contentsOf(app.path("built")))
    .map((code) => [...new Set(code.match(/HOME|HEIM|CART|KORB|UNUSED/g))].sort().join())
    .filter(Boolean)
    .sort();

const routeBuilds = {
  "the Vite plugin": (app, emit) => viteBuild(app, [bracework({ input: "locales", out: "i18n", emit })]),
  "Vite with --modules message": (app) => viteBuild(app),
  "webpack with --modules message": (app, emit) => {
    if (emit === "ts") expect(app.tsc([])).toBe("");
    app.write({ "built/package.json": {} });
    return bundlers.webpack(app, { target: "node" });
  },
};

test.each(Object.keys(routeBuilds).flatMap((name) => ["ts", "js"].map((emit) => [name, emit])))(
  "%s gives each route only its messages, for --emit %s",
  async (name, emit) => {
    const app = project(routes);
    if (name.includes("--modules"))
      app.cli("generate", "locales", "--out", "i18n", "--emit", emit, "--modules", "message");
    await routeBuilds[name](app, emit);
    expect(app.node(["built/main.js"]).output).toBe("HEIM Ada KORB 2\n");
    expect(textsByFile(app)).toEqual(["CART,KORB", "HEIM,HOME"]);
    const hasParts = Object.keys(contentsOf(app.path("i18n"))).some((path) =>
      path.startsWith("locale/messages"),
    );
    expect(hasParts).toBe(name.includes("--modules"));
  },
);

test.each([
  ["bundle", "HEIM,KORB"],
  ["message", "HEIM KORB"],
])("the Vite plugin follows modules: %s, in one locale too", async (modules, expected) => {
  const app = project(routes);
  await viteBuild(app, [bracework({ input: "locales", out: "i18n", modules, locale: "de" })]);
  expect(app.node(["built/main.js"]).output).toBe("HEIM Ada KORB 2\n");
  expect(textsByFile(app).join(" ")).toBe(expected);
});

test("the Vite plugin compiles literals away, with no resource files, unless it is told not to", async () => {
  const app = project({
    "main.js": 'import "./text.ts";',
    "text.ts": `import { format } from "bracework";
      console.log(format("{n, plural, one {# cat} other {# cats}}", { n: 1200 as number }, { locale: "de" }));`,
  });
  const built = async (options) => {
    await viteBuild(app, [bracework(options)]);
    expect(app.node(["built/main.js"]).output).toBe("1.200 cats\n");
    return Object.values(contentsOf(app.path("built"))).join();
  };
  expect(await built({ compile: true })).not.toMatch(/DateTimeFormat|to close/);
  app.write({ "locales/en.json": { hi: "Hi" } });
  expect(await built({ input: "locales", out: "i18n" })).not.toMatch(/DateTimeFormat|to close/);
  expect(await built({ input: "locales", out: "i18n", compile: false })).toMatch(/to close/);
});

test("the Vite plugin builds --standalone output with no package installed", async () => {
  const app = project(routes);
  rmSync(app.path("node_modules"), { recursive: true });
  await viteBuild(app, [bracework({ input: "locales", out: "i18n", standalone: true })]);
  expect(app.node(["built/main.js"]).output).toBe("HEIM Ada KORB 2\n");
});

test("the Vite plugin fails a build for a broken base message or an unknown locale", async () => {
  const options = { input: "locales", out: "i18n" };
  await expect(
    viteBuild(project({ ...files, "locales/en/deck.json": { title: "{a" } }), [bracework(options)]),
  ).rejects.toThrow(/deck\.json:2:\d+: Add '}'/);
  await expect(viteBuild(project(files), [bracework({ ...options, locale: "fr" })])).rejects.toThrow(
    "Use one of en, de",
  );
});

test("a watching Vite build recovers from a broken file, and sees a new locale", async () => {
  const app = project({ ...files, "locales/de/galley.json": "{" });
  const watcher = await viteBuild(app, [bracework({ input: "locales", out: "i18n" })], {});
  onTestFinished(() => watcher.close());
  await new Promise((failed) =>
    watcher.on("event", ({ code }) => code === "ERROR" && setTimeout(failed, 500)),
  );
  const built = () => expect.poll(() => readFileSync(app.path("built/main.js"), "utf8"), { timeout: 30_000 });
  app.write({ "locales/de/galley.json": { title: "Kombüse" } });
  await built().toContain("Kombüse");
  // Rolldown's watcher can miss a file that is written just after its folder was made, so the folder arrives whole.
  app.write({ "fr/galley.json": { title: "Cambuse" } });
  renameSync(app.path("fr"), app.path("locales/fr"));
  await built().toContain("Cambuse");
});

test("a dev server that was restarted still lets the process end, and a test run fails on a broken base", () => {
  const serve = (mode) => `import { createServer } from "vite"; import { bracework } from "bracework/vite";
    const plugins = [bracework({ input: "locales", out: "i18n" })];
    const server = await createServer({ mode: "${mode}", plugins, logLevel: "silent", server: { middlewareMode: true, ws: false } });
    setTimeout(() => process.exit(9), 20_000).unref();
    await server.restart(); await server.close();`;
  const app = project({
    ...files,
    "locales/en/deck.json": { title: "{a" },
    "dev.js": serve("development"),
    "test.js": serve("test"),
  });
  app.link("vite");
  expect([app.node(["dev.js"]).status, app.node(["test.js"], { VITEST: "true" }).status]).toEqual([0, 1]);
});

test("a plugin that has served a dev server still fails a build, as Astro needs", async () => {
  const app = project(files);
  const plugins = [bracework({ input: "locales", out: "i18n" })];
  const server = await vite.createServer({
    root: app.folder,
    plugins,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  app.write({ "locales/en/deck.json": { title: "{a" } });
  await expect(viteBuild(app, plugins)).rejects.toThrow("Add '}'");
});

test("with server.watch null, nothing is watched", () => {
  const app = project({
    ...files,
    "dev.js": `import { createServer } from "vite"; import { bracework } from "bracework/vite";
      await createServer({ plugins: [bracework({ input: "locales", out: "i18n" })], server: { middlewareMode: true, ws: false, watch: null } });
      console.log(process.getActiveResourcesInfo().filter((name) => /FSEvent|StatWatcher/.test(name)).length); process.exit();`,
  });
  app.link("vite");
  expect(app.node(["dev.js"]).stdout).toMatch(/^0$/m);
});

test.each([true, false])(
  "the plugin's locale holds under a linked root with preserveSymlinks %s, and for ?raw",
  async (preserveSymlinks) => {
    const app = project({
      ...files,
      "main.js": `${files["main.js"]} import source from "./i18n/galley.ts?raw"; console.log(source.includes("export function"));`,
    });
    const linked = join(emptyFolder(), "linked");
    symlinkSync(app.folder, linked, "junction");
    await vite.build({
      root: linked,
      logLevel: "silent",
      resolve: { preserveSymlinks },
      plugins: [bracework({ input: "locales", out: "i18n", locale: "de" })],
      build: {
        outDir: "built",
        rolldownOptions: { input: join(linked, "main.js"), output: { entryFileNames: "main.js" } },
      },
    });
    expect(app.node(["built/main.js"]).output).toBe("Kombüse Kombüse Hallo Ada\ntrue\n");
  },
);

test("a watching Vite build runs once for each edit", async () => {
  const app = project(files);
  const watcher = await viteBuild(app, [bracework({ input: "locales", out: "i18n" })], {});
  onTestFinished(() => watcher.close());
  let builds = 0;
  watcher.on("event", ({ code }) => code === "END" && builds++);
  const settled = async (count) => {
    await expect.poll(() => builds, { timeout: 30_000 }).toBeGreaterThanOrEqual(count);
    await new Promise((later) => setTimeout(later, 1500));
    return builds;
  };
  expect(await settled(1)).toBe(1);
  app.write({ "locales/de/galley.json": { title: "Bordküche" } });
  expect(await settled(2)).toBe(2);
  expect(readFileSync(app.path("built/main.js"), "utf8")).toContain("Bordküche");
});
