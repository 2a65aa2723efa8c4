import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { read } from "../../support/read.js";

test.each([
  ['export default { a: "A", b: { c: `C {n}` } } as const;', "en.ts"],
  [
    'import type { T } from "x";\nconst en = ({ a: "A", "b": { c: "C " + "{n}" } }) satisfies T;\nexport default en;',
    "en.ts",
  ],
  [
    'const c = "C {n}";\nexport const en = { a: "old", ...{ a: "A" }, b: { c } };\nexport type En = typeof en;',
    "en.mts",
  ],
  ['export const a = "A";\nconst inner = { c: "C {n}" };\nexport { inner as b };', "en.mjs"],
  [
    '"use strict";\nmodule.exports = Object.freeze({ a: "A", ["b"]: Object.assign({}, { c: "C {n}" }) });',
    "en.cjs",
  ],
])("%j", async (text, name) => {
  const result = await read({ [name]: text });
  expect([result.messages(), result.places]).toEqual([{ a: "A", "b.c": "C ‹n›" }, []]);
});

test("imports are followed, and a locale's folder is one bundle", async () => {
  const inLocale = (locale, word) => ({
    [`${locale}/index.ts`]:
      'import menu from "./menu.js";\nimport * as errors from "./errors";\nimport { brand } from "../shared";\nexport default { ...menu, errors, brand };',
    [`${locale}/menu.ts`]: `export default { open: "${word} {file}" };`,
    [`${locale}/errors.ts`]: `\n\nexport const lost = "${word} {${locale}}";`,
  });
  const result = await read({
    ...inLocale("en", "Open"),
    ...inLocale("de", "Öffne"),
    "de/forgotten.ts": 'export default { a: "A" };',
    "shared.ts": 'export const brand = "Acme";',
    "index.ts": "throw new Error();",
  });
  expect(result.bundles.map(({ name }) => name)).toEqual(["messages"]);
  expect(result.messages("de")).toEqual({ open: "Öffne ‹file›", "errors.lost": "Öffne ‹de›", brand: "Acme" });
  expect(result.places).toEqual(["skipped-file de/forgotten.ts:1:1"]);
  expect(result.bundles[0].catalogs.get("de").get("open").source.path).toMatch(/de.menu\.ts$/);
});

test("what only running could show is a finding on its line, and is never run", async () => {
  const result = await read({
    "en.ts": `import { x } from "some-package";
const all = {
  a: "A",
  greet: (name: string) => \`Hi \${name}\`,
  year: new Date().getFullYear(),
  method() { return "M"; },
  ...x,
};
all.late = process.exit(1);
export default all;`,
  });
  expect(result.messages()).toEqual({ a: "A" });
  expect(result.findings.map(({ code, line, key }) => `${code} ${line} ${key}`).sort()).toEqual(
    ["1 undefined", "4 greet", "5 year", "6 method", "9 undefined"].map(
      (place) => `unsupported-construct ${place}`,
    ),
  );
});

test.each([
  ['export default { a: "A" b: "B" };', "not a valid module"],
  ["const a = { ...b };\nconst b = { ...a };\nexport default a;", "refers to itself"],
  [
    `const a0 = "ha";\n${Array.from({ length: 40 }, (_, n) => `const a${n + 1} = { x: a${n}, y: a${n} };`).join("\n")}\nexport default a20;`,
    "expands too far",
  ],
  [`export default ${"{a:".repeat(20_000)}""${"}".repeat(20_000)}`, "Nest"],
])("a module that cannot be read is refused: %#", async (text, advice) => {
  expect((await read({ "en.ts": text })).findings).toMatchObject([
    { code: "unreadable-file", message: expect.stringContaining(advice) },
  ]);
});

test("a new file format displaces nothing, and fails no run", async () => {
  const broken = { "en.ts": "export default {", "index.ts": "?", "en.ftl": "?", "mail.hbs": "{{#if}}" };
  for (const input of ["", "{locale}.*"]) {
    const result = await read({ "en.json": { a: "A" }, ...broken }, { input });
    expect([result.messages(), result.findings.filter(({ code }) => code !== "skipped-file")]).toEqual([
      { a: "A" },
      [],
    ]);
  }
  const app = project({ "mail/a.txt": "Hi {name}", "mail/b.hbs": "{{#if}}", "mail/c.hbs": "{{x}}" });
  const { status, output } = app.cli("generate", "mail", "--out", "out");
  expect([status, output]).toEqual([
    0,
    expect.stringMatching(/2 messages.*b\.hbs:1:\d+ warning skipped-file/s),
  ]);
});

test("a change in an imported file is seen by the next run", () => {
  const app = project({
    "locales/en.ts": 'export { default } from "../texts.js";',
    "texts.ts": 'export default { a: "A" };',
  });
  app.cli("generate", "locales", "--out", "out");
  app.write({ "texts.ts": 'export default { a: "A", b: "B" };' });
  expect(app.cli("generate", "locales", "--out", "out").stdout).toContain("2 messages");
});

test("a plus joins texts, and a sum or a null in it is a finding", async () => {
  const result = await read({
    "en.ts": `const a = "A", b = "B", one = 1, none = null;
export default { names: a + b, digits: a + one + 2, sum: one + { "two": 2 }.two, word: a + none };`,
  });
  expect(result.messages()).toEqual({ names: "AB", digits: "A12" });
  expect(result.findings.map(({ key }) => key).sort()).toEqual(["sum", "word"]);
});

test.each([
  ['const all = Object.assign(texts, { b: "B" }); export default texts;', 1],
  ['const b = (texts.b = "B"); export default texts;', 1],
  ['const all = Object.assign(texts, { b: "B" }); export default all;', 0],
  ['const all = Object.assign({}, texts, { b: "B" }); export default texts;', 0],
])("a change to the messages from inside a declaration is never silent: %s", async (code, count) => {
  const { findings } = await read({ "en.ts": `const texts = { a: "A" };\n${code}` });
  expect(findings.map(({ line }) => line)).toEqual(new Array(count).fill(2));
});
