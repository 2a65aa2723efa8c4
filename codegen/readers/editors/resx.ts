/** Edits .NET's .resx and .resw. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { XmlWriter, xmlLayout, xmlSpelling } from "./toolkit/xml.js";

export function edit(file: EditedFile): Editor {
  const keys = new KeyWriter(file, xmlSpelling);
  const xml = new XmlWriter(file, keys);
  return {
    ...baseEditor(file, keys),
    insert: flatInsert(file, {
      ...xmlLayout,
      // The forms designer keeps its records under these names.
      reserved: /^>>/,
      entryOf: ({ key, text }, setting) =>
        `<data name=${xml.attribute(key, setting)} xml:space=${xml.attribute("preserve", setting)}>` +
        `${xml.breakTo(1, setting)}<value>${xml.content(text)}</value>${xml.breakTo(0, setting)}</data>`,
      first: (write) => xml.appendTo(xml.root(), write),
    }),
  };
}
