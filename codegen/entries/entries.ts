/** The entries of a bundle's files, each with the message that it writes. */
import { memoize } from "../../src/memoize.js";
import type { AssembledBundle } from "../assemble/assembled.js";
import { withSpellings } from "../assemble/unicode-forms.js";
import type { RawFile, RawMessage } from "../readers/raw.js";
import type { Written } from "../readers/written.js";

export interface Entry extends Written {
  /** The key of its message. `key` is longer for a plural form that has a key of its own. */
  readonly owner: string;
  readonly locale: string;
  /** The entries of one catalog in one file share this. */
  readonly catalog: object;
  /** It is a whole file. */
  readonly isTemplate: boolean;
}

export function entriesOf(bundle: AssembledBundle, raw: readonly RawFile[], baseLocale: string): Entry[] {
  const base = bundle.catalogs.get(baseLocale);
  const isKey = (key: string): boolean => [...bundle.catalogs.values()].some((catalog) => catalog.has(key));
  const settled = (message: RawMessage): readonly RawMessage[] => {
    const { key, relation } = message;
    if (relation?.kind === "namesake" && isKey(relation.qualifiedKey))
      return [{ ...message, key: relation.qualifiedKey }];
    const isGroup =
      relation?.kind === "object" && !base?.has(key) && relation.fields.some((field) => base?.has(field.key));
    return isGroup ? relation.fields : [message];
  };
  const ownersIn = memoize(
    (locale: string): Map<string, string> =>
      new Map(
        [...(bundle.catalogs.get(locale)?.values() ?? [])].flatMap(({ key, formKeys = [] }) =>
          formKeys.map((form) => [form, key]),
        ),
      ),
  );

  return raw
    .filter(({ file }) => file.bundle === bundle.name)
    .flatMap(({ catalogs, originals, file }) => {
      // The texts that a translation was made from are in its own entries, and a file may hold only those.
      const sources = originals ? [{ locale: catalogs[0]?.locale ?? file.locale, messages: originals }] : [];
      return [...catalogs, ...sources].flatMap((catalog) => {
        const locale = catalog.locale ?? baseLocale;
        const owners = ownersIn(locale);
        const spellings = bundle.spellings.get(locale) ?? new Map();
        return withSpellings(catalog.messages, spellings)
          .flatMap(settled)
          .flatMap(({ key, source, spans, holder }) =>
            spans.map((span) => ({
              key,
              source,
              span,
              holder,
              owner: owners.get(key) ?? key,
              locale,
              catalog,
              isTemplate: file.key === key,
            })),
          );
      });
    });
}
