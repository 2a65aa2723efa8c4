/** Finds the keys that are forms of one message: `{ one, other }` objects, and i18next's suffixes. */
import type { BundleName } from "../config/keys.js";
import type { BundleSyntax } from "./bundle-syntax.js";
import { markedIn } from "./contexts.js";
import type { LayeredBundle, RawByKey } from "./layers.js";
import type { GroupedByKey, GroupedMessage } from "./plurals/grouped.js";
import { objectPlurals } from "./plurals/objects.js";
import { basePlurals, suffixGroups, translatedPlurals, versionOf } from "./plurals/suffixes.js";

/** One bundle, ready to be parsed. */
export interface GroupedBundle extends BundleName {
  readonly syntax: BundleSyntax;
  /** By locale, with plural forms joined. */
  readonly grouped: ReadonlyMap<string, GroupedByKey>;
  /** By locale, as they are written: a reference may name one form. */
  readonly written: ReadonlyMap<string, RawByKey>;
}

/** The messages, with each of `changed` in the place of its key and of its forms. */
function withChanged(messages: GroupedByKey, changed: readonly GroupedMessage[]): GroupedByKey {
  if (changed.length === 0) return messages;
  const grouped = new Map(messages);
  for (const message of changed) {
    for (const key of message.formKeys ?? []) grouped.delete(key);
    grouped.set(message.key, message);
  }
  return grouped;
}

export function groupBundle(
  { name, path, base, written }: LayeredBundle,
  syntax: BundleSyntax,
  baseLocale: string,
): GroupedBundle {
  const hasSuffixes = syntax.main.name === "i18next";
  const version = hasSuffixes ? versionOf(base) : undefined;
  const group = (messages: RawByKey, locale: string, inBase?: GroupedByKey): GroupedByKey => {
    const objects = objectPlurals(messages, locale, inBase);
    if (!hasSuffixes) return withChanged(messages, objects);
    const catalog = { messages, groups: suffixGroups(messages), locale, version };
    const plurals = inBase ? translatedPlurals(catalog, inBase) : basePlurals(catalog);
    const joined = withChanged(messages, [...objects, ...plurals]);
    return withChanged(joined, markedIn(joined));
  };
  const groupedBase = group(base, baseLocale);
  const grouped = new Map<string, GroupedByKey>();
  for (const [locale, own] of written)
    grouped.set(locale, own === base ? groupedBase : group(own, locale, groupedBase));
  return { name, path, syntax, grouped, written };
}
