/** A program written against a release must keep working. These snapshots may gain lines, and lose or change none. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Node, Project, ts } from "ts-morph";
import { expect, test } from "vitest";
import { helpText } from "../../codegen/cli/arguments.js";
import { configSchema } from "../../codegen/config/schema.js";
import { root } from "../support/project.js";

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const project = new Project({
  compilerOptions: { module: ts.ModuleKind.NodeNext, types: [] },
  skipLoadingLibFiles: true,
});
const entries = Object.entries(exports).flatMap(([entry, { default: path }]) => {
  const file = path && project.addSourceFileAtPath(join(root, path.replace(/\.js$/, ".d.ts")));
  return file
    ? [
        [
          `bracework${entry.slice(1)}`,
          [...file.getExportedDeclarations()].sort(([a], [b]) => (a < b ? -1 : 1)),
        ],
      ]
    : [];
});

test("the exports and their declarations", async () => {
  const printer = ts.createPrinter({ removeComments: true });
  const print = (name, node) => {
    const text = printer.printNode(
      ts.EmitHint.Unspecified,
      node.compilerNode,
      node.getSourceFile().compilerNode,
    );
    return `${name === "default" ? "default " : ""}${Node.isVariableDeclaration(node) ? "const " : ""}${text.replace(/^export (declare )?/, "")}\n`;
  };
  const sections = entries.map(
    ([entry, exported]) =>
      `// ${entry}\n${exported.flatMap(([name, nodes]) => (entry === "bracework/internal" ? `${name}\n` : nodes.map((node) => print(name, node)))).join("")}`,
  );
  await expect(sections.join("\n")).toMatchFileSnapshot("../data/api.txt");
});

test("every export that people call has a doc comment", () => {
  const isDocumented = (node) =>
    (Node.isVariableDeclaration(node) ? node.getVariableStatement() : node).getJsDocs().length > 0;
  const called = entries.flatMap(([entry, exported]) =>
    /runtime|literal|split|internal|react|next|vue|svelte|server/.test(entry) ? [] : exported,
  );
  expect(called.filter(([, nodes]) => !nodes.every(isDocumented)).map(([name]) => name)).toEqual([]);
});

test("the commands and their flags", async () => {
  await expect(`${helpText()}\n`).toMatchFileSnapshot("../data/help.txt");
});

test("the config's schema", async () => {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...configSchema,
    title: "Bracework config",
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../schema.json");
});
