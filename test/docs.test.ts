/** Each page is one project. CONTRIBUTING.md says how its blocks are run. */
import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { expect, test } from "vitest";
import { configSchema } from "../codegen/config/schema.js";
import { severities } from "../codegen/findings/finding.js";
import { strictestOptions } from "../scripts/strictest.js";
import { accessorsOf } from "./support/accessors.js";
import { blocksOf, follow, pages, readPage as read } from "./support/pages.js";
import { project, root } from "./support/project.js";

const byExample = ["docs/reference/file-formats.md", "docs/reference/syntaxes.md"];
const inBrowser = /\/(react|next|vue|svelte|shipping)\.md$/;

test.each(
  pages.filter((page) => read(page).includes("```ts") && !byExample.includes(page) && !inBrowser.test(page)),
)("the samples of %s", (page) => {
  const blocks = blocksOf(read(page));
  const lines = blocks.flatMap(({ language, path, code }) =>
    language === "ts" && !path ? code.split("\n") : [],
  );
  const program = lines.map((line) =>
    line.includes("; // tsc: ")
      ? `void (() => { ${line.replace(/ \/\/ tsc: .*/, "")} });`
      : line.replace(/^(.*); \/\/ → (.*)$/, "assert.deepStrictEqual($1, $2);"),
  );
  const app = project({
    "tsconfig.json": { compilerOptions: { ...strictestOptions, types: ["node"], skipLibCheck: true } },
  });
  for (const name of ["@types", "dayjs", "decimal.js"]) app.link(name);
  // A page may open with a command, and show its file after.
  app.write(
    Object.fromEntries(
      blocks.flatMap(({ path, code }) => (path.startsWith("locales/") ? [[path, code]] : [])),
    ),
  );
  follow(page, app);
  if (lines.length === 0) expect(app.cli("generate").status).toBe(0);
  const imports = '/// <reference types="node" />\nimport assert from "node:assert";';
  app.write({ "page.ts": [imports, ...program, 'void assert; console.log("ran");'].join("\n") });

  const expected = lines.flatMap((line, index) =>
    line.includes("; // tsc: ") ? [[`page.ts(${index + 3},`, line.split("// tsc: ")[1]]] : [],
  );
  const errors = app.tsc([]).match(/^\S.*/gm) ?? [];
  expect(errors.map((error) => [error.slice(0, error.indexOf(",") + 1), error])).toEqual(
    expected.map(([place, text]) => [place, expect.stringContaining(text)]),
  );
  expect(app.node(["page.js"]).output).toMatch(/(^|\n)ran\n$/);
});

const examples = byExample.flatMap((page) =>
  read(page)
    .split(/^##+ /m)
    .filter((section) => section.includes("```"))
    .map((section) => [section.slice(0, section.indexOf("\n")), section]),
);

test.each(examples)("the example of %s", async (_, section) => {
  const [{ path, code }] = blocksOf(section);
  const { m, findings } = await accessorsOf({ [path]: code });
  const calls = [...section.matchAll(/`(m[.[][^`]*)` prints `([^`]*)`/g)];
  expect([findings, calls.length > 0]).toEqual([[], true]);
  for (const [, call, text] of calls) expect(new Function("m", `return ${call}`)(m)).toBe(text);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [
    ...read(page)
      .replace(/```.*?```|`[^`\n]*`/gs, "code")
      .matchAll(/\]\(([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    const anchors = () =>
      read(target)
        .match(/^#+ .*/gm)
        .map((heading) =>
          heading
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
    return anchor && !anchors().includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the index lists every page", () => {
  const unlisted = pages.filter(
    (page) =>
      /^docs\/(?!README)/.test(page) && !read("docs/README.md").includes(`(${posix.relative("docs", page)})`),
  );
  expect(unlisted).toEqual([]);
});

test("every option and finding is documented", () => {
  const options = Object.keys(configSchema.properties).filter((name) => name !== "$schema");
  expect(options.filter((name) => !read("docs/reference/config.md").includes(`\`${name}\``))).toEqual([]);
  expect(
    read("docs/reference/findings.md")
      .match(/(?<=^### `)[\w-]+/gm)
      .sort(),
  ).toEqual(Object.keys(severities).sort());
});

test.each(pages)("the tables of %s hold short facts", (page) => {
  const cells = (read(page).match(/^\|.*/gm) ?? []).flatMap((row) =>
    row.replace(/\]\([^)]*\)/g, "").split(/(?<!\\)\|/),
  );
  expect(cells.filter((cell) => /\w/.test(cell) && cell.trim().length > 90)).toEqual([]);
});
