import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { contentsOf, generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

test.each(["ts", "js"])(
  "with --emit %s, one call serves a union of keys, and a misplaced locale is told where to go",
  async (emit) => {
    const app = await generated(
      { en: { title: "Shop", status: { late: "{days} days late", done: "Done", moved: "To {locale}" } } },
      { emit },
      {
        "app.ts": `import * as m from "./i18n/messages.js";
        export const status = (s: "late" | "done") => m[\`status.\${s}\`]({ days: 3 });
        export const any = (s: "late" | "done" | "moved") => m[\`status.\${s}\`]({ days: 3, locale: "de" });
        const row = { id: 1 };
        m.title(row);`,
      },
    );
    app.write({
      "app.ts": 'import * as m from "./i18n/messages.js";\nm.title({ locale: "de" });\nm.title("de");',
    });
    expect(app.tsc().match(/^\S.*/gm)).toEqual([
      expect.stringContaining("a locale goes second: ({}, { locale })"),
      expect.stringMatching(/^app.ts\(3/),
    ]);
  },
);

test("a named format is called with null and undefined only if its type takes them", async () => {
  const formats = `export const dash = (value: string | null | undefined) => value ?? "–";
    export const wrap = (value: string) => "[" + value + "]";`;
  const { value } = await generated(
    { en: { a: "{x:dash}", b: "{x:wrap}" } },
    { formats: "formats.ts" },
    { "formats.ts": formats },
  );
  expect(value("[m.a({ x: null }), m.a({ x: undefined }), m.b({ x: null })]")).toEqual(["–", "–", ""]);
});

test("every module has a name that Windows can hold, and load knows it by its own", async () => {
  const names = ["con", "AUX", "nul.old", "lpt1", "a.", "console"];
  const { evaluate, path } = await generated(
    Object.fromEntries(names.map((name) => [`en/${name}.json`, { a: name }])),
  );
  const modules = Object.keys(contentsOf(path("i18n"))).filter((name) => name.endsWith("/en.ts"));
  expect(modules.sort()).toEqual(
    ["AUX_", "a._", "con_", "console", "lpt1_", "nul_.old"].map((name) => `${name}/en.ts`),
  );
  expect(evaluate('import { load } from "./i18n/locale.js"; done((await load("con", "en")).a());')).toBe(
    "con",
  );
});

test.each([
  [{ type: "module" }, { module: "nodenext" }, "./locale/load.js"],
  [{ type: "module" }, undefined, "./locale/load.js"],
  [{}, { module: "es2022" }, "./locale/load.js"],
  [{}, { module: "nodenext" }, "./locale/load"],
  [{}, { module: "commonjs" }, "./locale/load"],
  [{}, undefined, "./locale/load"],
  [{ devDependencies: { jest: "30" } }, { module: "esnext" }, "./locale/load"],
  [{ type: "module" }, { module: "nodenext", rewriteRelativeImportExtensions: true }, "./locale/load.ts"],
])("in the package %j with the options %j, an import is %s", (manifest, compilerOptions, specifier) => {
  const app = project({
    "package.json": manifest,
    "tsconfig.json": { compilerOptions },
    "locales/en.json": { a: "a" },
  });
  if (!compilerOptions) rmSync(app.path("tsconfig.json"));
  app.cli("generate", "locales", "--out", "i18n");
  expect(contentsOf(app.path("i18n"))["locale.ts"]).toContain(`"${specifier}"`);
});
