/** Which keys a rename changes. */
import type { AssembledBundle, AssembledBundles } from "../../assemble/assembled.js";
import { type Entry, entriesOf } from "../../entries/entries.js";
import { UsageError } from "../../findings/errors.js";
import { didYouMean } from "../../findings/suggest.js";
import type { RawFile } from "../../readers/raw.js";
import { chainOf, spellsKey } from "../../readers/written.js";
import { contextsOf } from "../../syntaxes/tree.js";

export interface Renaming {
  readonly bundle: AssembledBundle;
  readonly from: string;
  readonly to: string;
  /** The new key of each message that changes: the one that was named, and its contexts, attributes or items. */
  readonly keys: ReadonlyMap<string, string>;
  readonly entries: readonly Entry[];
}

/** The keys that `key` stands for in some context, in any locale. */
const contextKeysOf = ({ catalogs }: AssembledBundle, key: string): string[] =>
  [...catalogs.values()].flatMap((catalog) =>
    [...(contextsOf(catalog.get(key)?.tree)?.keys() ?? [])].flatMap((context) =>
      context === "other" ? [] : `${key}_${context}`,
    ),
  );

/** The messages that serve `key` as plural forms, in any locale. */
const sharedKeysOf = ({ catalogs }: AssembledBundle, key: string): string[] =>
  [...catalogs.values()].flatMap(
    (catalog) => catalog.get(key)?.sharedKeys?.filter((form) => form.startsWith(`${key}_`)) ?? [],
  );

/** The messages that go by this name. A list has one for each item, and a Fluent message one for each attribute. */
function messagesNamed(key: string, bundle: AssembledBundle, entries: readonly Entry[]): string[] {
  const isHeld = (entry: Entry): boolean =>
    chainOf(entry).some((one) => one.holder?.key === key && (one.holder.isEntry || !spellsKey(one)));
  const held = entries
    .filter((entry) => entry.key.startsWith(`${key}.`) && isHeld(entry))
    .map(({ owner }) => owner);
  const isMessage = entries.some(({ owner }) => owner === key) || sharedKeysOf(bundle, key).length > 0;
  const own = isMessage ? [key, ...contextKeysOf(bundle, key)] : [];
  return [...new Set([...own, ...own.flatMap((one) => sharedKeysOf(bundle, one)), ...held])];
}

export function renamingOf(
  oldName: string,
  newName: string,
  { bundles, baseLocale }: AssembledBundles,
  raw: readonly RawFile[],
): Renaming {
  const baseKeysOf = (bundle: AssembledBundle): string[] => [
    ...(bundle.catalogs.get(baseLocale)?.keys() ?? []),
  ];
  const find = (keyIn: (bundle: AssembledBundle) => string | undefined): Omit<Renaming, "to" | "keys">[] =>
    bundles.flatMap((bundle) => {
      const from = keyIn(bundle);
      if (from === undefined || !baseKeysOf(bundle).some((key) => key.startsWith(from))) return [];
      const entries = entriesOf(bundle, raw, baseLocale);
      const isThere = messagesNamed(from, bundle, entries).some((key) =>
        bundle.catalogs.get(baseLocale)?.has(key),
      );
      return isThere ? { bundle, from, entries } : [];
    });
  const within = (name: string, bundle: AssembledBundle): string | undefined => {
    const prefix = [`${bundle.name}:`, `${bundle.path}:`].find((one) => name.startsWith(one));
    return prefix && name.slice(prefix.length);
  };
  const qualified = find((bundle) => within(oldName, bundle));
  const [found, ...others] = qualified.length > 0 ? qualified : find(() => oldName);
  if (!found) {
    const keys = bundles.flatMap(baseKeysOf);
    const inside = keys.find((key) => key.startsWith(`${oldName}.`));
    if (inside !== undefined)
      throw new UsageError(
        `Nothing was changed: '${oldName}' is a group of keys. Rename each of them, such as '${inside}'.`,
      );
    const hint = keys.includes(newName)
      ? ` It has '${newName}', so the rename may be done.`
      : didYouMean(oldName, keys);
    throw new UsageError(`Nothing was changed: the base locale has no key '${oldName}'.${hint}`);
  }
  const { bundle, from, entries } = found;
  if (others.length > 0) {
    const names = [found, ...others].map((one) => one.bundle.name).join(", ");
    throw new UsageError(
      `Nothing was changed: '${oldName}' is in the bundles ${names}. Pick one, as in '${bundle.name}:${oldName}'.`,
    );
  }
  const to = within(newName, bundle) ?? newName;
  if (to === newName && bundles.some((other) => within(newName, other) !== undefined))
    throw new UsageError(
      `Nothing was changed: a key cannot move to another bundle. Write '${bundle.name}:${newName}' to have that as its name.`,
    );
  if (newName.trim() === "")
    throw new UsageError("Nothing was changed: the new key is empty. Give it a name.");

  if (to === from)
    throw new UsageError("Nothing was changed: the new key is the old one. Give it another name.");

  const keys = new Map(messagesNamed(from, bundle, entries).map((key) => [key, to + key.slice(from.length)]));
  const wanted = new Set([to, ...keys.values()]);
  const clash = entries.find(
    (entry) => wanted.has(entry.owner) || chainOf(entry).some(({ key }) => wanted.has(key)),
  );
  if (clash)
    throw new UsageError(
      `Nothing was changed: ${clash.source.path} has '${wanted.has(clash.owner) ? clash.owner : to}' already. Choose another name, or remove that first.`,
    );
  return { bundle, from, to, keys, entries };
}
