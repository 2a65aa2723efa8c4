/** Tells the resource files in a folder from whatever else lies there. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { withoutYielding } from "../compat/later-formats.js";
import type { Naming } from "./layout.js";
import { placeByName } from "./layout.js";
import { catalogModules } from "./modules.js";
import { hasOtherQualifier, isAndroidValues } from "./platforms.js";

export type Skip = (path: string, reason: string) => void;

/** `qqq.json` holds the notes for translators of a MediaWiki project. */
const toolFile =
  /^(package(-lock)?|[jt]sconfig(\..*)?|.*\.config|biome|deno|composer|(docker-)?compose|crowdin|l10n|pubspec|pnpm-.*|.*\.schema|schema|qqq)\.(jsonc?|ya?ml)$|^(gradle|local)\.properties$/i;

/** A Handlebars file such as `license-expired.hbs` is a template, whatever its name. */
const projectDocument = /^(readme|licen[cs]e|changelog|contributing|notice)\b(?!.*\.(hbs|handlebars)$)/i;

/** File formats that hold nothing but messages, and those that do when they are named for a locale. */
const otherResource = /\.(xtb|xmb|tmx|resjson|lang|xlsx?|ods)$/i;
const otherData = /\.(json5|toml|ini|php|neon)$/i;

function hasAndroidStrings(path: string): boolean {
  try {
    return /<(string|plurals)[\s-]/.test(readFileSync(path, "latin1"));
  } catch {
    return true;
  }
}

export function selectResources(
  root: string,
  paths: readonly string[],
  naming: Naming,
  skip: Skip,
): string[] {
  const { isReadable, isTemplate, isModule, givesWay } = naming.fileFormats;
  const namedForLocale = (some: readonly string[]): string[] =>
    placeByName(some, { ...naming, baseLocale: undefined }).flatMap(({ path, locale }) =>
      locale ? [path] : [],
    );
  const unreadable = [
    ...paths.filter((path) => otherResource.test(path)),
    ...namedForLocale(paths.filter((path) => otherData.test(path))),
  ];
  for (const path of unreadable) {
    skip(
      path,
      `Bracework does not read ${posix.extname(path)} files. Save it in a file format that it reads.`,
    );
  }

  const isAndroidProject = paths.some(isAndroidValues);
  const modules = new Set(catalogModules(root, paths, naming));
  const all = paths.filter((path) => {
    const name = posix.basename(path);
    if (isModule(path)) return modules.has(path);
    if (!isReadable(path) || toolFile.test(name) || (isTemplate(path) && projectDocument.test(name)))
      return false;
    if (!hasOtherQualifier(path)) return !isAndroidProject || !/\.xml$/i.test(path) || isAndroidValues(path);
    if (hasAndroidStrings(join(root, path))) {
      skip(path, "Its folder has a qualifier other than a locale. Move its strings to the locale's folder.");
    }
    return false;
  });

  const readable = withoutYielding(all, naming.fileFormats, skip);
  const keyed = readable.filter((path) => !isTemplate(path));
  if (keyed.length === 0) return readable;
  for (const path of namedForLocale(readable.filter((path) => isTemplate(path) && !givesWay(path)))) {
    skip(
      path,
      "Templates are not read beside other resource files. Move them to a folder of their own, and name that as 'templates' in the config.",
    );
  }
  return keyed;
}
