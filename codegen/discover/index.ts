/** Finds the resource files, and the bundle and locale of each, from their names alone. */
import { statSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { groupBy } from "../common/group-by.js";
import { aliasesIn, wellFormedLocale } from "../common/locale-names.js";
import { withoutYielding } from "../compat/later-formats.js";
import type { Config } from "../config/config.js";
import { syntaxOptionFor } from "../config/syntax.js";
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
  { input, out }: Config,
  naming: Naming,
  skip: Skip,
  overlay?: Overlay,
): Placement[] {
  const { fileFormats } = naming;
  const place = (paths: readonly string[]): Placement[] => placeAll(paths, naming);
  if (root === input) return place(selectResources(root, listFiles(root, out, overlay), naming, skip));

  const pattern = splitPattern(input)?.pattern;
  if (pattern === undefined) {
    const path = basename(input);
    const [alone] = place([path]);
    const [inFolder] = place([`${basename(root)}/${path}`]);
    const placement = !alone?.locale && inFolder?.locale ? inFolder : alone;
    return placement && fileFormats.isReadable(path) ? [{ ...placement, path }] : [];
  }

  const placeByPattern = placerFor(pattern, naming.aliasOf, skip);
  const paths = listFiles(root, out, overlay).filter(fileFormats.isReadable);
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

/** The resource files that `config.input` names, sorted by path. */
export function discover(
  config: Config,
  fileFormats: FileFormats,
  report: Report,
  overlay?: Overlay,
): ResourceFile[] {
  const { input } = config;
  const { extensions, isTemplate, givesWay } = fileFormats;
  const root = inputRoot(input);
  if (!statSync(root, { throwIfNoEntry: false })) {
    throw new UsageError(`${root} does not exist. Pass the folder that holds your resource files.`);
  }
  const skip: Skip = (path, reason) => {
    const source = { path: join(root, path), text: "" };
    report(finding("skipped-file", `This file is not read. ${reason}`, { source, offset: 0 }));
  };

  const baseLocale = wellFormedLocale(config.baseLocale ?? "");
  const naming: Naming = { baseLocale, aliasOf: aliasesIn(config.localeAliases), fileFormats };
  const placements = withModulesGathered(placeInput(root, config, naming, skip, overlay), naming).sort(
    (a, b) => (a.path < b.path ? -1 : 1),
  );
  if (placements.length === 0) {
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
  const claims = new Map<string, string>();
  return placements.flatMap((placement) => {
    const { path, locale, rest } = placement;
    const stray = placement.stray && {
      name: placement.stray.name,
      siblings: placement.stray.siblings.map((one) => join(root, one)),
    };
    const name = rest === "" || rest.endsWith("/") ? rest + "message" : rest;
    const key = isTemplate(path) ? name + posix.extname(path).toLowerCase() : undefined;
    const file = {
      path: join(root, path),
      bundle: bundles.get(placement)?.name ?? defaultBundle,
      bundlePath: bundles.get(placement)?.path ?? defaultBundle,
      locale,
      key,
      stray,
      parts: placement.parts?.map((one) => join(root, one)),
      isOptional: (isJoining && givesWay(path)) || undefined,
    };
    const claim = claimOf(path, file);
    const first = claims.get(claim);
    if (first === undefined) claims.set(claim, path);
    else
      skip(
        path,
        `${first} is also '${key ?? file.bundle}' in ${locale ?? "the base locale"}. Merge the two.`,
      );
    return first === undefined ? [file] : [];
  });
}
