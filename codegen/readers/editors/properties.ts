/** Edits Java's .properties. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { matchAt } from "./toolkit/lines.js";
import { cString, type Spelling } from "./toolkit/spelling.js";

const spelling: Spelling = {
  ...cString,
  write: (character, _, isPlain) =>
    /[ =:]/.test(character) ? `\\${character}` : cString.write(character, "", isPlain),
  hasQuotes: false,
  prefersAscii: true,
};

export function edit(file: EditedFile): Editor {
  const keys = new KeyWriter(file, spelling);
  const texts = new KeyWriter(file, { ...spelling, write: cString.write });
  return {
    ...baseEditor(file, keys),
    insert: flatInsert(file, {
      comment: /[#!][^\n]*/,
      entryOf({ key, text }, { model }) {
        const separator = (model && matchAt(" *[=:] ?", file.source.text, model.keyEnd)) ?? "=";
        const name = keys.escaped(key, "").replace(/^[#!]/, "\\$&");
        return name + separator.replace(/^ +/, " ") + texts.escaped(text, "").replace(/^ /, "\\ ");
      },
    }),
  };
}
