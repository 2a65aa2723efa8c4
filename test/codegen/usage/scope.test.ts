/** Which files are searched, and how imports lead from one package to another. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { planned, texts } from "../../support/unused.js";

const home = "packages/texts";
const workspace = (manifest, more) => ({
  "package.json": { workspaces: ["packages/*", "apps/*"] },
  [`${home}/package.json`]: { name: "@acme/texts", ...manifest },
  [`${home}/locales/en.json`]: texts("live", "dead"),
  [`${home}/src/index.ts`]: 'export * from "./i18n/messages";',
  ...more,
});
/** The key is in no text, so only the search by symbol can keep it. */
const user = (from) => ({
  "apps/web/package.json": { name: "web" },
  "apps/web/app.ts": `import * as m from "${from}"; export const f = (rest: string) => m[\`li\${rest}\`]();`,
});
const declared = "export declare const live: () => string; export declare const dead: () => string;";
const built = {
  [`${home}/dist/index.d.ts`]: declared,
  [`${home}/dist/index.js`]: "export const live = 1, dead = 2;",
  [`${home}/dist/index.js.map`]: '{ "names": ["dead"] }',
};
const noBarrel = { [`${home}/src/index.ts`]: "" };
const links = { "node_modules/@acme/texts": home };

test.each([
  ["its source", { exports: "./src/index.ts" }, user("@acme/texts"), links],
  [
    "its source, and is not installed",
    { exports: { ".": { import: "./src/index.ts" } } },
    user("@acme/texts"),
  ],
  [
    "a build",
    { main: "dist/index.js", types: "dist/index.d.ts" },
    { ...built, ...user("@acme/texts") },
    links,
  ],
  ["a build that is not there yet", { main: "dist/esm/index.js" }, user("@acme/texts"), links],
  [
    "a pattern",
    { exports: { "./*": "./dist/i18n/*.js" } },
    { ...user("@acme/texts/messages"), ...noBarrel },
    links,
  ],
  [
    "a tsconfig's outDir",
    { main: "made/index.js" },
    { [`${home}/tsconfig.json`]: { compilerOptions: { outDir: "made" } }, ...user("@acme/texts") },
  ],
  [
    "a bundle of another name",
    { types: "dist/all.d.ts" },
    { [`${home}/dist/all.d.ts`]: declared, ...user("@acme/texts") },
    links,
  ],
  [
    "nothing, and an app has a path to it",
    {},
    {
      "apps/web/tsconfig.json": {
        extends: "./missing.json",
        compilerOptions: { paths: { "~t": [`../../${home}/src`] } },
      },
      ...user("~t"),
    },
  ],
  ["nothing, and only a bundler knows the alias", {}, { ...user("@texts"), ...noBarrel }],
])("a workspace package that offers %s", async (_, manifest, files, links = {}) => {
  expect((await planned(workspace(manifest, files), { home, links })).removed).toEqual(["dead"]);
});

test.each([
  [{ main: "dist/index.js" }, []],
  [{ exports: { "./*": "./src/i18n/*.ts" } }, [], noBarrel],
  [{ main: "dist/bundle.js" }, []],
  [{ main: "dist/index.js", private: true }, ["live", "dead"]],
  [{ main: "index.js" }, ["live", "dead"], noBarrel],
])("with no user in sight, the package %j loses %j", async (manifest, keys, files = {}) => {
  const { removed, notes } = await planned(workspace(manifest, files), { home });
  expect(removed).toEqual(keys);
  expect(notes).toEqual(keys.length ? [] : [expect.stringMatching(/package.json:3 .*mark it "private"/)]);
});

const catalog = { "app/package.json": {}, "app/locales/en.json": texts("k1", "k2", "k3") };
const uses = (key, from) => `import { ${key} } from "${from}/src/i18n/messages";`;
const git = (app, ...args) => execFileSync("git", args, { cwd: app.folder, stdio: "ignore" });

test("a repository is searched whole, less what git ignores and does not track", async () => {
  const files = {
    ...catalog,
    ".gitignore": "made/",
    "server/.hidden/use.ts": uses("k1", "../../app"),
    "made/tracked.ts": uses("k2", "../app"),
    "made/ignored.ts": uses("k3", "../app"),
  };
  const prepare = (app) => {
    git(app, "init");
    git(app, "add", "--force", "made/tracked.ts");
  };
  expect((await planned(files, { home: "app", prepare })).removed).toEqual(["k3"]);
});

test("a repository that ignores the project does not hold it", async () => {
  const files = { ...catalog, ".gitignore": "app/", "notes.txt": "k2", "app/use.ts": uses("k1", ".") };
  const { removed } = await planned(files, { home: "app", prepare: (app) => git(app, "init") });
  expect(removed).toEqual(["k2", "k3"]);
});

test("a linked folder is searched", async () => {
  const files = { ...catalog, "elsewhere/page.njk": "{{ m.k1() }}" };
  const { removed } = await planned(files, {
    home: "app",
    links: { "app/pages": "elsewhere", "app/loop": "app" },
  });
  expect(removed).toEqual(["k2", "k3"]);
});

test("a named tsconfig sets the scope, with what it includes from outside its folder", async () => {
  const files = {
    ...catalog,
    "pnpm-workspace.yaml": "",
    "app/tsconfig.json": { include: ["src", "../shared"] },
    "shared/use.ts": uses("k1", "../app"),
    "other/use.ts": uses("k2", "../app"),
  };
  expect((await planned(files, { home: "app" })).removed).toEqual(["k3"]);
  expect((await planned(files, { home: "app", project: "app/tsconfig.json" })).removed).toEqual(["k2", "k3"]);
});

const app = { "locales/en.json": texts("k1", "k2"), "src/app.ts": 'import { k1 } from "./i18n/messages";' };

test.each([
  ["an alias that cannot be resolved", { "src/a.js": 'import * as all from "@texts"; all[key]();' }],
  [
    "an alias that looks like a package",
    {
      "src/a.js": 'import * as all from "texts"; use(all);',
      "webpack.config.js": "use({ alias: { texts: path } });",
    },
  ],
  [
    "an alias with the name of a dependency",
    {
      "src/a.js": 'import * as all from "i18n/messages"; use(all);',
      "package.json": { dependencies: { i18n: "1" } },
    },
  ],
  [
    "an alias whose module a method reads",
    { "src/a.js": 'import * as all from "@texts"; function f() { this.all[key](); } ({ all, f }).f();' },
  ],
  ["an import of any path", { "src/a.js": "(await import(path))[key]();" }],
  ["a path that is joined", { "src/a.js": 'use(require(join(root, "i18n", name)));' }],
  [
    "an auto-imported re-export",
    {
      "src/texts.ts": 'export * as all from "./i18n/messages";',
      "src/b.ts": 'import { all } from "./texts"; all.k1();',
      "src/a.ts": "use(all);",
    },
  ],
  [
    "an auto-imported module",
    { "src/a.ts": "texts[key]();", "vite.config.ts": 'autoImport({ "@/i18n/messages": [["*", "texts"]] });' },
  ],
  [
    "a global that is declared to be the module",
    { "src/auto.d.ts": 'declare const all: typeof import("./i18n/messages");', "src/a.ts": "use(all);" },
  ],
  [
    "an export that only a test imports",
    {
      "src/a.ts": 'import * as m from "./i18n/messages"; export const load = () => ({ m });',
      "src/a.test.ts": 'import { load } from "./a"; load().m.k1();',
    },
  ],
])("every key stays for %s", async (_, files) => {
  const { removed, notes } = await planned({ ...app, ...files });
  expect([removed, notes]).toEqual([[], [expect.stringMatching(/^src.a\.\w+:1 Any key/)]]);
});

test("an ordinary app's other imports raise no doubt", async () => {
  const files = {
    "package.json": { dependencies: { icons: "^1.0.0" } },
    "src/own/index.js": "export {};",
    "scripts/sort.js":
      'import en from "../locales/en.json"; use(Object.keys(en), readFileSync("locales/en.json"));',
    "index.html":
      '<script type="module" src="/src/app.ts"></script><script src="https://example.com/a.js"></script>',
    "src/a.js": `import React, { useState } from "not-installed"; import * as icons from "icons"; import * as fs from "node:fs";
      import * as styles from "@/a.module.css"; import * as own from "./$types";
      use(React, useState, icons[name], fs[name], styles[name], own[name], require(join(root, "package.json")));
      use(await import(path), await import(\`./pages/\${name}.js\`), import.meta.glob("./pages/*.vue"));
      use(require("jquery"), require("@/own"), await import(\`icons/locale/\${name}\`), toast[name]());
      use(await import(\`undeclared/locale/\${name}.js\`));
      use(path.resolve("./i18n/messages.ts"), require.context("./", true, /stories.js$/));
      use(require(\`\${folder}/\${name}.json\`));
      vi.mock("./i18n/messages");`,
  };
  expect(await planned({ ...app, ...files })).toMatchObject({ removed: ["k2"], notes: [] });
});

test("a lib that is written by hand is searched, though src has a file of the same name", async () => {
  const files = {
    "package.json": { main: "lib/index.js", private: true },
    "src/mail.ts": "export {};",
    "lib/mail.js": 'import { k2 } from "../src/i18n/messages";',
  };
  expect((await planned({ ...app, ...files })).removed).toEqual([]);
});
