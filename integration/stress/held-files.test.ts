/** On Windows, a rename fails while another program holds the file. */
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { contentsOf } from "../../test/support/generate.js";
import { bin, project } from "../../test/support/project.js";

function regenerate(fails) {
  const app = project({
    "locales/en/a.json": { a: "old" },
    "locales/en/gone.json": { a: "old" },
    "held.mjs": `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
      const { renameSync } = fs; let calls = 0;
      fs.renameSync = (...paths) => {
        if ((${fails})(++calls)) throw Object.assign(new Error("EPERM"), { code: "EPERM", syscall: "rename" });
        renameSync(...paths);
      };
      syncBuiltinESMExports();`,
  });
  app.cli("generate", "locales", "--out", "i18n");
  const before = contentsOf(app.path("i18n"));
  rmSync(app.path("locales/en/gone.json"));
  app.write({ "locales/en/a.json": { a: "new" }, "locales/de/a.json": { a: "neu" } });
  const { status } = app.node(["--import", "./held.mjs", bin, "generate", "locales", "--out", "i18n"]);
  return { status, before, after: contentsOf(app.path("i18n")), app };
}

test("a rename that fails once is tried again", () => {
  const { status, app } = regenerate((call) => call === 2);
  expect([status, app.cli("check", "locales", "--out", "i18n").status]).toEqual([0, 0]);
});

test("one that keeps failing leaves the last output whole", () => {
  const { status, before, after } = regenerate((call) => call > 4);
  expect([status, after]).toEqual([1, before]);
});
