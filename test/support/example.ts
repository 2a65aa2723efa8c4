import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { project, root } from "./project.js";

/** A copy of an example, outside the checkout. */
function copiedExample(name) {
  const read = (path) => JSON.parse(readFileSync(join(root, "examples", path), "utf8")).compilerOptions;
  const app = project();
  cpSync(join(root, "examples", name), app.folder, {
    recursive: true,
    filter: (path) => !/[\\/](i18n|dist)$/.test(path),
  });
  app.write({
    "tsconfig.json": { compilerOptions: { ...read("tsconfig.base.json"), ...read(`${name}/tsconfig.json`) } },
  });
  app.link("@types");
  return app;
}

export function builtExample(name) {
  const app = copiedExample(name);
  expect(app.cli("generate")).toMatchObject({ status: 0, stderr: "" });
  expect(app.tsc(["--noEmit", "false"])).toBe("");
  return app;
}
