/** From raw messages to bundles: settle the base locale, lay files over each other, detect the syntax, group, parse. */

import { neededLocales } from "../config/chosen-locales.js";
import type { Config, SyntaxName } from "../config/config.js";
import { anyKeyTest } from "../config/keys.js";
import { UsageError } from "../findings/errors.js";
import type { Report } from "../findings/finding.js";
import { forgetful, type Recall } from "../findings/memory.js";
import type { RawFile } from "../readers/raw.js";
import type { AssembledBundles } from "./assembled.js";
import { settleBaseLocale } from "./base-locale.js";
import { settleSyntaxes } from "./bundle-syntax.js";
import type { GroupedBundle } from "./groups.js";
import { groupBundle } from "./groups.js";
import { layBundles } from "./layers.js";
import { checkLooks } from "./look-alikes.js";
import { parseBundles } from "./parse.js";
import { withoutStrays } from "./strays.js";

/** Faults in the messages are reported, and only a `UsageError` is thrown. `formats` names the user's own. */
export function assemble(
  read: readonly RawFile[],
  config: Config,
  formats: readonly string[],
  report: Report,
  recall: Recall = forgetful,
  hints: readonly SyntaxName[] = [],
): AssembledBundles {
  const files = withoutStrays(read, report);
  const baseLocale = settleBaseLocale(files, config.baseLocale);
  const found = new Set(files.flatMap(({ catalogs }) => catalogs.flatMap(({ locale }) => locale ?? [])));
  const layered = layBundles(files, baseLocale, neededLocales(config, [...found]), report, recall);
  if (layered.length === 0) {
    throw new UsageError(
      `The files in ${config.input} are empty, or hold no messages in ${baseLocale}. ` +
        "Pass the folder of your resource files, or --base-locale.",
    );
  }

  const isLiteral = anyKeyTest(config.literal);
  const grouped = new Map<string, GroupedBundle>();
  for (const [bundle, syntax] of settleSyntaxes(layered, config.syntax, hints, isLiteral, report))
    grouped.set(bundle.name, groupBundle(bundle, syntax, baseLocale));

  const bundles = parseBundles({
    bundles: grouped,
    baseLocale,
    formats,
    pluralForms: config.pluralForms,
    isLiteral,
    report,
    files,
    recall,
  });
  for (const { name, catalogs } of bundles) {
    for (const [locale, catalog] of catalogs) {
      recall(
        `looks ${locale} ${name}`,
        () => [catalog],
        () => checkLooks(grouped.get(name) as GroupedBundle, catalog, locale, baseLocale, isLiteral, report),
      );
    }
  }
  return { baseLocale, bundles: bundles.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
