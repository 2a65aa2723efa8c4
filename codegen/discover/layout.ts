/**
 * Finds the locale in each path. One path can be read in several ways (`en/no.json`, `app_pt_BR.arb`),
 * so the files vote: the place that holds the most locales, English or the base among them, wins.
 */
import { posix } from "node:path";
import { groupBy } from "../common/group-by.js";
import type { AliasOf } from "../common/locale-names.js";
import {
  evidentLocale,
  isRare,
  knownLocale,
  languageOf,
  languageOfCountry,
  localeNamed,
  mayBeWord,
  notLanguage,
  wellFormedLocale,
} from "../common/locale-names.js";
import type { FileFormats, Stray } from "./resource-file.js";

export interface Placement {
  /** Relative, with `/`. */
  readonly path: string;
  readonly locale: string | undefined;
  /** The path without its locale and extension. It ends in `/` or is empty if the name is only a locale. */
  readonly rest: string;
  readonly stray?: Stray | undefined;
  /** The modules that this one is expected to import. */
  readonly parts?: readonly string[] | undefined;
}

/** What is known of names before any file is read. */
export interface Naming {
  readonly baseLocale: string | undefined;
  readonly aliasOf: AliasOf;
  readonly fileFormats: FileFormats;
}

interface Cut extends Pick<Placement, "path" | "rest"> {
  readonly spelling: string;
  /** Equal for the readings that find their locale in the same place. */
  readonly slot: string;
  /** Whether it could as well be an ordinary name, such as `sign_in` or `my-account`. */
  readonly isDoubtful: boolean;
}

interface Reading extends Cut {
  readonly locale: string;
  readonly isAlias?: boolean;
}

const baseName = /^(base|default|source|root|template)$/i;
/** Among this many locales, a name that is shaped like one is one. */
const manyLocales = 8;
const endsOrdinaryNames = /^(in|to|id|no|is|as|an|am|or|so|my|be|ts|os|hr|ml)$/i;

/** Whether this is taken for the base, before any file has said which locale that is. */
export function isLikelyBase(locale: string | undefined, baseLocale: string | undefined): boolean {
  return [undefined, "en", "en-US", baseLocale].includes(locale);
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length);
}

/** Every place in a path where a locale could stand. */
function cutsOf(path: string, isTemplate = false): Cut[] {
  const cuts: Cut[] = [];
  const add = (spelling: string, slot: string, rest: string, isDoubtful = false): void =>
    void cuts.push({ path, spelling, slot, rest, isDoubtful });
  const folders = withoutExtension(path).split("/");
  const name = folders.pop() ?? "";
  const folder = folders.map((part) => part + "/").join("");

  folders.forEach((part, index) => {
    const rest = [...folders.toSpliced(index, 1), name].join("/");
    const parent = folders.slice(0, index).join("/");
    add(part, parent + "/*/", rest);
    const [, stem, ending = ""] = /^([^._-]+)[._-](.+)$/.exec(part) ?? [];
    if (stem) add(ending, `${parent}/${stem}-*/`, [...folders.with(index, stem), name].join("/"), true);
  });
  add(name, folder + "*", folder, isTemplate);
  for (const { index, 0: separator } of name.matchAll(/[._-]/g)) {
    const [before, after] = [name.slice(0, index), name.slice(index + 1)];
    add(
      after,
      `${folder}${before}${separator}*`,
      folder + before,
      separator !== "." && endsOrdinaryNames.test(after),
    );
    add(before, `${folder}*${separator}${after}`, folder + after, true);
  }
  // A second extension may follow the locale, as in `app_de.i18n.json`.
  const [, stem, inner = "", ending] = /^([^._]+)[._](.+)(\.[^.]+)$/.exec(name) ?? [];
  if (stem) add(inner, `${folder}${stem}.*${ending}`, folder + stem + ending, true);
  return cuts;
}

function readingsOf(cuts: readonly Cut[], aliasOf: AliasOf): Reading[] {
  const spelledOut = new Set(cuts.flatMap(({ spelling, slot }) => (/^english$/i.test(spelling) ? slot : [])));
  return cuts.flatMap((cut): Reading | [] => {
    const alias = aliasOf(cut.spelling);
    if (alias) return { ...cut, locale: alias, isDoubtful: false, isAlias: true };
    const locale =
      knownLocale(cut.spelling) ?? (spelledOut.has(cut.slot) ? localeNamed(cut.spelling) : undefined);
    return locale ? { ...cut, locale, isDoubtful: cut.isDoubtful || isRare(locale) } : [];
  });
}

/** Places a file that names no known locale by the files beside it: `base/`, `de_bavaria`, `jp`. */
function placeBySiblings(
  path: string,
  slots: ReadonlyMap<string, readonly Reading[]>,
  baseLocale: string | undefined,
): Placement {
  let stray: Stray | undefined;
  for (const { spelling, slot, rest } of cutsOf(path)) {
    const siblings = slots.get(slot)?.filter((sibling) => sibling.rest === rest) ?? [];
    if (siblings.length === 0) continue;
    // Beside `en.json`, `default.json` is a bundle of its own.
    const isFree = slot.endsWith("/") || !siblings.some(({ locale }) => isLikelyBase(locale, baseLocale));
    if (baseName.test(spelling) && isFree) return { path, locale: undefined, rest };
    const [language = "", ...subtags] = spelling.split(/[-_@]/);
    const isVariant = subtags.length > 0 && knownLocale(language) && !endsOrdinaryNames.test(language);
    const isLikely = siblings.length >= (isVariant && !mayBeWord(language) ? 2 : manyLocales);
    const locale =
      languageOfCountry(spelling) ??
      (siblings.length > 1 ? evidentLocale(spelling) : undefined) ??
      (isLikely && !notLanguage.test(language) && wellFormedLocale(spelling));
    if (locale) return { path, locale, rest };
    if (!baseName.test(spelling))
      stray ??= { name: spelling, siblings: siblings.map((sibling) => sibling.path) };
  }
  return { path, locale: undefined, rest: withoutExtension(path), stray };
}

/** A longer name around the reading's locale, in a place where several files have theirs. */
function rivalCut(
  path: string,
  reading: Reading,
  slots: ReadonlyMap<string, readonly Reading[]>,
): (Stray & Pick<Cut, "rest">) | undefined {
  for (const { spelling: name, slot, rest } of cutsOf(path)) {
    const siblings = slots.get(slot)?.flatMap((sibling) => (sibling.rest === rest ? sibling.path : [])) ?? [];
    if (siblings.length > 1 && name.length > reading.spelling.length && name.includes(reading.spelling))
      return { name, siblings, rest };
  }
  return undefined;
}

/** Drops the three-letter names that nothing beside them shows to be languages. */
function withoutWords(slot: readonly Reading[], hasPlainTwin: (reading: Reading) => boolean): Reading[] {
  if (slot.some(({ spelling }) => spelling.toLowerCase() === "eng")) return [...slot];
  const hasLanguage = slot.some(({ spelling }) => !mayBeWord(spelling));
  // `nav` and `src` are old codes for `nv` and `sc`, which is how a catalog would name them.
  const isCurrentCode = ({ spelling, locale }: Reading): boolean => spelling.toLowerCase() === locale;
  return slot.filter(
    (reading) =>
      reading.isAlias ||
      !mayBeWord(reading.spelling) ||
      (isCurrentCode(reading) && (hasLanguage || hasPlainTwin(reading))),
  );
}

export function placeByName(
  paths: readonly string[],
  { baseLocale, aliasOf, fileFormats: { isTemplate } }: Naming,
): Placement[] {
  const plainPaths = new Set(paths.map(withoutExtension));
  const hasPlainTwin = ({ rest }: Reading): boolean => plainPaths.has(rest);
  const isBase = ({ locale }: Reading): boolean => languageOf(locale) === "en" || locale === baseLocale;
  const best = new Map<string, { reading: Reading; score: number }>();

  const cuts = paths.flatMap((path) => cutsOf(path, isTemplate(path)));
  for (const candidates of groupBy(readingsOf(cuts, aliasOf), ({ slot }) => slot).values()) {
    const slot = candidates.some((reading) => reading.locale === baseLocale && mayBeWord(reading.spelling))
      ? candidates
      : withoutWords(candidates, hasPlainTwin);
    const localeCount = new Set(slot.map(({ locale }) => locale)).size;
    const hasBase = slot.some(isBase);
    const isSure = hasBase || localeCount > 2 || slot.some(({ isDoubtful }) => !isDoubtful);
    for (const reading of slot) {
      if (!isSure && !hasPlainTwin(reading)) continue;
      // The longer spelling settles a tie: `pt_BR` is not Breton.
      const score =
        (reading.isAlias ? 1e7 : 0) + (hasBase ? 1e6 : 0) + localeCount * 100 + reading.spelling.length;
      if (score > (best.get(reading.path)?.score ?? 0)) best.set(reading.path, { reading, score });
    }
  }
  const slots = groupBy(
    [...best.values()].map(({ reading }) => reading),
    ({ slot }) => slot,
  );
  return paths.map((path) => {
    const reading = best.get(path)?.reading;
    if (!reading) return placeBySiblings(path, slots, baseLocale);
    // Alone in its place, the `en` of `en-UD` or `en-PSEUDO` gives way to the place that holds the others' locales.
    const rival =
      slots.get(reading.slot)?.length === 1 && !reading.isAlias ? rivalCut(path, reading, slots) : undefined;
    if (rival) {
      const locale = evidentLocale(rival.name);
      return locale ? { path, locale, rest: rival.rest } : { ...reading, stray: rival };
    }
    // The locale may be written twice, as in `de/app.de.json`.
    const twice = readingsOf(cutsOf(reading.rest + ".x"), aliasOf).find(
      ({ locale }) => locale === reading.locale,
    );
    return twice && reading.slot.endsWith("/") ? { ...reading, rest: twice.rest } : reading;
  });
}
