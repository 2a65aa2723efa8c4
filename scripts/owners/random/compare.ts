/** Prints seeded random messages through a library and through generated accessors, and sorts the differences. */
import type { Finding, FindingCode } from "../../../codegen/index.js";
import { Random } from "../../dotnet/random.js";
import { type Generated, generateAll, prefixOf } from "./accessors.js";
import type { Batch, Call, Scenario, Subject } from "./subject.js";

export interface Tally {
  cases: number;
  equal: number;
  /** The numbers of cases, by the code of the finding that reports them. */
  readonly excused: Map<string, number>;
  /** The numbers of cases, by their reason. */
  readonly listed: Map<string, number>;
  /** A reproduction of each difference that has neither a finding nor a reason. */
  readonly unexplained: string[];
}

export interface Extent {
  readonly cases: number;
  readonly seed: number;
  /** The cases that one run of the generator serves. Smaller batches try more locales and settings. */
  readonly batchSize?: number;
}

/** Real catalogs have these findings by the thousand, and none of them says that a text prints wrongly. */
const routine: readonly FindingCode[] = ["missing-key", "stale-key", "dropped-placeholder"];

function excuseOf(
  subject: Subject,
  call: Call,
  actual: string | undefined,
  findings: readonly Finding[],
): FindingCode | undefined {
  const isOnMessage = ({ key = "", locale = "en" }: Finding): boolean =>
    (key === call.key || !!call.reaches?.includes(key)) &&
    [call.locale, "en", ...(call.otherLocales ?? [])].includes(locale);
  return findings.find(
    (one) =>
      one.severity === "fatal" ||
      (!routine.includes(one.code) &&
        isOnMessage(one) &&
        (subject.isExcusedBy?.(one.code, call, actual) ?? true)),
  )?.code;
}

function attempt(generated: Generated, call: Call): { actual?: string; error?: string } {
  try {
    return { actual: generated.print(call) };
  } catch (error) {
    return { error: `${error}` };
  }
}

function reproduction(
  { config }: Batch,
  { entries }: Scenario,
  call: Call,
  ours: string | undefined,
): string {
  const isNear = (locale: string): boolean =>
    locale === "en" || call.locale.startsWith(locale) || !!call.otherLocales?.includes(locale);
  return [
    `${call.bundle}:${call.key}(${JSON.stringify(call.args)}) in ${call.locale}, with ${JSON.stringify(config)}`,
    ...entries
      .filter(({ locale }) => isNear(locale))
      .map(({ locale, bundle, key, text }) => `  ${locale}/${bundle}  ${key}: ${text}`),
    `  theirs: ${JSON.stringify(call.expected)}`,
    `  ours:   ${ours}`,
  ].join("\n");
}

function increment(counts: Map<string, number>, name: string): void {
  counts.set(name, (counts.get(name) ?? 0) + 1);
}

async function compareBatch(subject: Subject, batch: Batch, size: number, tally: Tally): Promise<void> {
  const scenarios = new Map<string, Scenario>();
  for (let cases = 0; cases < size; ) {
    const prefix = prefixOf(scenarios.size);
    const { entries, calls } = batch.scenario(prefix);
    scenarios.set(prefix, { entries, calls: calls.slice(0, size - cases) });
    cases += calls.length;
  }
  const generated = await generateAll(batch, scenarios);
  for (const [prefix, scenario] of scenarios) {
    for (const call of scenario.calls) {
      tally.cases++;
      const { actual, error } = attempt(generated, call);
      if (actual === call.expected) {
        tally.equal++;
        continue;
      }
      const listed = subject.listed.find((one) => one.applies(call, actual, scenario));
      const excuse = excuseOf(subject, call, actual, generated.findings.get(prefix) ?? []);
      if (listed) increment(tally.listed, listed.reason);
      else if (excuse) increment(tally.excused, excuse);
      else tally.unexplained.push(reproduction(batch, scenario, call, error ?? JSON.stringify(actual)));
    }
  }
}

export async function compareAtRandom(
  subject: Subject,
  { cases, seed, batchSize = 2000 }: Extent,
): Promise<Tally> {
  // Xorshift starts with small numbers after a small seed, so the seed is spread over all bits first.
  const random = new Random(Math.imul(seed, 0x9e3779b1));
  const tally: Tally = { cases: 0, equal: 0, excused: new Map(), listed: new Map(), unexplained: [] };
  while (tally.cases < cases)
    await compareBatch(subject, subject.batch(random), Math.min(batchSize, cases - tally.cases), tally);
  return tally;
}

/** The counts, and the shortest reproductions. */
export function describeTally(
  { name }: Subject,
  { cases, equal, excused, listed, unexplained }: Tally,
): string {
  return [
    `${name}: ${equal} of ${cases} random cases are equal`,
    ...[...excused].map(([code, count]) => `  ${count} are reported as ${code}`),
    ...[...listed].map(([reason, count]) => `  ${count} are listed: ${reason}`),
    `  ${unexplained.length} are unexplained`,
    ...[...unexplained].sort((a, b) => a.length - b.length).slice(0, 10),
  ].join("\n");
}
