/** Edits Android's string resources. A new message is always a `<string>`. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { cString } from "./toolkit/spelling.js";
import { notInXml, XmlWriter, xmlLayout, xmlSpelling } from "./toolkit/xml.js";

/** The key of a `<plurals>` starts so if a `<string>` has the same name. */
const pluralsPrefix = /^plurals\//;

const asCode = (character: string): string => cString.write(character, "", false);

/** aapt takes quotes for markup, collapses spaces, and reads a text that starts with `@` or `?` as a reference. */
const escapedForAapt = (text: string): string =>
  text
    .replace(/["'\\]|(?<=^\s*)[@?]/g, "\\$&")
    .replace(/[\n\t]/g, asCode)
    .replace(new RegExp(`^ | $|(?<= ) |\\r|${notInXml.source}`, "gu"), (character) =>
      character === "\r" ? "\\u000d" : asCode(character),
    );

export function edit(file: EditedFile): Editor {
  const keys = new KeyWriter(file, xmlSpelling);
  const xml = new XmlWriter(file, keys);
  return {
    ...baseEditor(file, keys),
    writeKey: (span, key) => keys.rewrite(span, key.replace(pluralsPrefix, "")),
    insert: flatInsert(file, {
      ...xmlLayout,
      // These are the keys of a `<plurals>` and of an array's items.
      reserved: /^plurals\/|\.\d+$/,
      entryOf: ({ key, text }, setting) =>
        `<string name=${xml.attribute(key, setting)}>${xml.content(escapedForAapt(text))}</string>`,
      first: (write) => xml.appendTo(xml.root(), write),
    }),
  };
}
