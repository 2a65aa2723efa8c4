import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../../codegen/config/load.js";
import { check } from "../../../codegen/index.js";
import { root } from "../../support/project.js";

test("the module that the type tests call is up to date (else run 'bracework generate' in type-tests/mail)", async () => {
  const { config } = await loadConfig({ folder: join(root, "type-tests/mail"), overrides: {} });
  const { findings } = await check(config);
  expect(findings.filter(({ file }) => !/[\\/]locale([\\/]state)?\.ts$/.test(file))).toEqual([]);
});
