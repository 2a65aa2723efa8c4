/** Many findings, told briefly: one fault in many locales once, and a count of each kind. */
import { counted } from "../common/counted.js";
import { groupBy } from "../common/group-by.js";
import { pathInLocale } from "../common/locale-paths.js";
import { describe, type Style, visible } from "./describe.js";
import { type Finding, type FindingCode, severities } from "./finding.js";
import { Counter, isRoutine, type Tally, totalOf } from "./routine.js";

/** One fault, in each locale that has it. */
export type Fault = readonly [Finding, ...Finding[]];

/** Whether a finding's text cannot identify its fault, as it names the language or is made only when it is read. */
const isWordedByLocale = (finding: Finding): boolean =>
  isRoutine(finding) || finding.code.endsWith("plural-category");

export function faultsIn(findings: readonly Finding[]): Fault[] {
  const neutralPaths = new Map<string, string>();
  const occurrences = new Map<string, number>();
  const identityOf = (finding: Finding, index: number): string => {
    const { code, key, locale, file } = finding;
    if (locale === undefined) return `${index}`;
    const path = neutralPaths.get(locale + file) ?? pathInLocale(file, locale, "*") ?? file;
    neutralPaths.set(locale + file, path);
    const identity = [code, key, path, isWordedByLocale(finding) ? "" : finding.message].join("\0");
    // A text may have the same fault twice, and each is told.
    const count = isRoutine(finding) ? 0 : (occurrences.get(locale + identity) ?? 0) + 1;
    if (count) occurrences.set(locale + identity, count);
    return identity + count;
  };
  const named = findings.map((finding, index) => ({ finding, identity: identityOf(finding, index) }));
  return [...groupBy(named, ({ identity }) => identity).values()].map(
    (same) => same.map(({ finding }) => finding) as unknown as Fault,
  );
}

const mostLocales = 12;

function describeFault([first, ...others]: Fault, style: Style): string {
  if (others.length === 0) return describe(first, style);
  const locales = others.slice(0, mostLocales).map(({ locale = "" }) => visible(locale));
  const rest = others.length > mostLocales ? ` and ${others.length - mostLocales} more` : "";
  return `${describe(first, style)}  Also in ${locales.join(", ")}${rest}.\n`;
}

/** The kinds of finding that are only untidy, the most urgent first. */
const untidy: readonly FindingCode[] = [
  "unreachable-plural-category",
  "missing-key",
  "stale-key",
  "unused-key",
  "undecidable-usage",
];

/** The order in which kinds are best fixed: what stops a build, what falls back, what prints wrongly, and what is untidy. */
const urgencyOf = (code: FindingCode): number =>
  untidy.includes(code) ? 3 + untidy.indexOf(code) : ["fatal", "error", "warning"].indexOf(severities[code]);

/** Shows up to `limit` faults of each kind, the most urgent first, and counts the findings of the others. */
export function describeSome(
  faults: readonly Fault[],
  style: Style,
  limit: (finding: Finding) => number,
  hint: string,
): string[] {
  const shownOf = new Map<FindingCode, number>();
  const urgent = faults.toSorted(([a], [b]) => urgencyOf(a.code) - urgencyOf(b.code));
  const parts = groupBy(urgent, ([first]) => {
    const count = shownOf.get(first.code) ?? 0;
    shownOf.set(first.code, count + 1);
    return count < limit(first);
  });
  const counts = countLines(faults.flat(), (parts.get(false) ?? []).flat(), [], style);
  return [
    ...(parts.get(true) ?? []).map((fault) => describeFault(fault, style)),
    ...(counts.length > 0 ? [...counts, style.colors.dim(hint), ""] : []),
  ];
}

/** A line for each kind of the findings that are not shown. */
function countLines(
  all: readonly Finding[],
  hidden: readonly Finding[],
  unlisted: readonly Tally[],
  { colors }: Style,
): string[] {
  const counter = new Counter();
  for (const finding of hidden) counter.add(finding);
  const byCode = [...groupBy([...unlisted, ...counter.tallies()], ({ code }) => code)];
  return byCode
    .sort(([a], [b]) => urgencyOf(a) - urgencyOf(b))
    .map(([code, tallies]) => {
      const total = totalOf(tallies);
      const locales = tallies.flatMap(({ locale, count }) => (locale ? `${locale} ${count}` : [])).sort();
      const more = all.filter((one) => one.code === code).length > total ? " more" : "";
      const where = locales.length > 0 && locales.length <= 6 ? ` (${locales.join(", ")})` : "";
      const paint = severities[code] === "warning" ? colors.yellow : colors.red;
      return `${total.toLocaleString("en-US")}${more} ${paint(code)}${where}`;
    });
}

/**
 * Shows the most urgent faults in about `height` lines, and counts the rest with those that are `unlisted`. Missing and
 * stale keys are only counted.
 */
export function describeBriefly(
  findings: readonly Finding[],
  style: Style,
  height: number,
  hint: string,
  unlisted: readonly Tally[] = [],
): string[] {
  const faults = faultsIn(findings.filter((one) => !isRoutine(one))).sort(
    ([a], [b]) => urgencyOf(a.code) - urgencyOf(b.code),
  );
  const kinds = new Set([...findings, ...unlisted].map(({ code }) => code)).size;
  const lines: string[] = [];
  let room = height - kinds - 1;
  for (const fault of faults) {
    const text = describeFault(fault, style);
    room -= text.split("\n").length;
    if (room < 0 && lines.length > 0) break;
    lines.push(text);
  }
  const hidden = [...faults.slice(lines.length).flat(), ...findings.filter(isRoutine)];
  const counts = countLines(findings, hidden, unlisted, style);
  return [...lines, ...counts, ...(counts.length > 0 ? [style.colors.dim(hint)] : [])];
}

/** A row for each kind, the most urgent first, with the number of messages that it takes to fix them. */
export function countTable(faults: readonly Fault[], { colors, levelOf }: Style): string[] {
  const rows = [...groupBy(faults, ([{ code }]) => code)]
    .map(([code, own]) => ({ code, own, count: own.reduce((sum, { length }) => sum + length, 0) }))
    .sort((a, b) => urgencyOf(a.code) - urgencyOf(b.code) || b.count - a.count);
  const widthOf = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));
  const countWidth = widthOf(rows.map(({ count }) => count.toLocaleString("en-US")));
  const codeWidth = widthOf(rows.map(({ code }) => code));
  return rows.map(({ code, own, count }) => {
    const level = levelOf((own[0] as Fault)[0]);
    const locales = new Set(own.flatMap((fault) => fault.flatMap(({ locale }) => locale ?? [])));
    const spread = [
      counted(own.length, "fault"),
      ...(locales.size > 0 ? [counted(locales.size, "locale")] : []),
    ];
    const paint = level === "error" ? colors.red : colors.yellow;
    return `${paint(level.padEnd(7))} ${count.toLocaleString("en-US").padStart(countWidth)} ${code.padEnd(codeWidth)}  ${colors.dim(spread.join(" in "))}`;
  });
}
