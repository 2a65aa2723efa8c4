/** Each folder of `test/released` holds a config and the code that a release generated from it. None is ever regenerated. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { configSchema } from "../../codegen/config/schema.js";
import * as runtime from "../../src/runtime.js";
import { contentsOf } from "../support/generate.js";
import { project, root } from "../support/project.js";

const isConfig = (name) => name.endsWith(".config.json");

const releases = readdirSync(join(root, "test/released")).map((name) => [
  name,
  contentsOf(join(root, "test/released", name)),
]);

test.each(releases)(
  "the output of %s runs on today's runtime, and so does its program on today's output",
  (_name, files) => {
    const app = project(files);
    const printed = () => app.tsc([]) + app.node(["main.js"]).output;
    const expected = readFileSync(app.path("expected.txt"), "utf8");
    expect(printed()).toBe(expected);
    for (const config of Object.keys(files).filter(isConfig))
      expect(app.cli("generate", "--config", config).status).toBe(0);
    expect(printed()).toBe(expected);
  },
);

test("every helper of the runtime is used by some release's output", () => {
  const imports = releases.flatMap(([, files]) =>
    Object.values(files).flatMap((text) => text.match(/^import .*"bracework\/runtime"/gm) ?? []),
  );
  const imported = new Set(imports.join().match(/\w+/g));
  expect(Object.keys(runtime).filter((name) => !imported.has(name))).toEqual([]);
});

test("every option is in some release's config", () => {
  const stored = releases.flatMap(([, files]) =>
    Object.entries(files).flatMap(([name, text]) => (isConfig(name) ? Object.keys(JSON.parse(text)) : [])),
  );
  expect(Object.keys(configSchema.properties).filter((name) => !stored.includes(name))).toEqual(["$schema"]);
});
