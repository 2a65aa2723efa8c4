/** A key such as `café` can be written with one character for `é` or with two, and tools differ in which they save. */
import type { RawMessage } from "../readers/raw.js";

/** The key, and each part of it that a plural form, a context or a member may be added to, the longest first. */
const stemsOf = (key: string): string[] => [
  key,
  ...[...key.matchAll(/[._]/g)].map(({ index }) => key.slice(0, index)).reverse(),
];

/**
 * Returns the function that gives the base's spelling of the keys which a translation spells otherwise. A key that the
 * translation also has in the base's spelling stays as it is.
 */
export function respeller(
  baseKeys: ReadonlySet<string>,
): (messages: readonly RawMessage[]) => Map<string, string> {
  const stems = [...baseKeys].filter((key) => /\P{ASCII}/u.test(key)).flatMap(stemsOf);
  const exact = new Set(stems);
  const byNormalForm = new Map(stems.map((stem) => [stem.normalize(), stem]));
  const respelled = (key: string): string => {
    const stem = stemsOf(key).find((one) => byNormalForm.has(one.normalize()));
    return stem === undefined || exact.has(stem)
      ? key
      : byNormalForm.get(stem.normalize()) + key.slice(stem.length);
  };
  return (messages) => {
    if (stems.length === 0) return new Map();
    const taken = new Set(messages.map(({ key }) => key));
    const spellings = new Map<string, string>();
    for (const { key } of messages) {
      const wanted = /\P{ASCII}/u.test(key) ? respelled(key) : key;
      if (!taken.has(wanted)) spellings.set(key, wanted);
      taken.add(wanted);
    }
    return spellings;
  };
}

export function withSpellings(
  messages: readonly RawMessage[],
  spellings: ReadonlyMap<string, string>,
): readonly RawMessage[] {
  if (spellings.size === 0) return messages;
  return messages.map((message) => {
    const key = spellings.get(message.key);
    const { relation } = message;
    if (key === undefined) return message;
    const isForm = relation?.kind === "form";
    return {
      ...message,
      key,
      relation: isForm ? { ...relation, of: key.slice(0, key.lastIndexOf(".")) } : relation,
    };
  });
}
