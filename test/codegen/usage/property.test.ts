/** Random apps are pruned and run. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPlan } from "../../../codegen/edit/apply.js";
import { planPrune } from "../../../codegen/edit/prune.js";
import { generate } from "../../../codegen/index.js";
import { project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";
import { appFiles, keysOf, printedBy, routes } from "./random-apps.js";

/** Returns the keys that are left in each bundle. */
async function pruneAndRun(all, hasCompilers) {
  const app = project(appFiles(all));
  const linkCompilers = () => {
    for (const name of ["vue", "svelte"]) app.link(name);
  };
  app.link("texts", app.path("texts"));
  const config = { input: app.path("texts/locales"), out: app.path("texts/src/i18n"), emit: "js" };
  await generate(config);
  if (hasCompilers) linkCompilers();
  const plan = await planPrune(config, { unused: true, force: true });
  if (!hasCompilers) linkCompilers();
  const before = await printedBy(app);
  await applyPlan(plan, "prune");
  expect(await printedBy(app)).toEqual(before);
  return all.map((_, index) =>
    Object.keys(JSON.parse(readFileSync(app.path(`texts/locales/en/b${index}.json`), "utf8"))),
  );
}

test("an app prints after prune --unused what it printed before", { timeout: 3_600_000 }, async () => {
  let removed = 0;
  await fc.assert(
    fc.asyncProperty(routes(false), fc.boolean(), async (all, hasCompilers) => {
      removed += all.length * 3 - (await pruneAndRun(all, hasCompilers)).flat().length;
    }),
    seeded(12),
  );
  // Keeping every key would pass the property too.
  expect(removed).toBeGreaterThan(0);
});

test("an app that calls accessors by name loses every dead key", { timeout: 3_600_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(routes(true), fc.boolean(), async (all, hasCompilers) => {
      expect(await pruneAndRun(all, hasCompilers)).toEqual(all.map((_, index) => keysOf(index).slice(0, 1)));
    }),
    seeded(8),
  );
});
