/** The pages of the docs, and the way that a reader follows one. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { bin, root } from "./project.js";

export const readPage = (page) => readFileSync(join(root, page), "utf8");

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

export const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*) ?(\S*)\n(.*?)^```/gms)].map(([, language, path, code]) => ({
    language,
    path,
    code,
  }));

/** Writes the page's files and runs its commands, in order. */
export function follow(page, app, program = bin) {
  for (const { language, path, code } of blocksOf(readPage(page))) {
    if (path) app.write({ [path]: code });
    const commands = /^(sh|console)$/.test(language)
      ? code.matchAll(/^(?:\$ )?npx bracework (.*?) *(?:#.*)?$/gm)
      : [];
    for (const [, command] of commands) {
      const { status, output } = app.node([program, ...command.split(" ")]);
      expect(status, `${command}: ${output}`).toBe(0);
      if (language === "console") expect(output).toContain(code.slice(code.indexOf("\n") + 1));
    }
  }
}
