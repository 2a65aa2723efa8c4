/** A catalog's module may be an ordinary module too, whose data the app reads. An edit would change that as well. */
import { realpathSync } from "node:fs";
import { shortPath } from "../findings/describe.js";
import { RefusedEdit } from "../findings/errors.js";
import { positionOf } from "../findings/place.js";
import { isModule, type SearchOptions, usageOf } from "../pipeline.js";
import type { CodeUsage } from "../usage/usage.js";
import type { Start } from "./plan.js";

/** The code is searched only if the draft changes such a module, and `known` is not that search already. */
export async function refuseSharedModules(
  { run, before, draft }: Start,
  options: SearchOptions,
  known: CodeUsage | undefined,
): Promise<void> {
  const resources = new Set(before.raw.map(({ file }) => file.path));
  // A JSON file counts if only a module's import makes it part of a catalog.
  const modules = draft.texts().flatMap(({ path }) => (isModule(path) || !resources.has(path) ? path : []));
  if (modules.length === 0) return;
  const { importers } = known ?? (await usageOf(run, before, options, { bundle: "", keys: [] }));
  for (const path of modules) {
    const place = importers.get(realpathSync(path));
    if (!place) continue;
    const where = `${shortPath(place.source.path)}:${positionOf(place.source, place.offset).line}`;
    throw new RefusedEdit(
      path,
      `${where} imports it too, and may need what would change. Give the messages a module of their own, or make this edit by hand.`,
    );
  }
}
