/** The keys that a locale lacks, and those that only it has. */
import type { AssembledBundle, AssembledMessage } from "../assemble/assembled.js";
import { pathInLocale } from "../common/locale-paths.js";
import { shortPath } from "../findings/describe.js";
import { finding, type Report } from "../findings/finding.js";
import { RoutineFinding } from "../findings/routine.js";
import { didYouMean } from "../findings/suggest.js";
import { fileFormatOf } from "../readers/file-formats.js";
import { placeInText, placeOfKey } from "./place.js";

/** Comparing every stale key with every missing one is quadratic, so a catalog that is far off gets fewer hints. */
const maxComparisons = 1_000_000;

const staleAdvice = (key: string, missing: readonly string[]) => (): string =>
  `The base has no such key.${didYouMean(key, missing) || " Add it to the base, or remove it with 'bracework prune'."}`;

/** Of a locale's files, the one that is named as the base message's is, or else the first. A template needs its own. */
function fileToAddTo(
  { source }: AssembledMessage,
  paths: readonly string[],
  baseLocale: string,
  locale: string,
): string | undefined {
  const twin = pathInLocale(source.path, baseLocale, locale);
  if (fileFormatOf(source.path)?.isTemplate || paths.length === 0) return twin;
  return (
    paths.find((path) => path === twin || path === source.path) ??
    paths.find((path) => !fileFormatOf(path)?.isTemplate) ??
    twin
  );
}

/** `missing` are the base's messages that the locale has no text for. */
export function reportMissing(
  bundle: AssembledBundle,
  missing: readonly AssembledMessage[],
  baseLocale: string,
  locale: string,
  report: Report,
): void {
  const catalog = bundle.catalogs.get(locale);
  const paths = bundle.paths.get(locale) ?? [];
  const [first] = missing;
  if (!first) return;
  if (!catalog) {
    const path = fileToAddTo(first, paths, baseLocale, locale);
    const text = `'${bundle.name}' has no ${locale} file, so ${missing.length} of its messages fall back. Add ${path ? shortPath(path) : "the file"}.`;
    return void report(finding("missing-key", text, { source: first.source, offset: 0, locale }));
  }
  const empty = `The ${locale} translation is empty. Translate it.`;
  // The messages of one file share their advice, as there may be a hundred thousand of them.
  const adviceByFile = new Map<object, string>();
  for (const base of missing) {
    const blank = catalog.get(base.key);
    let advice = blank ? empty : adviceByFile.get(base.source);
    if (advice === undefined) {
      const path = fileToAddTo(base, paths, baseLocale, locale);
      const where = path && `${fileFormatOf(path)?.isTemplate ? " as" : " to"} ${shortPath(path)}`;
      advice = `There is no ${locale} translation. Add one${where ?? ""}.`;
      adviceByFile.set(base.source, advice);
    }
    report(
      new RoutineFinding(
        "missing-key",
        advice,
        blank ? placeInText(blank, locale, "") : placeOfKey(base, locale),
      ),
    );
  }
}

export function reportStale(
  bundle: AssembledBundle,
  missing: readonly AssembledMessage[],
  baseLocale: string,
  locale: string,
  report: Report,
): void {
  const base = bundle.catalogs.get(baseLocale);
  const keys = missing.map(({ key }) => key);
  let comparisons = 0;
  for (const message of bundle.catalogs.get(locale)?.values() ?? []) {
    if (base?.has(message.key)) continue;
    comparisons += keys.length;
    const candidates = comparisons < maxComparisons ? keys : [];
    report(
      new RoutineFinding("stale-key", staleAdvice(message.key, candidates), placeOfKey(message, locale)),
    );
  }
}
