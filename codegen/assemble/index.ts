/** From raw messages to bundles: settle the base locale, lay files over each other, detect the syntax, group, parse. */

import type { Version } from "../common/version.js";
import { neededLocales } from "../config/chosen-locales.js";
import type { Config, SyntaxName } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import { anyKeyTest } from "../config/keys.js";
import type { Library } from "../config/library-hint.js";
import { checkSyntaxOption, syntaxOptionFor } from "../config/syntax.js";
import { templatesBundleOf } from "../discover/templates.js";
import { UsageError } from "../findings/errors.js";
import type { Report } from "../findings/finding.js";
import { forgetful, type Recall } from "../findings/memory.js";
import type { RawFile, RawMessage } from "../readers/raw.js";
import type { AssembledBundle, AssembledBundles } from "./assembled.js";
import { settleBaseLocale } from "./base-locale.js";
import { settleSyntaxes } from "./bundle-syntax.js";
import type { GroupedBundle } from "./groups.js";
import { groupBundle } from "./groups.js";
import { adviceAfterFault, checkGuess, rivalOf } from "./guesses.js";
import { type LayeredBundle, layBundles } from "./layers.js";
import { checkLooks } from "./look-alikes.js";
import { parseBundles } from "./parse.js";
import { withoutStrays } from "./strays.js";
import { templateOptionsOf } from "./templates/options.js";

/** Faults in the messages are reported, and only a `UsageError` is thrown. */
export function assemble(
  read: readonly RawFile[],
  config: Config,
  userFormats: UserFormats,
  report: Report,
  recall: Recall = forgetful,
  libraries: readonly Library[] = [],
  vueI18nVersion?: Version,
): AssembledBundles {
  const all = withoutStrays(read, report);
  const formats = [...userFormats.keys()];
  // Templates with no locale serve whichever locale the catalogs make the base.
  const deciding = all.filter(({ file }) => file.bundle !== templatesBundleOf(config));
  const baseLocale = settleBaseLocale(deciding.length > 0 ? deciding : all, config.baseLocale);
  checkSyntaxOption(
    config.syntax,
    read.map(({ file }) => ({ name: file.bundle, path: file.bundlePath })),
  );
  // Without its whole base, a bundle's findings would mislead.
  const broken = all.flatMap(({ file, isBroken }) => (isBroken ? file : []));
  const unread = new Set(
    broken.flatMap(({ locale = baseLocale, bundle, bundlePath }) =>
      locale === baseLocale ? [bundle, bundlePath] : [],
    ),
  );
  const files = all.filter(({ file }) => !unread.has(file.bundle));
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
  const settings = { formats, vueI18nVersion };
  const hints = libraries.map(({ syntax }) => syntax);
  const syntaxes = settleSyntaxes(layered, config.syntax, hints, isLiteral, report);
  const librarySyntaxes = new Map<string, SyntaxName | undefined>();
  for (const [bundle, syntax] of syntaxes) {
    const isGuess = !syntaxOptionFor(config.syntax, bundle);
    const rival = isGuess ? rivalOf(bundle, syntaxes, libraries) : undefined;
    if (rival) checkGuess(bundle, syntax, rival, isLiteral, settings, report);
    librarySyntaxes.set(bundle.name, rival?.library);
    const adviceFor = (message: RawMessage): string =>
      isGuess ? adviceAfterFault(message, rival, settings) : "";
    grouped.set(bundle.name, groupBundle(bundle, { ...syntax, adviceFor }, baseLocale));
  }

  const bundles = parseBundles({
    bundles: grouped,
    unread,
    baseLocale,
    formats,
    pluralForms: config.pluralForms,
    keepsMissing: config.missing === "keep",
    templates: templateOptionsOf(config, userFormats),
    vueI18nVersion,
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
  const layers = new Map(layered.map((bundle) => [bundle.name, bundle]));
  const assembled = bundles.map((bundle): AssembledBundle => {
    const { paths, spellings } = layers.get(bundle.name) as LayeredBundle;
    const brokenLocales = broken.flatMap(
      ({ bundle: name, locale }) => (name === bundle.name && locale) || [],
    );
    return { ...bundle, paths, spellings, brokenLocales, librarySyntax: librarySyntaxes.get(bundle.name) };
  });
  return {
    baseLocale,
    bundles: assembled.sort((a, b) => (a.name < b.name ? -1 : 1)),
    isWhole: unread.size === 0,
  };
}
