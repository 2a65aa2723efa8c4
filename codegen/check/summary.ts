import type { Finding } from "../findings/finding.js";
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

/** A message is parsed again for each locale that refers to it. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const identityOf = ({ file, line, column, locale, key, message }: Finding): string =>
    [file, line, column, locale, key, message].join("\0");
  return [...new Map(findings.map((one) => [identityOf(one), one])).values()];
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
