import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { check, generate } from "../../codegen/index.js";
import { project } from "./project.js";

const inLocales = (catalogs) =>
  Object.fromEntries(
    Object.entries(catalogs).map(([name, content]) => [
      `locales/${name.includes(".") ? name : `${name}.json`}`,
      content,
    ]),
  );

/** Generates TypeScript for the catalogs, and compiles it with `files` under the strictest options. */
export async function generated(catalogs, config = {}, files = {}) {
  const app = project({ ...inLocales(catalogs), ...files });
  const formats = config.formats && app.path(config.formats);
  const result = await generate({ input: app.path("locales"), out: app.path("i18n"), ...config, formats });
  expect(app.tsc([])).toBe("");
  const prelude = 'import * as m from "./i18n/messages.js"; import * as locale from "./i18n/locale.js";\n';
  return {
    ...app,
    result,
    value: (expression, before = "") => app.evaluate(`${prelude}${before}\ndone(${expression});`),
  };
}

export async function findingsOf(catalogs, config = {}) {
  const app = project(inLocales(catalogs));
  return (await check({ input: app.path("locales"), ...config })).findings;
}

/** Every file below a folder, with its text. */
export function contentsOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    entries
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [path.slice(folder.length + 1).replaceAll("\\", "/"), readFileSync(path, "utf8")]),
  );
}
