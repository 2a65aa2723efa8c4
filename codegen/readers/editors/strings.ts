/** Edits Apple's .strings. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { cComment, matchAt } from "./toolkit/lines.js";
import { cString, cWriter, type Spelling } from "./toolkit/spelling.js";

const spelling: Spelling = {
  ...cString,
  write: cWriter("U"),
  needsQuotes: (key) => !/^(?!\/\/)[\w$./:-]+$/.test(key),
  prefersQuotes: true,
};

export function edit(file: EditedFile): Editor {
  const keys = new KeyWriter(file, spelling);
  return {
    ...baseEditor(file, keys),
    insert: flatInsert(file, {
      comment: cComment,
      entryOf({ key, text }, { model }) {
        const equals = (model && matchAt(" ?= ?", file.source.text, model.keyEnd)) ?? " = ";
        return `${keys.quoted(key, keys.quoteForNew(key))}${equals}${keys.quoted(text, '"')};`;
      },
    }),
  };
}
