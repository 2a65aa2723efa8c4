/**
 * Compares generated accessors with the tools that own their formats.
 * Usage: npx tsx scripts/owners/compare.ts [corpus folder…]
 * After the folders' catalogs it compares random ones. `PROPERTY_RUNS` and `PROPERTY_SEED` set their number and seed.
 * It needs `npm run build` first. The projects of other languages need java, python3, msgen and msgfmt, and
 * Paraglide's needs `npm ci --prefix bench`.
 */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { generate } from "../../codegen/index.js";
import type { Case, Owner } from "./case.js";
import { gettext } from "./gettext.js";
import { i18next, i18nextInFolders } from "./i18next.js";
import { java } from "./java.js";
import { fluent, lingui, polyglot, vue } from "./libraries.js";
import { paraglide } from "./paraglide.js";
import { compareAtRandom, describeTally } from "./random/compare.js";
import { subjects } from "./random/subjects.js";

type Accessor = (args: object, options: { locale: string }) => string;

const fallsBack = "the translation is faulty, and falls back with a finding";
const unexplained = "UNEXPLAINED";
const javaScript = { calls: 0, agreeing: 0, leastShare: 0.999 };

async function print(out: string, { bundle, key, args, locale }: Case): Promise<string> {
  const accessors: Record<string, Accessor> = await import(pathToFileURL(join(out, `${bundle}.js`)).href);
  try {
    return accessors[key]?.(args, { locale }) ?? "(no accessor)";
  } catch (error) {
    return `(${error})`;
  }
}

/** Returns whether every difference has a reason. */
async function compare(owner: Owner, corpus: string): Promise<boolean> {
  const input = resolve(corpus, owner.project);
  // Generated code imports `bracework/runtime`, which resolves only inside this package.
  const out = fileURLToPath(new URL(`../../.scratch/owners/${owner.project}`, import.meta.url));

  const { findings } = await generate({ input, out, emit: "js" });
  const faulty = new Set(
    findings.flatMap(({ severity, locale, key }) => (severity === "error" ? `${locale} ${key}` : [])),
  );

  const cases = await owner.cases(input);
  const differences = new Map<string, string[]>();
  for (const expected of cases) {
    const actual = await print(out, expected);
    if (actual === expected.text) continue;
    const name = `${expected.locale} ${expected.key}`;
    const { instead } = expected;
    const reason = faulty.has(name) ? fallsBack : instead?.text === actual ? instead.reason : unexplained;
    const example = `${name} ${JSON.stringify({ theirs: expected.text, ours: actual })}`;
    differences.set(reason, [...(differences.get(reason) ?? []), example]);
  }

  const different = [...differences.values()].flat().length;
  console.log(
    `${owner.project}: ${cases.length - different} of ${cases.length} calls agree with ${owner.name}`,
  );
  for (const [reason, examples] of differences) {
    console.log(`  ${examples.length} differ: ${reason}`);
    for (const example of examples.slice(0, reason === unexplained ? 30 : 1)) console.log(`    ${example}`);
  }
  if (owner.isJavaScript) {
    javaScript.calls += cases.length;
    javaScript.agreeing += cases.length - different;
  }
  return cases.length > 0 && !differences.has(unexplained);
}

const corpora = process.argv.slice(2);
const owners = [i18next, java, gettext, vue, polyglot, lingui, paraglide, fluent, i18nextInFolders];
const found = corpora.flatMap((corpus) =>
  owners.flatMap((owner) => (existsSync(join(corpus, owner.project)) ? { owner, corpus } : [])),
);
if (corpora.length > 0 && found.length === 0) {
  console.error(`Pass a folder that holds some of ${owners.map(({ project }) => project).join(", ")}.`);
  process.exit(2);
}
for (const { owner, corpus } of found) if (!(await compare(owner, corpus))) process.exitCode = 1;
if (javaScript.calls > 0) {
  const { calls, agreeing, leastShare } = javaScript;
  console.log(
    `JavaScript's catalogs: ${agreeing} of ${calls} calls agree, ${((agreeing / calls) * 100).toFixed(2)}%`,
  );
  if (agreeing / calls < leastShare) process.exitCode = 1;
}

const { PROPERTY_RUNS = 100_000, PROPERTY_SEED = 1 } = process.env;
for (const subject of subjects) {
  const tally = await compareAtRandom(subject, { cases: Number(PROPERTY_RUNS), seed: Number(PROPERTY_SEED) });
  console.log(describeTally(subject, tally));
  if (tally.unexplained.length > 0) process.exitCode = 1;
}
