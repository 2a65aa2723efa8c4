/** Edits a copy of a project's resource files: a rename and back must give the same bytes, and `prune` must change no message that stays. */

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { AssembledMessage } from "../../codegen/assemble/assembled.js";
import { listFiles } from "../../codegen/discover/walk.js";
import { applyPlan } from "../../codegen/edit/apply.js";
import { planPrune } from "../../codegen/edit/prune.js";
import { planRename } from "../../codegen/edit/rename/index.js";
import type { EmittedFiles } from "../../codegen/emit/emitted.js";
import { type Analysis, analyse, outputOf, startRun } from "../../codegen/pipeline.js";

const bytesIn = (folder: string): Map<string, Buffer> =>
  new Map(listFiles(folder, undefined).map((name) => [name, readFileSync(join(folder, name))]));

/** Keys from all over the base, and one of each kind that is written in more places than one. */
function sampleKeys({ assembled }: Analysis, count: number): string[] {
  const all = assembled.bundles.flatMap(({ name, catalogs, referred }) =>
    [...(catalogs.get(assembled.baseLocale)?.values() ?? [])].map((message) => ({
      name,
      message,
      isReferred: referred.has(message.key),
    })),
  );
  const spread = Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);
  const isPlural = ({ tree = [] }: AssembledMessage): boolean =>
    tree.some((part) => typeof part === "object" && /plural|rule/.test(part.type));
  const special = [
    all.find(({ isReferred }) => isReferred),
    all.find(({ message }) => isPlural(message)),
    all.find(({ message }) => message.isItem),
  ];
  return [
    ...new Set(
      [...spread, ...special].flatMap((one) =>
        one
          ? `${one.name}:${one.message.isItem ? one.message.key.replace(/\.\d+$/, "") : one.message.key}`
          : [],
      ),
    ),
  ];
}

export async function checkEdits(original: string, input: string, count: number): Promise<string[]> {
  cpSync(original, input, { recursive: true, dereference: true });
  execFileSync("chmod", ["-R", "u+w", input]);
  const config = { input };
  const faults: string[] = [];
  const [start, first] = [bytesIn(input), await analyse(startRun(config))];
  const keys = sampleKeys(first, count);
  for (const key of keys) {
    const ending = first.raw.some(({ file }) => file.key) ? extname(key) : "";
    const renamed = `${key.slice(0, key.length - ending.length)}Renamed${ending}`;
    try {
      await applyPlan(await planRename(config, key, renamed), "rename");
      if (isDeepStrictEqual(bytesIn(input), start)) faults.push(`renaming ${key} changed nothing`);
      await applyPlan(await planRename(config, renamed, key), "rename");
    } catch (error) {
      faults.push(`${key}: ${(error as Error).message}`);
    }
    if (!isDeepStrictEqual(bytesIn(input), start))
      return [...faults, `renaming ${key} and back changed some bytes`];
  }

  const plan = await planPrune(config);
  await applyPlan(plan, "prune");
  const run = startRun(config);
  const compiled = (analysis: Analysis): Promise<EmittedFiles> =>
    outputOf(config, join(input, "..", "unwritten"), analysis);
  if (!isDeepStrictEqual(await compiled(await analyse(run)), await compiled(first)))
    faults.push("prune changed the generated code");
  const left = new Set(run.findings.flatMap(({ code, key }) => (code === "stale-key" ? key : [])));
  const unexplained = [...left].filter(
    (key) => !plan.draft.notes.some(({ message }) => message.includes(`'${key}' stays`)),
  );
  console.log(
    `  ${keys.length} keys renamed and back; ${plan.actions.length} stale keys pruned, ${left.size} kept with a reason`,
  );
  return [...faults, ...unexplained.map((key) => `prune left '${key}' and did not say why`)];
}
