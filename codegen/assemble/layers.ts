/** Lays the files of each bundle over each other, into one set of raw messages for each locale. */

import { groupBy } from "../common/group-by.js";
import type { BundleName } from "../config/keys.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { Recall } from "../findings/memory.js";
import { positionOf } from "../findings/place.js";
import type { RawFile, RawMessage } from "../readers/raw.js";
import { rawText } from "../readers/raw-content.js";
import { respeller, withSpellings } from "./unicode-forms.js";

export type RawByKey = ReadonlyMap<string, RawMessage>;

export interface LayeredBundle extends BundleName {
  readonly files: readonly RawFile[];
  readonly base: RawByKey;
  /** By locale, the base first. */
  readonly written: ReadonlyMap<string, RawByKey>;
  /** The paths of each locale's files. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** By locale, the base's spelling of each key that is written in another Unicode form. */
  readonly spellings: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

interface Layer {
  readonly locale: string;
  readonly messages: readonly RawMessage[];
  /** Whether its duplicates are reported through another layer of the same file. */
  readonly isQuiet?: boolean;
}

/** The keys as messages, if most are phrases: a project that keys by its own texts needs no file for them. */
export function keysAsTexts({ catalogs, usual }: RawFile): RawMessage[] | undefined {
  const messages = catalogs.flatMap((catalog) => catalog.messages);
  if (usual || messages.filter(({ key }) => key.includes(" ")).length * 2 <= messages.length)
    return undefined;
  return messages.map(({ key, source, keyOffset, spans }) => ({
    key,
    source,
    keyOffset,
    spans,
    ...rawText({ text: key, offset: keyOffset }),
  }));
}

/** The base from the bottom up: texts to translate from, files with no locale, files named for it. */
function baseLayers(files: readonly RawFile[], locale: string): Layer[] {
  const messagesIn = (wanted: string | undefined): RawMessage[] =>
    files.flatMap(({ catalogs }) =>
      catalogs.flatMap((catalog) => (catalog.locale === wanted ? catalog.messages : [])),
    );
  const ownFiles = files.filter(({ catalogs }) =>
    catalogs.some((catalog) => (catalog.locale ?? locale) === locale),
  );
  // With no file of its own, the base is whatever the translations were made from.
  const toLayers = (messages: readonly RawMessage[] | undefined): Layer[] =>
    messages ? [{ locale, messages, isQuiet: true }] : [];
  if (ownFiles.length === 0) return files.flatMap((file) => toLayers(file.originals ?? keysAsTexts(file)));
  return [
    ...ownFiles.flatMap(({ originals }) => toLayers(originals)),
    { locale, messages: messagesIn(undefined) },
    { locale, messages: messagesIn(locale) },
  ];
}

function reportDuplicate(
  { source, keyOffset: offset, key }: RawMessage,
  earlier: RawMessage,
  keepsFirst: boolean,
  locale: string,
  report: Report,
): void {
  const { line } = positionOf(earlier.source, earlier.keyOffset);
  const where = earlier.source === source ? `line ${line}` : `line ${line} of ${earlier.source.path}`;
  const advice = `'${key}' is also on ${where}, and the ${keepsFirst ? "first" : "last"} is used. Remove one.`;
  report(finding("duplicate-key", advice, { source, offset, key, locale }));
}

/** A blank does not hide the text under it, and a note shows through. */
function over(message: RawMessage, under: RawMessage | undefined): RawMessage {
  if (!under) return message;
  if (message.text === "") return under;
  return { ...message, note: message.note ?? under.note, parameters: message.parameters ?? under.parameters };
}

/** What the layers of one bundle share. */
interface Laying {
  /** The keys of the base that are no namesakes. */
  readonly plainKeys: ReadonlySet<string>;
  readonly keepsFirst: boolean;
  readonly report: Report;
}

function byKey(
  { locale, messages, isQuiet }: Layer,
  { plainKeys, keepsFirst, report }: Laying,
): Map<string, RawMessage> {
  const own = new Map<string, RawMessage>();
  const add = (message: RawMessage): void => {
    const earlier = own.get(message.key);
    if (earlier && !isQuiet && message.relation?.kind !== "override")
      reportDuplicate(message, earlier, keepsFirst, locale, report);
    if (!earlier || !keepsFirst) own.set(message.key, message);
  };
  for (const message of messages) {
    const { key, relation } = message;
    if (relation?.kind === "namesake" && plainKeys.has(key)) add({ ...message, key: relation.qualifiedKey });
    // A translation that has only `error.message` so far looks like an entry called `error`.
    else if (
      relation?.kind === "object" &&
      !plainKeys.has(key) &&
      relation.fields.some((field) => plainKeys.has(field.key))
    )
      relation.fields.forEach(add);
    else add(message);
  }
  return own;
}

/** The base is absent if no file has it. */
function layFiles(
  name: string,
  files: readonly RawFile[],
  baseLocale: string,
  locales: readonly string[],
  report: Report,
  recall: Recall,
): Pick<LayeredBundle, "written" | "spellings"> {
  const base = baseLayers(files, baseLocale);
  const keys = base.flatMap(({ messages }) =>
    messages.flatMap(({ key, relation }) => (relation?.kind === "namesake" ? [] : key)),
  );
  const keepsFirst = files.some((file) => file.keepsFirst);
  const plainKeys = recall(
    `keys ${name}`,
    () => keys,
    () => new Set(keys),
  );
  const laying = { plainKeys, keepsFirst, report };

  const byLocale = new Map<string, RawByKey>();
  const spellings = new Map<string, ReadonlyMap<string, string>>();
  const spellingsOf = respeller(plainKeys);
  const [bottom, ...upper] = base.map((layer) => byKey(layer, laying));
  if (bottom) {
    for (const own of upper)
      for (const [key, message] of own) bottom.set(key, over(message, bottom.get(key)));
    byLocale.set(baseLocale, bottom);
  }
  const others = groupBy(
    files.flatMap(({ catalogs }) => catalogs),
    ({ locale = baseLocale }) => locale,
  );
  for (const locale of [...others.keys()].sort()) {
    if (locale === baseLocale || !locales.includes(locale)) continue;
    const parts = (others.get(locale) ?? []).map(({ messages }) => messages);
    const laid = recall(
      `lay ${locale} ${name}`,
      () => [plainKeys, keepsFirst, ...parts],
      () => {
        const messages = parts.length === 1 ? (parts[0] ?? []) : parts.flat();
        const respelled = spellingsOf(messages);
        return { respelled, own: byKey({ locale, messages: withSpellings(messages, respelled) }, laying) };
      },
    );
    byLocale.set(locale, laid.own);
    spellings.set(locale, laid.respelled);
  }
  return { written: byLocale, spellings };
}

function pathsByLocale(files: readonly RawFile[]): LayeredBundle["paths"] {
  const placed = files.flatMap(({ file, catalogs }) =>
    (catalogs.length > 0 ? catalogs : [file]).map(({ locale = "" }) => ({ locale, path: file.path })),
  );
  return new Map(
    [...groupBy(placed, ({ locale }) => locale)].map(([locale, own]) => [
      locale,
      own.map(({ path }) => path),
    ]),
  );
}

/** The bundles that have a base, sorted by name, with their translations into `locales`. */
export function layBundles(
  files: readonly RawFile[],
  baseLocale: string,
  locales: readonly string[],
  report: Report,
  recall: Recall,
): LayeredBundle[] {
  const byBundle = [...groupBy(files, ({ file }) => file.bundle)].sort(([a], [b]) => (a < b ? -1 : 1));
  const bundles = byBundle.flatMap(([name, own]) => {
    const { written, spellings } = layFiles(name, own, baseLocale, locales, report, recall);
    const base = written.get(baseLocale);
    if (base)
      return [
        {
          name,
          path: own[0]?.file.bundlePath ?? name,
          files: own,
          base,
          written,
          spellings,
          paths: pathsByLocale(own),
        },
      ];
    const advice = `This file is not used, since '${name}' has no file in the base locale, ${baseLocale}. Add one.`;
    for (const { source, file } of own.filter(({ catalogs }) =>
      catalogs.some(({ messages }) => messages.length),
    )) {
      report(finding("skipped-file", advice, { source, offset: 0, locale: file.locale }));
    }
    return [];
  });
  // A form's .resx often has only pictures and sizes.
  const withMessages = bundles.filter(({ written }) => [...written.values()].some(({ size }) => size > 0));
  return withMessages.length > 0 ? withMessages : bundles;
}
