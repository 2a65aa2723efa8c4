/** The folders whose names Android and Apple prescribe, which need no guess. */

import type { AliasOf } from "../common/locale-names.js";
import { localeNamed, wellFormedLocale } from "../common/locale-names.js";
import { type Placement, withoutExtension } from "./layout.js";

const androidPath = /^(.*\/)?values(?:-([^/]+))?\/[^/]+\.xml$/i;
const androidLocale = /^(?!car$)([a-z]{2,3}(-r[A-Z]{2})?|b\+[\w+]+)$/;
const applePath = /^(.*\/)?([^/]+)\.lproj\/(.+)$/i;

export function isAndroidValues(path: string): boolean {
  return androidPath.test(path);
}

/** Whether the folder is for a night mode, a screen size or the like: `values-night`, `values-de-land`. */
export function hasOtherQualifier(path: string): boolean {
  const qualifiers = androidPath.exec(path)?.[2];
  return qualifiers !== undefined && !androidLocale.test(qualifiers);
}

export function placeByPlatform(path: string, aliasOf: AliasOf): Placement | undefined {
  const android = androidPath.exec(path);
  if (android) {
    // Android merges all the files of a folder, whatever their names.
    const [, parent = "", qualifiers = ""] = android;
    return { path, locale: aliasOf(qualifiers) ?? wellFormedLocale(qualifiers), rest: parent + "strings" };
  }
  const [, parent = "", folder, name = ""] = applePath.exec(path) ?? [];
  if (folder === undefined) return undefined;
  const locale = aliasOf(folder) ?? wellFormedLocale(folder) ?? localeNamed(folder);
  return locale || /^base$/i.test(folder)
    ? { path, locale, rest: parent + withoutExtension(name) }
    : undefined;
}
