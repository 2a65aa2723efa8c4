import type { Finding } from "../findings/finding.js";
import { isRoutine } from "../findings/routine.js";
import type { CheckedBundles, Coverage } from "./checked.js";

/** What a run found in the resource files. */
export interface Summary {
  /** The base comes first. */
  readonly locales: readonly string[];
  readonly bundles: readonly { readonly name: string; readonly syntax: string; readonly messages: number }[];
  readonly coverage: readonly Coverage[];
  readonly findings: readonly Finding[];
}

const byPlace = (a: Finding, b: Finding): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

/** A message is parsed again for each locale that refers to it. A key is found missing or stale only once. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter((one) => {
    if (isRoutine(one)) return true;
    const identity = [one.file, one.line, one.column, one.locale, one.key, one.message].join("\0");
    return !seen.has(identity) && seen.add(identity);
  });
}

export function summarise(
  { locales, bundles, coverage }: CheckedBundles,
  findings: readonly Finding[],
): Summary {
  return {
    locales,
    bundles: bundles.map(({ name, syntax, messages }) => ({ name, syntax, messages: messages.length })),
    coverage,
    findings: withoutRepeats(findings).sort(byPlace),
  };
}
