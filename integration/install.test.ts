import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { expectItRuns, firstFiles, npm } from "../test/support/consumer.js";
import { project, root } from "../test/support/project.js";

const tarball = inject("tarball");

/** A project that has the tarball in place of a link, as tools treat a link's files as the project's own. */
function installed(files) {
  const app = project(files);
  rmSync(app.path("node_modules"), { recursive: true });
  npm(app.folder, "install", tarball);
  return app;
}

test.each(["a tarball", "a git URL"])("npm installs it from %s", (source) => {
  const app = project(firstFiles);
  rmSync(app.path("node_modules"), { recursive: true });
  npm(app.folder, "install", source === "a tarball" ? tarball : `git+${pathToFileURL(root)}`);
  expect(npm(app.folder, "exec", "--no", "--", "bracework", "--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
  expectItRuns(app.folder);
});

const tool = (name) => join(root, "integration/node_modules/.bin", name);

test("publint finds nothing", () => {
  expect(execFileSync(tool("publint"), ["run", tarball, "--strict"], { encoding: "utf8" })).toContain(
    "All good",
  );
});

test("the types resolve in every module system", () => {
  expect(spawnSync(tool("attw"), [tarball], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No problems found"),
  });
});

test.each([
  [
    "ts-jest, as CommonJS",
    {
      "jest.config.js": 'module.exports = { preset: "ts-jest" };',
      "tsconfig.json": {
        compilerOptions: { module: "commonjs", target: "es2022", skipLibCheck: true, types: [] },
      },
    },
  ],
  [
    "ts-jest, as nodenext",
    {
      "jest.config.js": 'module.exports = { preset: "ts-jest" };',
      "tsconfig.json": { compilerOptions: { module: "nodenext", isolatedModules: true, types: [] } },
    },
  ],
  [
    "babel-jest",
    {
      "babel.config.json": {
        presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
      },
    },
  ],
])("Jest loads the package and generated code under %s", (_transformer, configs) => {
  const app = installed({
    "package.json": {},
    "locales/en.json": { cart: { items: "{n, plural, one {# item} other {# items}}" } },
    "locales/de.json": { cart: { items: "{n, plural, other {# Artikel}}" } },
    "app.test.ts": `import { expect, test } from "@jest/globals";
      import { FormatError, format } from "bracework";
      import { slug } from "bracework/text";
      import { load, setLocale } from "./i18n/locale";
      import * as m from "./i18n/messages";
      test("prints", async () => {
        setLocale("de");
        const english = await load("messages", "en");
        expect([m["cart.items"]({ n: 2 }), english["cart.items"]({ n: 2 }), format("{0:N0}", [1e3]), slug("A b")]).toEqual(["2 Artikel", "2 items", "1,000", "a-b"]);
        expect(() => m["cart.items"]({} as never)).toThrow(FormatError);
      });`,
  });
  rmSync(app.path("tsconfig.json"));
  app.write(configs);
  for (const name of ["@babel", "@jest", "jest", "ts-jest"])
    app.link(name, join(root, "integration/node_modules", name));
  expect(app.cli("generate", "locales", "--out", "i18n").status).toBe(0);
  expect(app.node(["node_modules/jest/bin/jest.js"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 passed"),
  });
});

test.runIf(process.env.OLD_NODE)("a Node that cannot require an ES module requires the package", () => {
  const app = installed({
    "main.cjs":
      'console.log(process.features.require_module === true, require("bracework").format("{0:N0}", [1e3]), typeof require("bracework/codegen").check);',
  });
  expect(execFileSync(process.env.OLD_NODE, ["main.cjs"], { cwd: app.folder, encoding: "utf8" })).toBe(
    "false 1,000 function\n",
  );
});

test("Deno checks the arguments of --emit js", () => {
  const call = (args) => `import * as m from "./i18n/messages.js"; console.log(m.hi(${args}));`;
  const app = installed({
    "locales/en.json": { hi: "Hi {name}" },
    "right.ts": call('{ name: "Ada" }'),
    "wrong.ts": call('{ nmae: "Ada" }'),
  });
  rmSync(app.path("tsconfig.json"));
  app.cli("generate", "locales", "--out", "i18n", "--emit", "js");
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DENO_DIR: app.path(".deno") };
  const deno = (...args) => spawnSync(tool("deno"), args, { cwd: app.folder, env, encoding: "utf8" });
  expect(deno("run", "--check", "right.ts")).toMatchObject({
    status: 0,
    stdout: "Hi Ada\n",
    stderr: expect.not.stringContaining("error"),
  });
  expect(deno("check", "wrong.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("'nmae' does not exist"),
  });
});
