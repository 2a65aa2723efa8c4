/** How the search for unused keys grows. */
import { cli, node, type Run, reportRuns, write } from "./workspace.js";

const keysInFile = 50;

/** Half of the keys are called, from a file for each fifty. A page has a comment for each key. */
function appOf(size: number): string {
  const folder = `unused${size}`;
  const keys = Array.from({ length: size }, (_, index) => `group${Math.floor(index / 100)}.key${index}`);
  write(`${folder}/package.json`, { type: "module" });
  write(`${folder}/bracework.config.json`, { input: "locales", out: "src/i18n", lookup: true });
  for (const locale of ["en", "de"])
    write(
      `${folder}/locales/${locale}.json`,
      Object.fromEntries(keys.map((key) => [key, `${key} in ${locale}`])),
    );
  const calls = keys.flatMap((key, index) =>
    index % 2 ? [] : index % 4 ? `t("${key}");` : `m["${key}"]();`,
  );
  const imports = 'import * as m from "./i18n/messages.js"; import { t } from "./i18n/messages.lookup.js";';
  for (let start = 0; start < calls.length; start += keysInFile)
    write(`${folder}/src/page${start}.ts`, [imports, ...calls.slice(start, start + keysInFile)].join("\n"));
  write(`${folder}/index.html`, "<!-- A comment. --><p>A paragraph.</p>\n".repeat(size));
  node([cli, "generate"], folder);
  return folder;
}

export function unused(): void {
  const apps = [1000, 10_000].map((size) => ({ size, folder: appOf(size) }));
  for (const command of [
    ["check", "--unused", "--format", "json"],
    ["prune", "--unused", "--dry-run"],
  ]) {
    const contenders = apps.map(({ size, folder }) => {
      const run = (): Run => {
        const result = node([cli, ...command], folder);
        const found = result.stdout.match(/"unused-key"|' is unused\./g)?.length;
        if (found !== size / 2) throw new Error(`${command[0]} found ${found} unused keys among ${size}.`);
        return result;
      };
      return [`${size.toLocaleString("en-US")} keys`, run];
    });
    reportRuns(`${command[0]} --unused`, Object.fromEntries(contenders), 3);
  }
}
