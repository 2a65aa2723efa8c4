import { subtagsOf } from "../engine/subtags.js";
import { findLocale } from "./match.js";
import { childRegions, parentsOf } from "./parents.js";

/** The locales to look in for a tag, nearest first. */
export function lineageOf(tag: string, locales: readonly string[]): string[] {
  const found = findLocale(locales, tag);
  const [, language = "", , region] = subtagsOf(tag);
  const [parent] = parentsOf(region ? `${language}-${region}` : tag, locales);
  const isOwn = found && subtagsOf(found)[3] === region;
  const nearest = !isOwn && parent && parent in childRegions ? parent : found;
  return nearest ? [nearest, ...parentsOf(nearest, locales)] : [];
}
