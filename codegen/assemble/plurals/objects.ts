/** Joins the members of an object such as `{ one, other }`, as Rails and go-i18n write a plural. */
import { categoriesOfCounts } from "../../common/plural-categories.js";
import { areOnlyForms, mentionsCount } from "../../compat/plural-keys.js";
import type { RawMessage } from "../../readers/raw.js";
import { type RawText, rawForms, rawText } from "../../readers/raw-content.js";
import type { RawByKey } from "../layers.js";
import type { GroupedByKey, GroupedMessage } from "./grouped.js";

const isCertainForm = ({ relation }: RawMessage): boolean => relation?.kind === "form" && relation.isCertain;

/** What the base makes of a translation's object, if it has a say. */
function isPluralInBase(
  key: string,
  members: readonly RawMessage[],
  base: GroupedByKey,
): boolean | undefined {
  if (members.some((member) => base.has(member.key))) return false;
  // Where the base has a text, an object of forms can stand for nothing else.
  return base.has(key) || undefined;
}

/** `base` is the grouped base, and is absent when `messages` are the base. */
export function objectPlurals(
  messages: RawByKey,
  locale: string,
  base: GroupedByKey | undefined,
): GroupedMessage[] {
  const objects = new Map<string, Map<string, RawMessage>>();
  for (const message of messages.values()) {
    if (message.relation?.kind !== "form") continue;
    const { of } = message.relation;
    objects.set(of, (objects.get(of) ?? new Map()).set(message.key.slice(of.length + 1), message));
  }
  return [...objects].flatMap(([key, byName]) => {
    const plain = messages.get(key);
    const members = [...byName.values()];
    const first = members[0] as RawMessage;
    const isPlural =
      (base && isPluralInBase(key, members, base)) ??
      (members.some(isCertainForm) || areOnlyForms(byName, plain !== undefined, locale));
    if (!isPlural) return [];
    const forms = new Map<string, RawText>();
    for (const [name, member] of byName) if (member.text) forms.set(name, rawText(member));
    if (plain?.text) {
      for (const category of categoriesOfCounts(locale))
        if (!forms.has(category)) forms.set(category, rawText(plain));
    }
    const hidesText = !!plain?.text && ![...forms.values()].some(({ text }) => text === plain.text);
    // To go-i18n, `other` alone is a message with no count.
    const isSingle = !base && isCertainForm(first) && members.length === 1 && !mentionsCount(first);
    const content = isSingle
      ? first
      : rawForms({ by: "count", ordinal: false, hasExactZero: true }, forms, first.offset);
    return { ...first, ...content, key, formKeys: members.map((member) => member.key), hidesText };
  });
}
