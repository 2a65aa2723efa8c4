/** Xcode's string catalog: every locale in one JSON file. */
import { wellFormedLocale } from "../../common/locale-names.js";
import { parseJson } from "../data/parse-json.js";
import { child, membersOf, scalarAt } from "../data/tree.js";
import type { RawContents, RawHead, RawMessage } from "../raw.js";
import { rawText } from "../raw-content.js";
import { headAt, type OpenFile, ReadError } from "../reader.js";
import { variedContent } from "./variations.js";

export function read({ source, aliasOf }: OpenFile): RawContents {
  const root = parseJson(source.text);
  const sourceLocale = wellFormedLocale(scalarAt(root, "sourceLanguage")?.text ?? "");
  if (!sourceLocale || !child(root, "strings"))
    throw new ReadError('Give the catalog "sourceLanguage" and "strings".');

  const messagesByLocale = new Map<string, RawMessage[]>([[sourceLocale, []]]);
  const originals: RawMessage[] = [];
  for (const { key, value: entry } of membersOf(child(root, "strings"))) {
    const head: RawHead = {
      ...headAt(source, key, scalarAt(entry, "comment")?.text),
      parameters: { kind: "conversions", text: key.text },
      untranslatable: scalarAt(entry, "shouldTranslate")?.text === "false",
    };
    // With no text in the source language, the key is the text.
    originals.push({ ...head, ...rawText({ text: key.text, offset: key.offset + 1 }) });

    for (const { key: name, value } of membersOf(child(entry, "localizations"))) {
      const locale =
        name.text === "Base" ? sourceLocale : (aliasOf(name.text) ?? wellFormedLocale(name.text));
      if (!locale)
        throw new ReadError(`'${name.text}' is not a locale. Write one such as de or pt-BR.`, name.offset);
      const messages = messagesByLocale.get(locale) ?? [];
      messages.push({ ...head, ...variedContent(key.text, value) });
      messagesByLocale.set(locale, messages);
    }
  }
  const catalogs = [...messagesByLocale].map(([locale, messages]) => ({ locale, messages }));
  return { catalogs, originals, sourceLocale, usual: "apple-printf", isFixed: true };
}
