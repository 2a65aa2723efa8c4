/** Names each bundle after its files: by their whole path, or with only as many folders as tell it from the others. */
import { posix } from "node:path";
import { groupBy } from "../common/group-by.js";
import type { BundleName } from "../config/keys.js";
import { isLikelyBase, type Naming, type Placement } from "./layout.js";

export const defaultBundle = "messages";

function fullNameOf({ rest }: Placement): string {
  const name = rest.replace(/(^|\/)LC_MESSAGES\//, "$1");
  return name === "" || name.endsWith("/") ? name + defaultBundle : name;
}

/** A gettext template lies apart from its translations, or has a name where they have only a locale. */
function withTemplatesJoined(placements: readonly Placement[]): Map<Placement, string> {
  const names = new Map(placements.map((placement) => [placement, fullNameOf(placement)]));
  const translated = new Set(placements.filter(({ path }) => /\.po$/i.test(path)).map(fullNameOf));
  const templates = [...names].filter(([{ path }]) => /\.pot$/i.test(path));
  const taken = new Set(templates.map(([, name]) => name));
  for (const [template, name] of templates) {
    if (translated.has(name)) continue;
    const free = [...translated].filter((other) => !taken.has(other));
    const joined =
      free.find((other) => posix.basename(other) === posix.basename(name)) ??
      free.find((other) => other === posix.join(posix.dirname(name), defaultBundle));
    if (joined === undefined) continue;
    names.set(template, joined);
    taken.add(joined);
  }
  return names;
}

const sourceName = /^(base|default|main|messages|source|strings|template|texts|translations?)$/i;

/** Joins a base with no translations to translations with no base, where nothing else could be meant. */
function withBasesJoined(
  names: Map<Placement, string>,
  { baseLocale, fileFormats }: Naming,
): Map<Placement, string> {
  const sideOf = (files: readonly [Placement, string][]): "base" | "translations" | "both" => {
    const count = files.filter(([{ locale }]) => isLikelyBase(locale, baseLocale)).length;
    if (files.some(([{ path }]) => fileFormats.holdsSources(path))) return "both";
    return count === 0 ? "translations" : count === files.length ? "base" : "both";
  };
  const namesakes = groupBy(
    groupBy(names, ([, name]) => name),
    ([name, files]) => {
      const lastName = posix.basename(name);
      return (sourceName.test(lastName) ? defaultBundle : lastName) + posix.extname(files[0]?.[0].path ?? "");
    },
  );
  for (const bundles of namesakes.values()) {
    const base = bundles.find(([, files]) => sideOf(files) === "base");
    const translations = bundles.find(([, files]) => sideOf(files) === "translations");
    if (bundles.length !== 2 || !base || !translations) continue;
    for (const [placement] of base[1]) names.set(placement, translations[0]);
  }
  return names;
}

/** How many folders lie above the locale's folder for every file that has one, as `public/locales` may. */
function foldersAboveLocale(placements: readonly Placement[], names: readonly string[]): number {
  const depths = placements.flatMap(({ path, rest, locale }) => {
    const [steps, left] = [path.split("/"), rest.split("/")];
    if (!locale) return [];
    // In a pattern such as `{bundle}/{locale}.json`, no step differs, as the folders are the bundle's own.
    const depth = left.findIndex((step, index) => step !== steps[index]);
    return steps.length > left.length ? Math.max(depth, 0) : 0;
  });
  const most = depths.reduce((least, depth) => Math.min(least, depth), depths[0] ?? 0);
  return Math.min(most, sharedFolders(names));
}

/** How many folders all these paths start with. */
function sharedFolders(names: readonly string[]): number {
  const paths = names.map((name) => name.toLowerCase().split("/"));
  let shared = 0;
  while (
    paths[0] &&
    paths.every((parts) => shared < parts.length - 1 && parts[shared] === paths[0]?.[shared])
  )
    shared++;
  return shared;
}

/** The bundle of each file. Names that differ only in case are one bundle, as on Windows and macOS. */
export function nameBundles(
  placements: readonly Placement[],
  naming: Naming,
  byPath: boolean,
): Map<Placement, BundleName> {
  const bundles = new Map<Placement, BundleName>();
  const fullNames = withBasesJoined(withTemplatesJoined(placements), naming);
  const above = foldersAboveLocale(placements, [...fullNames.values()]);
  const byLastName = groupBy(fullNames, ([, name]) => posix.basename(name).toLowerCase());
  for (const namesakes of byLastName.values()) {
    const shared = byPath ? above : sharedFolders(namesakes.map(([, name]) => name));
    for (const files of groupBy(namesakes, ([, name]) => name.toLowerCase()).values()) {
      const [, name = ""] = files.find(([{ locale }]) => locale === undefined) ?? files[0] ?? [];
      const below = (folders: number): string => name.split("/").slice(folders).join("/");
      for (const [placement] of files) bundles.set(placement, { name: below(shared), path: below(above) });
    }
  }
  return bundles;
}
