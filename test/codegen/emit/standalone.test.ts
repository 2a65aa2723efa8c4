import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { shake } from "../../../codegen/emit/layouts/standalone/shake.js";
import { generate } from "../../../codegen/index.js";
import * as runtime from "../../../src/runtime.js";
import { contentsOf, generated } from "../../support/generate.js";
import { project, root } from "../../support/project.js";

const catalogs = {
  "en/messages.json": {
    hi: "Hi {name}",
    trap: '\nimport { x } from "bracework/runtime";\n',
    cart: "{n, plural, one {# <b>item</b>} other {# <b>items</b>}} for {v,8:C2} on {d:D}: {all:list:{}|, }",
  },
  "de/messages.json": { hi: "Hallo {name:upper}" },
  "en/mail.html": "<p>{name}</p>",
};
const source = (library) => `import { changeLocale, load } from "./i18n/locale.js";
  import { FormatError, raw } from "${library}";
  import * as m from "./i18n/messages.js"; import * as rich from "./i18n/messages.rich.js"; import { t } from "./i18n/messages.lookup.js";
  const args = { n: 2, v: 1234.5, d: new Date(0), all: ["a", "b"] };
  const refused = (call: () => unknown) => { try { return call(); } catch (error) { return error instanceof FormatError && error.code; } };
  await changeLocale("de");
  export const printed = [
    m.hi({ name: "Ada" }), m.trap(), t("cart", args), rich.cart(args, { b: (parts) => ({ parts }) }), raw("x") !== undefined,
    (await load("messages", "en")).hi({ name: 1.5 }),
    // @ts-expect-error
    refused(() => m.hi({})),
  ];`;

test.each([
  ["ts", "bundle"],
  ["js", "bundle"],
  ["ts", "message"],
])("with --emit %s and --modules %s, it compiles and runs with no node_modules", async (emit, modules) => {
  const config = { emit, modules, rich: true, lookup: true, timeZone: "UTC", literal: ["trap"] };
  const printed = (app) => app.evaluate('import { printed } from "./app.js"; done(printed);');
  const usual = await generated(catalogs, config, { "app.ts": source("bracework") });
  const app = await generated(
    catalogs,
    { ...config, standalone: true },
    { "app.ts": source("./i18n/locale.js") },
  );
  rmSync(app.path("node_modules"), { recursive: true });
  expect(app.tsc(["--declaration", "--noEmit"])).toBe("");
  expect(printed(app)).toEqual(printed(usual));
  expect(printed(app)).toEqual(expect.arrayContaining(["Hallo ADA", "missing-argument"]));
});

test("a plain catalog brings no parser, number format or date format", async () => {
  const app = await generated({ en: { hi: "Hi {name}" } }, { standalone: true });
  expect(Object.keys(contentsOf(app.path("i18n"))).join()).not.toMatch(
    /syntax\/|render\/|date\/|number\/print/,
  );
});

test("all of the runtime and the bindings can be copied, and declared file by file", () => {
  const wanted = [
    ...Object.keys(runtime).map((name) => ["runtime", name]),
    ["bindings/react/index", "reactBinding"],
    ["bindings/vue", "Rich"],
    ["bindings/vue", "vueState"],
    ["bindings/svelte", "richNodes"],
    ["bindings/svelte", "svelteState"],
    ["bindings/server", "serverBinding"],
  ];
  const copied = shake(wanted, {
    read: (module) => readFileSync(join(root, "src", `${module}.ts`), "utf8"),
    specifier: (from, to) => `"${"../".repeat(from.split("/").length - 1) || "./"}${to}.js"`,
  });
  const app = project(Object.fromEntries([...copied].map(([module, text]) => [`${module}.ts`, text])));
  for (const name of ["@types", "react", "vue", "svelte"]) app.link(name);
  app.write({
    "tsconfig.json": {
      extends: join(root, "tsconfig.json"),
      compilerOptions: { rootDir: ".", noUnusedLocals: false },
      include: ["."],
    },
  });
  expect(app.tsc()).toBe("");
  const undeclared = [...copied].flatMap(([module, text]) =>
    ts
      .transpileDeclaration(text, { reportDiagnostics: true })
      .diagnostics.map(({ start }) => `${module}: ${text.slice(start, start + 40)}`),
  );
  expect(undeclared).toEqual([]);
});

test.each(["react", "vue", "svelte"])("the %s binding imports only its framework", async (framework) => {
  const app = project({ "locales/en.json": { hi: "Hi" } });
  await generate({ input: app.path("locales"), out: app.path("i18n"), framework, standalone: true });
  const packages = Object.values(contentsOf(app.path("i18n"))).flatMap(
    (text) => text.match(/(?<=from ")[^."/]+/g) ?? [],
  );
  expect([...new Set(packages)].filter((name) => name !== "node:async_hooks")).toEqual([framework]);
});

test("Next.js is refused, with the reason", async () => {
  const app = project({ "locales/en.json": { hi: "Hi" } });
  const config = { input: app.path("locales"), out: app.path("i18n"), framework: "next", standalone: true };
  await expect(generate(config)).rejects.toThrow("Leave it out: 'next build' bundles Bracework");
});
