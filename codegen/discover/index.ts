/** Finds the resource files, and the bundle and locale of each, from their names alone. */

import { statSync } from "node:fs";
import { basename, dirname, join, posix, sep } from "node:path";
import { groupBy } from "../common/group-by.js";
import { aliasesIn, wellFormedLocale } from "../common/locale-names.js";
import { withoutYielding } from "../compat/later-formats.js";
import type { Config } from "../config/config.js";
import { anyKeyTest } from "../config/keys.js";
import { byBundle, syntaxOptionFor } from "../config/syntax.js";
import { UsageError } from "../findings/errors.js";
import { finding, type Report } from "../findings/finding.js";
import { defaultBundle, nameBundles } from "./bundles.js";
import type { Naming } from "./layout.js";
import { type Placement, placeByName } from "./layout.js";
import { withModulesGathered } from "./modules.js";
import { placerFor, splitPattern } from "./pattern.js";
import { isAndroidValues, placeByPlatform } from "./platforms.js";
import type { FileFormats, Overlay, ResourceFile } from "./resource-file.js";
import { type Skip, selectResources } from "./select.js";
import { placeTemplates, templateKeyOf, templatesBundleOf } from "./templates.js";
import { listFiles } from "./walk.js";

/** The folder that holds every file that `input` can name. */
export function inputRoot(input: string): string {
  const stats = statSync(input, { throwIfNoEntry: false });
  if (stats) return stats.isDirectory() ? input : dirname(input);
  return splitPattern(input)?.root ?? input;
}

function placeAll(paths: readonly string[], naming: Naming): Placement[] {
  const byPlatform = paths.map((path) => placeByPlatform(path, naming.aliasOf));
  const others = paths.filter((_, index) => !byPlatform[index]);
  return [...byPlatform.flatMap((placement) => placement ?? []), ...placeByName(others, naming)];
}

function placeInput(
  root: string,
  { input, out, templates }: Config,
  naming: Naming,
  skip: Skip,
  overlay?: Overlay,
): Placement[] {
  const { fileFormats } = naming;
  const place = (paths: readonly string[]): Placement[] => placeAll(paths, naming);
  // The folder `templates` may lie inside the input, or hold it.
  const list = (): string[] =>
    listFiles(root, out, overlay).filter(
      (path) => !templates || !fileFormats.isTemplate(path) || !join(root, path).startsWith(templates + sep),
    );
  if (root === input) return place(selectResources(root, list(), naming, skip));

  const pattern = splitPattern(input)?.pattern;
  if (pattern === undefined) {
    const path = basename(input);
    const [alone] = place([path]);
    const [inFolder] = place([`${basename(root)}/${path}`]);
    const placement = !alone?.locale && inFolder?.locale ? inFolder : alone;
    return placement && fileFormats.isReadable(path) ? [{ ...placement, path }] : [];
  }

  const placeByPattern = placerFor(pattern, naming.aliasOf, skip);
  const paths = list().filter(fileFormats.isReadable);
  const matched = paths.flatMap((path) => placeByPattern(path) ?? []);
  // Code and the like were never reported here, so they give way in silence.
  const matches = withoutYielding(
    matched.map(({ path }) => path),
    naming.fileFormats,
    () => {},
  );
  const kept = new Set(matches);
  const placements = matched.filter(({ path }) => kept.has(path));
  if (!pattern.includes("{locale}")) return place(matches);
  if (pattern.includes("{bundle}")) return placements;
  // With no `{bundle}`, the names of the files still name the bundles, as far as they can be read.
  const byName = new Map(place(matches).map((placement) => [placement.path, placement]));
  const agrees = placements.every(({ path, locale }) => byName.get(path)?.locale === locale);
  return agrees ? [...byName.values()] : placements;
}

/** The files that a platform merges may share a bundle and a locale. */
function claimOf(path: string, { bundle, locale, key }: ResourceFile): string {
  const part = isAndroidValues(path) || /\.stringsdict$/i.test(path) ? posix.basename(path) : key;
  return JSON.stringify([bundle, locale, part]);
}

/** A sentence on what the folder holds in place of resource files, by extension and the commonest first. */
function describeOthers(root: string, { input, out }: Config): string {
  const isOneFile = statSync(input, { throwIfNoEntry: false })?.isFile();
  const kinds = [
    ...groupBy(isOneFile ? [basename(input)] : listFiles(root, out), (path) => posix.extname(path)).values(),
  ];
  const named = kinds
    .sort((a, b) => b.length - a.length)
    .slice(0, 3)
    .map(([first = "", ...more]) => (more.length > 0 ? `${first} and ${more.length} more like it` : first));
  return named.length > 0 ? ` It found ${named.join(", ")}, which it does not read.` : "";
}

function skipIn(root: string, report: Report): Skip {
  return (path, reason) => {
    const source = { path: join(root, path), text: "" };
    report(finding("skipped-file", `This file is not read. ${reason}`, { source, offset: 0 }));
  };
}

/** A file, with its path as its placement has it. */
type Found = readonly [path: string, file: ResourceFile];

/** Of two files with one bundle, locale and key, the first is read. */
function withoutRivals(found: readonly Found[], skip: Skip): ResourceFile[] {
  const claims = new Map<string, string>();
  return found.flatMap(([path, file]) => {
    const { key, bundle, locale } = file;
    const claim = claimOf(path, file);
    const first = claims.get(claim);
    if (first === undefined) claims.set(claim, path);
    else skip(path, `${first} is also '${key ?? bundle}' in ${locale ?? "the base locale"}. Merge the two.`);
    return first === undefined ? [file] : [];
  });
}

function inputFiles(config: Config, naming: Naming, report: Report, overlay?: Overlay): ResourceFile[] {
  const { input } = config;
  const { extensions, isTemplate, givesWay } = naming.fileFormats;
  const root = inputRoot(input);
  if (!statSync(root, { throwIfNoEntry: false })) {
    throw new UsageError(`${root} does not exist. Pass the folder that holds your resource files.`);
  }
  const skip = skipIn(root, report);
  const placements = withModulesGathered(placeInput(root, config, naming, skip, overlay), naming).sort(
    (a, b) => (a.path < b.path ? -1 : 1),
  );
  if (placements.length === 0 && config.templates !== root) {
    throw new UsageError(
      `No resource files in ${input}.${describeOthers(root, config)} Pass a folder, a file or a pattern such as ` +
        `'locales/{locale}/{bundle}.json' that finds one of: ${extensions.join(" ")}`,
    );
  }

  const bundles = nameBundles(
    placements.filter(({ path }) => !isTemplate(path)),
    naming,
    config.bundleNames === "path",
  );
  const isJoining =
    syntaxOptionFor(config.syntax, { name: defaultBundle, path: defaultBundle }) !== "handlebars" &&
    !placements.every(({ path }) => givesWay(path));
  const found = placements.map((placement): Found => {
    const { path, locale } = placement;
    const stray = placement.stray && {
      name: placement.stray.name,
      siblings: placement.stray.siblings.map((one) => join(root, one)),
    };
    const file = {
      path: join(root, path),
      bundle: bundles.get(placement)?.name ?? defaultBundle,
      bundlePath: bundles.get(placement)?.path ?? defaultBundle,
      locale,
      key: isTemplate(path) ? templateKeyOf(placement) : undefined,
      stray,
      parts: placement.parts?.map((one) => join(root, one)),
      isOptional: (isJoining && givesWay(path)) || undefined,
    };
    return [path, file];
  });
  return withoutRivals(found, skip);
}

function templateFiles(config: Config, naming: Naming, report: Report, overlay?: Overlay): ResourceFile[] {
  const [folder, bundle] = [config.templates, templatesBundleOf(config)];
  if (folder === undefined || bundle === undefined) return [];
  const skip = skipIn(folder, report);
  const mayBeHandlebars = byBundle(config.syntax)?.[bundle] === undefined;
  const found = placeTemplates(folder, config, naming, skip, overlay).map((placement): Found => {
    const { path, locale } = placement;
    const template = { servesAll: locale === undefined, mayBeHandlebars };
    return [
      path,
      {
        path: join(folder, path),
        bundle,
        bundlePath: bundle,
        locale,
        key: templateKeyOf(placement),
        template,
      },
    ];
  });
  return withoutRivals(found, skip);
}

/** The resource files that `config.input` names, sorted by path, and then those of `config.templates`. */
export function discover(
  config: Config,
  fileFormats: FileFormats,
  report: Report,
  overlay?: Overlay,
): ResourceFile[] {
  const baseLocale = wellFormedLocale(config.baseLocale ?? "");
  const naming: Naming = { baseLocale, aliasOf: aliasesIn(config.localeAliases), fileFormats };
  const inputs = inputFiles(config, naming, report, overlay);
  const name = templatesBundleOf(config)?.toLowerCase();
  const namesake = inputs.find(({ bundle }) => bundle.toLowerCase() === name);
  if (namesake)
    throw new UsageError(
      `The folder ${config.templates} and ${namesake.path} would both be the bundle '${namesake.bundle}'. Rename one of them.`,
    );
  const files = [...inputs, ...templateFiles(config, naming, report, overlay)];
  if (!config.plainText && !config.frontMatter) return files;
  const isPlain = anyKeyTest(config.plainText);
  return files.map((file) => {
    const { key, bundle, bundlePath } = file;
    if (key === undefined) return file;
    const isPlainText = isPlain({ name: bundle, path: bundlePath }, key);
    return {
      ...file,
      template: { ...file.template, isPlainText, hasFrontMatter: config.frontMatter === true },
    };
  });
}
