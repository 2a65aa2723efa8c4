/** The keys that belong to another message, and stay as long as it does. */
import { memoize } from "../../../src/memoize.js";
import type { AssembledCatalog } from "../../assemble/assembled.js";
import { groupBy } from "../../common/group-by.js";
import { contextsOf } from "../../syntaxes/tree.js";
import type { Removal } from "./removal.js";

/** The message that a key belongs to. */
export interface Companion {
  readonly key: string;
  readonly role: "a context" | "a form" | "a note";
}

const noteField = /^_?(notes?|comments?|(developer|translators?)[_-]?(comment|note)s?|context|meaning)$/i;
/** These are notes beside a field called `text`, and ordinary messages beside one called `title`. */
const weakNoteField =
  /^(description|desc|hint|instructions?|id|max[_-]?length|(character_)?limit|screenshot|status|tags?)$/i;
const textField = /^(text|message|msg|value|string|translation|defaultMessage|content)$/i;

const parentOf = (key: string): string => key.slice(0, Math.max(key.lastIndexOf("."), 0));
const fieldOf = (key: string): string => key.slice(key.lastIndexOf(".") + 1);

/** An ordinal may borrow `place_one`, which is written as a form of `place`. */
const ownerOf = (catalog: AssembledCatalog, form: string): string =>
  catalog.has(form) ? form : form.slice(0, form.lastIndexOf("_"));

/** Returns the function that gives the messages which a key belongs to. */
export function companionsOf(
  { bundle }: Removal,
  baseLocale: string,
): (locale: string, key: string) => Companion[] {
  const { catalogs } = bundle;
  const base = catalogs.get(baseLocale);
  const groupsIn = memoize(
    (locale: string) => groupBy(catalogs.get(locale)?.keys() ?? [], parentOf),
    Infinity,
  );

  /** `{ "edit": { "text": "Edit", "note": "On the toolbar" } }` is read as two messages, and the second is a note. */
  const annotated = (locale: string, key: string): string | undefined => {
    const [, marked] = /^@([^.]+)/.exec(key) ?? /^_(.+)\.comment$/.exec(key) ?? [];
    if (marked !== undefined) return marked;
    const [parent, field] = [parentOf(key), fieldOf(key)];
    const isNote = (name: string): boolean => noteField.test(name) || weakNoteField.test(name);
    if (!parent || !isNote(field)) return undefined;
    const [text, another] = (groupsIn(locale).get(parent) ?? []).filter((one) => !isNote(fieldOf(one)));
    const isEntry =
      text !== undefined && !another && (noteField.test(field) || textField.test(fieldOf(text)));
    return isEntry ? text : undefined;
  };

  /** The plurals that each message serves as a form, in any locale. */
  const served = new Map<string, Set<string>>();
  for (const catalog of catalogs.values()) {
    for (const { key, sharedKeys = [] } of catalog.values()) {
      for (const form of base?.has(key) ? sharedKeys : []) {
        const owner = ownerOf(catalog, form);
        served.set(owner, (served.get(owner) ?? new Set()).add(key));
      }
    }
  }

  return (locale, key) => {
    const found = [...(served.get(key) ?? [])].map((plural): Companion => ({ key: plural, role: "a form" }));
    for (let at = key.indexOf("_"); at > 0; at = key.indexOf("_", at + 1)) {
      const [stem, context] = [key.slice(0, at), key.slice(at + 1)];
      const isContext =
        base?.has(stem) &&
        [...catalogs.values()].some((one) => contextsOf(one.get(stem)?.tree)?.has(context));
      if (isContext) found.push({ key: stem, role: "a context" });
    }
    const text = annotated(locale, key);
    return text !== undefined && base?.has(text) ? [...found, { key: text, role: "a note" }] : found;
  };
}
