/**
 * Runs the generator over a folder of projects, each a folder of resource files. The output must compile under
 * the strictest options, and every accessor must run in every locale and print what `format` prints. `RENAMES` sets
 * how many keys of each are renamed and back.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { moduleNameOf } from "../../codegen/emit/emitted.js";
import { accessorNames } from "../../codegen/emit/names.js";
import { generate } from "../../codegen/index.js";
import { analyse, startRun } from "../../codegen/pipeline.js";
import { strictestOptions } from "../strictest.js";
import { checkEdits } from "./edits.js";
import { byFormat, byFormatJs } from "./oracles.js";
import { rounds, sampleOf } from "./samples.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

async function checkProject(input: string, folder: string): Promise<string[]> {
  mkdirSync(folder);
  const compilerOptions = { ...strictestOptions, rootDir: "src", outDir: "built" };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  const result = await generate({ input, out: join(folder, "src") });
  const compiled = spawnSync(
    process.execPath,
    [join(root, "node_modules/typescript/bin/tsc"), "-p", folder],
    { encoding: "utf8" },
  );
  if (compiled.status !== 0) return compiled.stdout.split("\n");

  const { assembled, checked } = await analyse(startRun({ input }));
  const importBuilt = (name: string) => import(pathToFileURL(join(folder, "built", `${name}.js`)).href);
  const { load } = await importBuilt("locale");
  const faults: string[] = [];
  const tally = { calls: 0, format: 0, "intl-messageformat": 0 };

  for (const [position, { name, syntax, messages }] of checked.bundles.entries()) {
    const all = await importBuilt(moduleNameOf(name));
    const names = accessorNames(messages.map(({ base }) => base.key));
    for (const locale of checked.locales) {
      const single = await load(moduleNameOf(name), locale);
      for (const [index, { base, signature, wordings }] of messages.entries()) {
        const exported = names[index]?.exported ?? "";
        const textLocale = wordings.get(locale)?.locale ?? "";
        const message = assembled.bundles[position]?.catalogs.get(textLocale)?.get(base.key) ?? base;
        for (let round = 0; round < (signature.members.size > 0 ? rounds : 1); round++) {
          const args = sampleOf(signature, round) as object;
          const printed = all[exported](args, { locale });
          const differs = (who: string, other: string): number =>
            faults.push(
              `${name} '${base.key}' (${locale}): ${JSON.stringify(printed)}, but ${who} prints ${JSON.stringify(other)}`,
            );
          tally.calls++;
          if (single[exported](args) !== printed) differs("load", single[exported](args));
          // Fallback text takes its plurals from its own language, so it is compared there.
          if (textLocale !== locale) continue;
          for (const [who, oracle] of [
            ["format", byFormat],
            ["intl-messageformat", byFormatJs],
          ] as const) {
            const expected = oracle({ message, syntax, args, locale });
            if (expected === undefined) continue;
            tally[who]++;
            if (expected !== printed) differs(who, expected);
          }
        }
      }
    }
  }
  const count = result.bundles.reduce((sum, bundle) => sum + bundle.messages, 0);
  const errors = result.findings.filter(({ severity }) => severity === "error").length;
  console.log(
    `  ${count} messages, ${result.locales.length} locales, ${[...new Set(result.bundles.map(({ syntax }) => syntax))]}; ${errors} faulty translations;`,
    `${tally.calls} calls, ${tally.format} compared with format, ${tally["intl-messageformat"]} with intl-messageformat`,
  );
  return faults;
}

const [corpus, ...only] = process.argv.slice(2);
if (!corpus) throw new Error("Usage: npm run corpus -- <folder of projects> [project…]");
const scratch = mkdtempSync(join(tmpdir(), "bracework-corpus-"));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(root, join(scratch, "node_modules/bracework"), "junction");
writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');

const projects = readdirSync(corpus, { withFileTypes: true }).filter(
  (entry) => entry.isDirectory() && (only.length === 0 || only.includes(entry.name)),
);
let failed = 0;
for (const { name } of projects) {
  console.log(name);
  const input = resolve(corpus, name);
  const asFault = (error: Error): string[] => [error.stack ?? ""];
  const faults = [
    ...(await checkProject(input, join(scratch, name)).catch(asFault)),
    ...(await checkEdits(input, join(scratch, "edited", name), Number(process.env.RENAMES ?? 2)).catch(
      asFault,
    )),
  ];
  for (const fault of faults.slice(0, 10)) console.log(`  FAIL ${fault}`);
  if (faults.length > 10) console.log(`  and ${faults.length - 10} more`);
  if (faults.length > 0) failed++;
}
rmSync(scratch, { recursive: true });
console.log(`corpus: ${projects.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || projects.length === 0 ? 1 : 0;
