/** What each column of a spreadsheet holds, by its heading. */

import type { AliasOf } from "../../common/locale-names.js";
import { isRare, knownLocale, localeNamed, mayBeWord, notLanguage } from "../../common/locale-names.js";

export interface Header {
  readonly key: number;
  readonly isKeyNamed: boolean;
  /** The locale of each column of messages. It is absent for a column such as "Text". */
  readonly texts: ReadonlyMap<number, string | undefined>;
  readonly notes: readonly number[];
  /** The columns whose heading says nothing that is known. */
  readonly unknown: readonly number[];
}

const keyHeadings = [
  /^(keys?|(message|string|resource)[ _-]?(key|id|name))$/i,
  /^(id|identifier|msgid|name|term|code)$/i,
];
const noteHeading = /\b(notes?|comments?|descriptions?|context|remarks?|desc)\b/i;
const textHeading = /^(text|value|message|string|translation|target|msgstr|default|base|source)$/i;
/** Columns for people and tools. Godot starts those with an underscore. */
const ignoredHeading = /^(_|#|(type|status|max.?length|location|id|no\.?|nr\.?)$)/i;

/** `de`, `German`, `Deutsch` and `German (de)`. */
function localeIn(heading: string): string | undefined {
  const bracketed = /[([]\s*([^()[\]]+?)\s*[)\]]$/.exec(heading)?.[1];
  if (bracketed)
    return (
      knownLocale(bracketed.replace(/^[A-Z]{2}$/, "")) ?? regional(heading, bracketed) ?? localeNamed(heading)
    );
  return knownLocale(heading) ?? localeNamed(heading);
}

/** `Portuguese (BR)`, or `German (DE)`. */
function regional(heading: string, code: string): string | undefined {
  const language = localeNamed(heading.replace(/\s*[([].*/, ""));
  return language === code.toLowerCase() ? language : language && knownLocale(`${language}-${code}`);
}

/** The column that says it holds the keys. After a column of messages, `id` is Indonesian. */
function namedKey(headings: readonly string[]): number | undefined {
  const followsTexts = (column: number): boolean =>
    headings.slice(0, column).some((heading) => !ignoredHeading.test(heading) && localeIn(heading));
  return keyHeadings
    .map((pattern) =>
      headings.findIndex(
        (heading, column) => pattern.test(heading) && !(localeIn(heading) && followsTexts(column)),
      ),
    )
    .find((column) => column >= 0);
}

/**
 * `str`, `src` and `new` are codes of languages too. In the place of the key, three letters are a word unless they
 * are a common language's only code, or the other columns are headed that way.
 */
function isWord(heading: string, mayBeKey: boolean, headings: readonly string[]): boolean {
  const locale = mayBeWord(heading) && knownLocale(heading);
  if (!locale || headings.some((other) => /^eng$/i.test(other))) return false;
  const languages = headings.filter((other) => knownLocale(other));
  if (languages.length > 1 && languages.every(mayBeWord)) return false;
  return notLanguage.test(heading) || (mayBeKey && (locale !== heading.toLowerCase() || isRare(locale)));
}

/** `undefined` if these cells are no header. `below` tells a column of row numbers from Indonesian or Norwegian. */
export function toHeader(
  cells: readonly string[],
  below: readonly string[],
  aliasOf: AliasOf,
): Header | undefined {
  const headings = cells.map((cell) => cell.trim());
  const named = namedKey(headings);
  const first = headings.findIndex((heading) => heading !== "");
  const locales = headings.map((heading, column) => {
    const isCounter = /^(id|no|nr)$/i.test(heading) && /^\s*\d+\s*$/.test(below[column] ?? "");
    if (column === named || isCounter) return undefined;
    return (
      aliasOf(heading) ??
      (isWord(heading, column === first && named === undefined, headings) ? undefined : localeIn(heading))
    );
  });
  const firstLocale = locales.findIndex(Boolean);
  // An unnamed key is the column before the locales. With none, the first locale's text is the key.
  const key = named ?? (first === firstLocale ? Math.max(firstLocale - 1, 0) : first);

  const texts = new Map<number, string | undefined>();
  const notes: number[] = [];
  const unknown: number[] = [];
  for (const [column, heading] of headings.entries()) {
    if (locales[column]) texts.set(column, locales[column]);
    else if (column === key || ignoredHeading.test(heading)) continue;
    else if (textHeading.test(heading)) texts.set(column, undefined);
    else if (noteHeading.test(heading)) notes.push(column);
    else unknown.push(column);
  }
  const isKeyNamed = named !== undefined || /^source$/i.test(headings[key] ?? "");
  const isHeader = headings.length > 1 && texts.size > 0 && (firstLocale >= 0 || isKeyNamed);
  return isHeader ? { key, isKeyNamed, texts, notes, unknown } : undefined;
}

export interface UnlocalizedColumns {
  /** The column in the file's own locale. */
  readonly own: number | undefined;
  /** The column that it was translated from. */
  readonly original: number | undefined;
  readonly unused: readonly number[];
}

/** Sorts the columns of messages that name no locale, such as "Source" and "Translation". */
export function unlocalizedColumns(
  { texts }: Header,
  headings: readonly { readonly text: string }[],
  locale: string | undefined,
): UnlocalizedColumns {
  const columns = [...texts].flatMap(([column, named]) => (named ? [] : column));
  const headed = (pattern: RegExp): number[] =>
    columns.filter((column) => pattern.test(headings[column]?.text.trim() ?? ""));
  const [sources, targets] = [headed(/^(source|default|base)$/i), headed(/^(translation|target|msgstr)$/i)];
  // With no locale in the file's name, nothing says what a translation is into.
  const usable = columns.filter(
    (column) => locale || targets.length === columns.length || !targets.includes(column),
  );
  const own =
    usable.findLast((column) => targets.includes(column)) ??
    usable.findLast((column) => !sources.includes(column)) ??
    usable.at(-1);
  const original = [...sources, ...usable].find((column) => column !== own);
  return { own, original, unused: columns.filter((column) => column !== own && column !== original) };
}
