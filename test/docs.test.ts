/** Each page is one project. Its unnamed `ts` blocks make one program, which is compiled and run. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { configSchema } from "../codegen/config/schema.js";
import { severities } from "../codegen/findings/finding.js";
import { strictestOptions } from "../scripts/strictest.js";
import { project, root } from "./support/project.js";

const read = (page) => readFileSync(join(root, page), "utf8");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
];

test.each(pages.filter((page) => read(page).includes("```ts")))("the samples of %s", (page) => {
  const blocks = [...read(page).matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)];
  const files = Object.fromEntries(
    blocks.filter(([, , name]) => name).map(([, , name, code]) => [name, code]),
  );
  const lines = blocks.flatMap(([, language, name, code]) =>
    language === "ts" && !name ? code.split("\n") : [],
  );
  const program = lines.map((line) =>
    line.includes("; // tsc: ")
      ? `void (() => { ${line.replace(/ \/\/ tsc: .*/, "")} });`
      : line.replace(/^(.*); \/\/ → (.*)$/, "assert.deepStrictEqual($1, $2);"),
  );
  const app = project({
    ...files,
    "tsconfig.json": { compilerOptions: { ...strictestOptions, types: ["node"], skipLibCheck: true } },
    "page.ts": [...program, 'import assert from "node:assert";', 'console.log("ran");'].join("\n"),
  });
  for (const name of ["@types", "react", "react-dom", "vite", "dayjs", "decimal.js"]) app.link(name);
  if ("locales/en.json" in files) expect(app.cli("generate", "locales", "--out", "i18n").status).toBe(0);

  const expected = lines.flatMap((line, index) =>
    line.includes("; // tsc: ") ? [[`page.ts(${index + 1},`, line.split("// tsc: ")[1]]] : [],
  );
  const errors = app.tsc([]).match(/^\S.*/gm) ?? [];
  expect(errors.map((error) => [error.slice(0, error.indexOf(",") + 1), error])).toEqual(
    expected.map(([place, text]) => [place, expect.stringContaining(text)]),
  );
  expect(app.node(["page.js"]).output).toBe("ran\n");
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

test("every option and finding is documented", () => {
  const names = [...Object.keys(configSchema.properties), ...Object.keys(severities)].filter(
    (name) => name !== "$schema",
  );
  expect(names.filter((name) => !read("docs/generator.md").includes(`\`${name}\``))).toEqual([]);
});
