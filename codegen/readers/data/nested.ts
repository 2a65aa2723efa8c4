/** The messages that nest in the objects of a JSON or YAML file. */

import { memoize } from "../../../src/memoize.js";
import { limits } from "../../common/limits.js";
import { evidentLocale, knownLocale, languageOf, mayBeWord } from "../../common/locale-names.js";
import { isCategory } from "../../common/plural-categories.js";
import type { Holder, RawCatalog, RawMessage, Relation } from "../raw.js";
import type { OpenFile } from "../reader.js";
import { headAt, holderAt, ReadError, textMessage } from "../reader.js";
import { goForms, isGoCatalog } from "./go-entries.js";
import { variantsMessage } from "./inlang-variants.js";
import type { Data, Member } from "./tree.js";
import { membersOf, scalarAt } from "./tree.js";

/** Every locale gets the same string for a key, so that later stages compare keys by their address. */
const keysAfter = memoize((prefix: string) => memoize((name: string) => prefix + name, 200_000), 20_000);

/** The scalars of a tree, keyed by their paths joined with dots. */
function flatten(file: OpenFile, root: Data, isGo = false): RawMessage[] {
  const messages: RawMessage[] = [];
  function visit(data: Data, holder: Holder | undefined): void {
    const parent = holder?.key;
    if ((parent?.length ?? 0) > limits.parentKeyCharacters) {
      throw new ReadError(
        `Keep the key of this object to ${limits.parentKeyCharacters} characters.`,
        data.offset,
      );
    }
    const members = membersOf(data);
    const holdsForms = members.every(({ key, value }) => value.type === "scalar" && isCategory(key.text));
    const relation: Relation | undefined =
      holdsForms && parent !== undefined ? { kind: "form", of: parent, isCertain: false } : undefined;
    const keyOf = keysAfter(parent === undefined ? "" : `${parent}.`);
    for (const { key: name, value, source = file.source } of members) {
      const key = keyOf(name.text);
      const entryKey = { text: key, offset: name.offset, span: name.span, holder };
      // Nearly every member is a plain text, which none of the tests below is about.
      if (value.type === "scalar" && value.text && value.target === undefined && key !== "$schema") {
        messages.push(textMessage(source, entryKey, value, undefined, relation));
        continue;
      }
      const message = value.type === "object" && scalarAt(value, "defaultMessage");
      const isEntry =
        message &&
        membersOf(value).every((field) => /^(id|defaultMessage|description)$/.test(field.key.text));
      const forms = isGo && goForms({ ...file, source }, { key: name, value }, holder);
      const variants = value.type !== "scalar" && variantsMessage(source, entryKey, value);
      if (variants) messages.push(variants);
      else if (forms) messages.push(...forms);
      else if (isEntry)
        messages.push(textMessage(source, entryKey, message, scalarAt(value, "description")?.text));
      else if (value.type !== "scalar") visit(value, holderAt(source, entryKey, false));
      else if (key !== "$schema" && (value.text || data.type === "object")) {
        const { text, offset, target } = value;
        messages.push(
          target === undefined
            ? textMessage(source, entryKey, value, undefined, relation)
            : {
                ...headAt(source, entryKey),
                relation,
                kind: "reference",
                style: "symbol",
                target,
                written: text,
                text,
                offset,
              },
        );
      }
    }
  }
  visit(root, undefined);
  return messages;
}

/** The locales that wrap the messages, as in `en: …`, if every key at the root is one. */
export function rootLocales(
  { locale, source, aliasOf }: OpenFile,
  members: readonly Member[],
): string[] | undefined {
  const evidentOwn = (name: string): string | undefined =>
    evidentLocale(name) === locale ? locale : undefined;
  if (
    !members.every(({ value }) => value.type === "object" || (value.type === "scalar" && value.text === ""))
  )
    return undefined;
  const locales: string[] = [];
  for (const { key } of members) {
    const named = aliasOf(key.text) ?? knownLocale(key.text) ?? evidentOwn(key.text);
    if (named === undefined) return undefined;
    locales.push(named);
  }
  if (locales.length === 0) return undefined;
  if (locale === undefined) {
    // A lone `id` or `no` is a key, but for YAML, where Rails always puts a locale there.
    const isLikely =
      locales.length > 1 || languageOf(locales[0] ?? "") === "en" || /\.ya?ml$/i.test(source.path);
    return isLikely && members.some(({ key }) => !mayBeWord(key.text)) ? locales : undefined;
  }
  // The name of the file is surer than a key that was copied from another one.
  const spokenAs = (tag: string): string => languageOf(tag).replace(/^n[bn]$/, "no");
  if (locales.length === 1 && [spokenAs(locale), "en"].includes(spokenAs(locales[0] ?? ""))) return [locale];
  return locales.includes(locale) ? locales : undefined;
}

export function nestedCatalogs(file: OpenFile, root: Data): RawCatalog[] {
  const members = membersOf(root);
  const locales = rootLocales(file, members);
  if (!locales) return [{ locale: file.locale, messages: flatten(file, root, isGoCatalog(file, members)) }];
  return members.map(({ value }, index) => ({ locale: locales[index], messages: flatten(file, value) }));
}
