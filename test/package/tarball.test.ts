import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectItRuns, firstFiles, npm } from "../support/consumer.js";
import { emptyFolder, project, root } from "../support/project.js";

test("the tarball holds only what users need, and runs outside the checkout with its own dependencies", () => {
  // A copy with no scripts is packed, as a build would pull `dist` from under the other tests.
  const copy = emptyFolder();
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of ["dist", "src", "docs", "schema.json", "README.md", "LICENSE", ".gitignore"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const [{ filename, files }] = JSON.parse(npm(copy, "pack", "--json"));
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => !/^dist\/.*\.(js|d\.ts)$|^src\/.*\.ts$/.test(path))
      .sort(),
  ).toEqual([
    "LICENSE",
    "README.md",
    "dist/cjs/package.json",
    "dist/report/page.css",
    "package.json",
    "schema.json",
  ]);

  const app = project(firstFiles);
  rmSync(app.path("node_modules/bracework"));
  mkdirSync(app.path("node_modules/bracework"));
  execFileSync("tar", [
    "-xzf",
    join(copy, filename),
    "--strip-components=1",
    "-C",
    app.path("node_modules/bracework"),
  ]);
  expect(
    app.evaluate('import { format } from "bracework"; done(format("{0}", ["needs no dependency"]));'),
  ).toBe("needs no dependency");
  for (const name of Object.keys(manifest.dependencies)) app.link(name);
  expectItRuns(app.folder);
  // It copies from the package's own `src`.
  const bin = "node_modules/bracework/dist/codegen/cli/bin.js";
  expect(app.node([bin, "generate", "locales", "--out", "alone", "--standalone"]).status).toBe(0);
});
