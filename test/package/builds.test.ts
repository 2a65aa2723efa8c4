/** The ES module and the CommonJS build in one program, as in a Node that cannot `require` an ES module. */
import { expect, test } from "vitest";
import { project } from "../support/project.js";

test("each build knows the other's values and errors", () => {
  const app = project({
    "locales/en.json": { a: "a" },
    "main.js": `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      const builds = [await import("bracework"), require("bracework")];
      const generators = [await import("bracework/codegen"), require("bracework/codegen")];
      const thrown = async (work) => { try { await work(); } catch (error) { return error; } };
      const results = [builds[0].format !== builds[1].format, typeof require("bracework/vite").default];
      for (const [one, other] of [[0, 1], [1, 0]]) {
        const error = await thrown(() => builds[one].format("{"));
        results.push(
          error instanceof builds[other].FormatError,
          error instanceof class extends builds[other].FormatError {} || new Error() instanceof builds[other].FormatError,
          builds[one].createFormatter({ escape: "html" }).format("{0}", [builds[other].raw("<")]),
          (await thrown(() => generators[one].check({ input: "none" }))) instanceof generators[other].UsageError,
          (await generators[one].generate({ input: "locales", out: "i18n" + one })).locales[0],
        );
      }
      console.log(results.join());`,
    "made.cts": 'import bracework = require("bracework"); export = bracework.raw("<");',
    "used.ts":
      'import type { Raw } from "bracework"; import made from "./made.cjs"; export const same: Raw = made;',
  });
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  expect(app.node([...flags, "main.js"]).output).toBe(`true,function${",true,false,<,true,en".repeat(2)}\n`);
  expect(app.tsc()).toBe("");
});
