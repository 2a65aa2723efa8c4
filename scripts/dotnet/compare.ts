// Compares Bracework with .NET and SmartFormat on seeded random cases.
//   --seed <n>     other cases
//   --scale <n>    n times as many
//   --locales a,b  these cultures in place of the thirty
//   --record       also write a sample of .NET's answers for the tests
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { dateCase } from "./date-cases.js";
import { numberCase } from "./number-cases.js";
import { askDotnet, buildOracle } from "./oracle.js";
import { askOurs } from "./ours.js";
import type { Outcome, Question } from "./question.js";
import { Random } from "./random.js";
import { formsCase, smartCase } from "./smart-cases.js";
import { statedDifference } from "./stated.js";
import { timeSpanCase } from "./time-span-cases.js";
import { traceMisses } from "./trace.js";

/** The main culture of the languages that software is most often translated into. */
const thirtyCultures =
  "ar-SA,cs-CZ,da-DK,de-DE,el-GR,en-GB,es-ES,fa-IR,fi-FI,fr-FR,he-IL,hi-IN,hu-HU,id-ID,it-IT," +
  "ja-JP,ko-KR,nb-NO,nl-NL,pl-PL,pt-BR,ro-RO,ru-RU,sv-SE,th-TH,tr-TR,uk-UA,vi-VN,zh-CN,zh-TW";

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    scale: { type: "string", default: "1" },
    locales: { type: "string", default: thirtyCultures },
    record: { type: "boolean", default: false },
  },
});

interface Suite {
  readonly name: string;
  readonly locales: string[];
  readonly casesEach: number;
  readonly makeCase: (random: Random, locale: string) => Question;
  /** The least share of cases that must match. */
  readonly threshold: number;
}

const valueCase = (random: Random, locale: string): Question =>
  (random.chance(0.6) ? numberCase : dateCase)(random, locale);

const suites: Suite[] = [
  {
    name: "invariant and en-US",
    locales: ["invariant", "en-US"],
    casesEach: 50_000,
    makeCase: valueCase,
    threshold: 1,
  },
  {
    name: "other cultures",
    locales: flags.locales.split(","),
    casesEach: 3_000,
    makeCase: valueCase,
    threshold: 0.99,
  },
  {
    name: "SmartFormat",
    locales: ["en", "ru", "pl", "ar", "ja"],
    casesEach: 2_000,
    makeCase: smartCase,
    threshold: 1,
  },
  {
    name: "SmartFormat's other forms",
    locales: ["en", "pl"],
    casesEach: 5_000,
    makeCase: formsCase,
    threshold: 1,
  },
  {
    name: "TimeSpan",
    locales: ["invariant", "en-US", "de-DE", "fr-FR", "fa-IR"],
    casesEach: 4_000,
    makeCase: timeSpanCase,
    threshold: 1,
  },
];

function printTally(labels: string[]): void {
  const counts = new Map<string, number>();
  for (const label of labels.sort()) counts.set(label, (counts.get(label) ?? 0) + 1);
  for (const [label, count] of counts) console.log(`${String(count).padStart(8)}  ${label}`);
}

/** Prints how the suite went. Returns whether it passed. */
function report({ name, threshold }: Suite, outcomes: Outcome[]): boolean {
  const differing = outcomes.filter(({ theirs, ours }) => theirs !== ours);
  const stated = differing.flatMap((outcome) => statedDifference(outcome) ?? []);
  const misses = differing.filter((outcome) => !statedDifference(outcome));
  const causes = traceMisses(misses);
  const untraced = misses.filter((_, index) => !causes[index]);
  const compared = outcomes.length - stated.length;
  const rate = 1 - misses.length / compared;

  console.log(`\n${name}: ${compared - misses.length} of ${compared} match (${(rate * 100).toFixed(2)}%)`);
  printTally(stated.map((difference) => `set aside: ${difference}`));
  printTally(misses.map(({ question }, index) => `${question.locale}: ${causes[index] || "NOT TRACED"}`));
  for (const outcome of untraced.slice(0, 20)) console.log(JSON.stringify(outcome));
  return rate >= threshold && untraced.length === 0;
}

/** Keeps every 40th answer, apart from the stated differences and the cultures whose data differs. */
function record(outcomes: Outcome[]): void {
  const comparable = outcomes.filter((outcome) => !statedDifference(outcome));
  const unsettled = new Set(
    comparable.filter(({ theirs, ours }) => theirs !== ours).map(({ question }) => question.locale),
  );
  const lines = comparable
    .filter(({ question }, index) => index % 40 === 0 && !unsettled.has(question.locale))
    .map(({ question: { kind, value, format, locale, timeZone }, theirs }) =>
      JSON.stringify([theirs, kind, value, format, locale, ...(timeZone ? [timeZone] : [])]),
    );
  writeFileSync(new URL("../../test/data/dotnet.jsonl", import.meta.url), lines.join("\n") + "\n");
  console.log(`\nRecorded ${lines.length} answers`);
}

buildOracle();
console.log(`Node ${process.versions.node}, ICU ${process.versions.icu}, seed ${flags.seed}`);
const random = new Random(Number(flags.seed));
const everything = suites.flatMap((suite) => {
  const questions = suite.locales.flatMap((locale) =>
    Array.from({ length: suite.casesEach * Number(flags.scale) }, () => suite.makeCase(random, locale)),
  );
  const answers = askDotnet(questions);
  const outcomes = questions.map((question, index) => ({
    question,
    theirs: answers[index] ?? null,
    ours: askOurs(question),
  }));
  if (!report(suite, outcomes)) process.exitCode = 1;
  return outcomes;
});
if (flags.record && !process.exitCode) record(everything);
