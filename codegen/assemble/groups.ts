/**
 * Finds the keys that are forms of one message: `{ one, other }` objects, and i18next's suffixes.
 * The base decides what is a plural, so that a translation with one form is read like the rest.
 */
import { languageOf } from "../common/locale-names.js";
import { categories, categoriesOfCounts, isCategory } from "../common/plural-categories.js";
import type { BundleName } from "../config/keys.js";
import type { RawMessage } from "../readers/raw.js";
import type { RawText } from "../readers/raw-content.js";
import { rawForms, rawText } from "../readers/raw-content.js";
import type { BundleSyntax } from "./bundle-syntax.js";
import type { LayeredBundle, RawByKey } from "./layers.js";

/** A raw message, or several joined as the forms of one, with what its neighbours add to it. */
export type GroupedMessage = RawMessage & {
  /** The suffixes of the keys that are this message in a context: `male` for `friend_male`. */
  readonly contexts?: readonly string[] | undefined;
  readonly formKeys?: readonly string[] | undefined;
  /** It is only a `$t()`, so like a reference it follows its target into every locale. */
  readonly isAlias?: boolean | undefined;
  /** Its forms took the place of a text with the same key. */
  readonly hidesText?: boolean | undefined;
};

export type GroupedByKey = ReadonlyMap<string, GroupedMessage>;

/** One bundle, ready to be parsed. */
export interface GroupedBundle extends BundleName {
  readonly syntax: BundleSyntax;
  /** By locale, with plural forms joined. */
  readonly grouped: ReadonlyMap<string, GroupedByKey>;
  /** By locale, as they are written: a reference may name one form. */
  readonly written: ReadonlyMap<string, RawByKey>;
}

interface Group {
  /** By the name of the form: `one`, `plural`, `0`. */
  readonly members: Map<string, RawMessage>;
  readonly ordinal: boolean;
}

const formOf = ({ relation }: RawMessage): string | undefined =>
  relation?.kind === "form" ? relation.of : undefined;

const isCertainForm = ({ relation }: RawMessage): boolean => relation?.kind === "form" && relation.isCertain;

const mentionsCount = ({ text }: RawMessage): boolean => /[{%(]\s*count\b/.test(text);

const suffix = /^(.+?(_ordinal)?)_(zero|one|two|few|many|other|plural|[0-5])$/s;

/** i18next 20 and older numbered the forms, in CLDR's order but for these languages. */
const oldOrders = new Map([
  ["sl", ["other", "one", "two", "few"]],
  ["lv", ["one", "other", "zero"]],
]);

function categoryOf(name: string, locale: string): string | undefined {
  if (!/\d/.test(name)) return name === "plural" ? "other" : name;
  const reached = categoriesOfCounts(locale);
  return (oldOrders.get(languageOf(locale)) ?? categories.filter((one) => reached.includes(one)))[
    Number(name)
  ];
}

function findGroups(messages: RawByKey, hasSuffixes: boolean): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const message of messages.values()) {
    const { key } = message;
    const match = hasSuffixes && key.includes("_") ? suffix.exec(key) : null;
    const stem = match?.[1] ?? formOf(message);
    if (stem === undefined) continue;
    const group = groups.get(stem) ?? { members: new Map(), ordinal: !!match?.[2] };
    group.members.set(match?.[3] ?? key.slice(stem.length + 1), message);
    groups.set(stem, group);
  }
  // Beside named forms, `step_1` is a key of its own.
  for (const { members } of groups.values()) {
    const names = [...members.keys()];
    if (names.some(isCategory)) for (const name of names) if (/\d/.test(name)) members.delete(name);
  }
  return groups;
}

/** `repeat_one`, `category_other` and `step_1` are no plurals. */
function looksPlural({ members }: Group, plain: RawMessage | undefined, locale: string): boolean {
  const has = (name: string): boolean => Boolean(members.get(name)?.text);
  if ([...members.values()].some(isCertainForm)) return true;
  if (has("plural")) return plain !== undefined;
  if (has("one") && (has("other") || (has("few") && has("many")))) return true;
  // A language with two forms never numbered them.
  const isNumbered =
    has("0") && members.size !== 2 && members.size === new Set(categoriesOfCounts(locale)).size;
  return (has("other") || isNumbered) && [...members.values()].some(mentionsCount);
}

function formsOf({ members }: Group, plain: RawMessage | undefined, locale: string): Map<string, RawText> {
  const forms = new Map<string, RawText>();
  for (const [name, member] of members) {
    const category = categoryOf(name, locale);
    if (category && member.text) forms.set(category, rawText(member));
  }
  if (!plain?.text) return forms;
  // i18next takes the plain key for a form that is missing.
  for (const category of new Set(categoriesOfCounts(locale))) {
    const isServed = forms.has(category) || (members.has("plural") && category !== "one");
    if (!isServed) forms.set(category, rawText(plain));
  }
  return forms;
}

/** The messages that have contexts or are aliases, marked so. */
function markedIn(messages: GroupedByKey): GroupedMessage[] {
  const contexts = new Map<string, string[]>();
  const aliases = new Set<string>();
  for (const { key, text } of messages.values()) {
    if (text.startsWith("$t(") && /^\$t\([^(),]+\)$/.test(text)) aliases.add(key);
    if (!key.includes("_") || !text) continue;
    const cut = key.lastIndexOf("_");
    const [stem, context] = [key.slice(0, cut), key.slice(cut + 1)];
    if (cut === 0 || !messages.has(stem) || /^(other|ordinal|)$/.test(context)) continue;
    const known = contexts.get(stem);
    if (known) known.push(context);
    else contexts.set(stem, [context]);
  }
  return [...new Set([...aliases, ...contexts.keys()])].map((key) => ({
    ...(messages.get(key) as GroupedMessage),
    isAlias: aliases.has(key),
    contexts: contexts.get(key),
  }));
}

/** What the base makes of a translation's group, if it has a say. */
function isPluralInBase(key: string, group: Group, base: GroupedByKey): boolean | undefined {
  const members = [...group.members.values()];
  if (members.some((member) => base.has(member.key))) return false;
  const inBase = base.get(key);
  const isPlural = inBase?.kind === "forms" && inBase.selector.by === "count";
  // Where the base has a text, an object of forms can stand for nothing else.
  return inBase && (isPlural || members.some((member) => formOf(member) === key)) ? true : undefined;
}

/** `base` is the grouped base, and is absent when `messages` are the base. */
function groupCatalog(
  messages: RawByKey,
  locale: string,
  hasSuffixes: boolean,
  base: GroupedByKey | undefined,
): GroupedByKey {
  const groups = findGroups(messages, hasSuffixes);
  let grouped: Map<string, GroupedMessage> | undefined;
  for (const [key, group] of groups) {
    const plain = messages.get(key);
    const members = [...group.members.values()];
    const [first] = members;
    const isPlural = (base && isPluralInBase(key, group, base)) ?? looksPlural(group, plain, locale);
    if (!first || !isPlural) continue;
    const forms = formsOf(group, plain, locale);
    const hidesText = !!plain?.text && ![...forms.values()].some(({ text }) => text === plain.text);
    grouped ??= new Map(messages);
    for (const member of members) grouped.delete(member.key);
    // To go-i18n, `other` alone is a message with no count.
    const isSingle = !base && isCertainForm(first) && members.length === 1 && !mentionsCount(first);
    const { ordinal } = group;
    const content = isSingle
      ? first
      : rawForms({ by: "count", ordinal, hasExactZero: !ordinal }, forms, first.offset);
    const formKeys = members.map((member) => member.key);
    grouped.set(key, { ...first, ...content, key, formKeys, hidesText });
  }
  for (const message of hasSuffixes ? markedIn(grouped ?? messages) : []) {
    grouped ??= new Map(messages);
    grouped.set(message.key, message);
  }
  return grouped ?? messages;
}

export function groupBundle(
  { name, path, base, written }: LayeredBundle,
  syntax: BundleSyntax,
  baseLocale: string,
): GroupedBundle {
  const hasSuffixes = syntax.main.name === "i18next";
  const groupedBase = groupCatalog(base, baseLocale, hasSuffixes, undefined);
  const grouped = new Map<string, GroupedByKey>();
  for (const [locale, own] of written) {
    grouped.set(locale, own === base ? groupedBase : groupCatalog(own, locale, hasSuffixes, groupedBase));
  }
  return { name, path, syntax, grouped, written };
}
