/** Joins the keys that i18next picks among by a count: `item_one` in JSON v4, and `item_plural` or `item_0` in v3. */
import { categoriesOf, isCategory } from "../../common/plural-categories.js";
import { areOnlyForms, mentionsCount, withoutNumberedKeys } from "../../compat/plural-keys.js";
import type { RawMessage } from "../../readers/raw.js";
import { rawForms, rawText } from "../../readers/raw-content.js";
import { v3RuleOf } from "../../syntaxes/i18next/v3-plurals.js";
import type { RawByKey } from "../layers.js";
import type { GroupedByKey, GroupedMessage, SuffixedForms } from "./grouped.js";

/** The JSON version that most of a bundle's plurals have, if one has more than the other. */
export type Version = 3 | 4 | undefined;

/** By suffix: `one`, `plural`, `0`. */
type Members = ReadonlyMap<string, RawMessage>;

interface Catalog {
  readonly messages: RawByKey;
  readonly groups: ReadonlyMap<string, Members>;
  readonly locale: string;
  readonly version: Version;
}

type Forms = Omit<SuffixedForms, "isCountOptional" | "isPartial">;

const suffix = /^(.+)_(zero|one|two|few|many|other|plural|[0-5])$/s;
const ordinalMark = /(?<=.)_ordinal$/s;

/** The keys with a plural's suffix, by their stem. */
export function suffixGroups(messages: RawByKey): Map<string, Members> {
  const groups = new Map<string, Map<string, RawMessage>>();
  for (const message of messages.values()) {
    const [, stem, name = ""] = (message.key.includes("_") && suffix.exec(message.key)) || [];
    if (stem !== undefined) groups.set(stem, (groups.get(stem) ?? new Map()).set(name, message));
  }
  return groups;
}

export function versionOf(messages: RawByKey): Version {
  let lead = 0;
  for (const [key, members] of suffixGroups(messages)) {
    const named = [...members.keys()].filter(isCategory).length;
    const hasBareAndOther = members.has("other") && messages.has(key);
    if (members.has("plural")) lead -= Number(!members.has("other"));
    else lead += Number(named > 1 || hasBareAndOther);
  }
  return lead === 0 ? undefined : lead > 0 ? 4 : 3;
}

/** A message has the version of its bundle, unless it is a whole plural in the other version and in that alone. */
function isV3(members: Members, version: Version, locale: string): boolean {
  const names = [...members.keys()];
  if (names.every(isCategory)) return version === 3 && !members.has("other") && !members.has("many");
  if (names.some(isCategory)) return version ? version === 3 : members.has("plural") && !members.has("other");
  return (
    version !== 4 || members.has("plural") || members.has(v3RuleOf(locale, members).suffixes.at(-1) ?? "")
  );
}

const withText = (message: RawMessage | undefined): RawMessage | undefined =>
  message?.text ? message : undefined;

/** What i18next finds for the key. `isOwnKey` tells the members that are messages too, and so are never strays. */
function formsOf(
  key: string,
  members: Members,
  { messages, groups, locale, version }: Catalog,
  isOwnKey: (member: RawMessage) => boolean,
): Forms {
  const ordinal = ordinalMark.test(key);
  const v3 = isV3(members, version, locale) ? v3RuleOf(locale, members) : undefined;
  const picked = v3?.suffixes ?? [...categoriesOf(locale, ordinal), ...(ordinal ? [] : ["zero"])];
  const forms = new Map<string, RawMessage>();
  const strays: RawMessage[] = [];
  for (const [name, member] of members) {
    if (!member.text) continue;
    // A category that the language lacks stays among the forms, where the check of every plural reports it.
    if (picked.includes(name) || (!v3 && isCategory(name) && !isOwnKey(member))) forms.set(name, member);
    else if (!isOwnKey(member)) strays.push(member);
  }
  // An ordinal form that is missing takes the cardinal one of its name, and then the cardinal's bare key.
  const cardinal = key.replace(ordinalMark, "");
  for (const name of ordinal ? picked : []) {
    const borrowed = withText(groups.get(cardinal)?.get(name));
    if (borrowed && !forms.has(name)) forms.set(name, borrowed);
  }
  return {
    forms,
    strays,
    bare: withText(messages.get(key)) ?? withText(messages.get(cardinal)),
    v3,
    ordinal,
  };
}

function joined(key: string, members: Members, formKeys: string[], suffixed: SuffixedForms): GroupedMessage {
  const { forms, strays, bare, ordinal, v3, isCountOptional } = suffixed;
  const sharedKeys = [...forms.values(), ...(bare ? [bare] : [])].flatMap((one) =>
    one.key === key || formKeys.includes(one.key) ? [] : one.key,
  );
  if (bare && isCountOptional) return { ...bare, key, formKeys, sharedKeys, suffixed };
  const first = [...members.values()][0] as RawMessage;
  const shown = new Map(
    [...forms].map(([name, form]) => [name === "plural" ? "other" : name, rawText(form)]),
  );
  if (bare && v3?.suffixes[0] === "") shown.set("one", rawText(bare));
  else if (bare && !shown.has("other")) shown.set("other", rawText(bare));
  if (shown.size === 0 && strays[0]) shown.set("other", rawText(strays[0]));
  const content = rawForms({ by: "count", ordinal, hasExactZero: !ordinal }, shown, first.offset);
  return { ...first, ...content, key, formKeys, sharedKeys, suffixed };
}

/** Whether keys that are messages themselves also make up a plural, though their stem has no text. */
function standsAlone({ forms, v3, bare }: Forms, members: Members, isContextOfPlural: boolean): boolean {
  if (bare || isContextOfPlural) return true;
  if (!v3) return forms.has("other") && members.size > 1;
  const isWhole = members.size === forms.size && forms.size === v3.suffixes.length;
  return isWhole && (forms.size > 1 || [...forms.values()].some(mentionsCount));
}

export function basePlurals(catalog: Catalog): GroupedMessage[] {
  const { messages, groups, locale, version } = catalog;
  const isPlural = (key: string): boolean =>
    areOnlyForms(withoutNumberedKeys(groups.get(key) ?? new Map()), messages.has(key), locale);
  return [...groups].flatMap(([key, members]) => {
    if (isPlural(key)) {
      const own = [...withoutNumberedKeys(members).values()];
      const found = formsOf(key, members, catalog, (member) => !own.includes(member));
      const { forms, bare, v3, ordinal } = found;
      const picked = v3?.suffixes ?? categoriesOf(locale, ordinal);
      const hidesText =
        bare?.key === key &&
        picked.every((name) => forms.has(name)) &&
        ![...forms.values()].some(({ text }) => text === bare.text);
      const formKeys = own.map((member) => member.key);
      const suffixed = { ...found, isCountOptional: false, isPartial: false };
      return { ...joined(key, members, formKeys, suffixed), hidesText };
    }
    const found = formsOf(key, members, catalog, () => true);
    if (found.forms.size === 0 || version === (found.v3 ? 4 : 3)) return [];
    const isCountOptional = found.bare?.key === key;
    const isContextOfPlural = key.includes("_") && isPlural(key.slice(0, key.lastIndexOf("_")));
    if (!isCountOptional && (messages.has(key) || !standsAlone(found, members, isContextOfPlural))) return [];
    return joined(key, members, [], { ...found, isCountOptional, isPartial: true });
  });
}

/** The base decides what is a plural, so that a translation with one form is read like the rest. */
export function translatedPlurals(catalog: Catalog, base: GroupedByKey): GroupedMessage[] {
  const { messages, groups, locale } = catalog;
  const isOwnKey = (member: RawMessage): boolean => base.has(member.key);
  return [...groups].flatMap(([key, members]) => {
    const inBase = base.get(key);
    const { suffixed } = inBase ?? {};
    const version = suffixed ? (suffixed.v3 ? 3 : 4) : catalog.version;
    const found = formsOf(key, members, { ...catalog, version }, isOwnKey);
    const named = withoutNumberedKeys(members);
    const own = [...(found.v3 ? members : named).values()].filter((member) => !isOwnKey(member));
    const isWhole = areOnlyForms(named, messages.has(key), locale);
    const requiresCount = inBase?.kind === "forms" && inBase.selector.by === "count";
    const isOtherVersion = version === (found.v3 ? 4 : 3);
    const mayPick = found.forms.size > 0 && !isOtherVersion && (own.length > 0 || version !== undefined);
    const hasLastForm = found.forms.has(found.v3?.suffixes.at(-1) ?? "other");
    const hasEveryForm = (found.v3?.suffixes ?? categoriesOf(locale, found.ordinal)).every((name) =>
      found.forms.has(name),
    );

    let isPlural = isWhole && own.length === named.size;
    if (requiresCount) isPlural = own.length > 0 || mayPick;
    // A lone `repeat_one` is no translation of `repeat`, which must still be reported as missing.
    else if (suffixed) isPlural ||= mayPick && (!!found.bare || isWhole || hasEveryForm || own.length > 0);
    else if (inBase && (mentionsCount(inBase) || inBase.text.includes("$t(")))
      isPlural ||= mayPick && (!!found.bare || (own.length > 0 && hasLastForm));
    if (!isPlural) return [];

    const formKeys = own.map((member) => member.key);
    const isPartial = suffixed?.isPartial ?? false;
    return joined(key, members, formKeys, {
      ...found,
      isCountOptional: !!inBase && !requiresCount,
      isPartial,
    });
  });
}
