/** Edits Apple's .stringsdict. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor, cannotInsert } from "./toolkit/base.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { xmlSpelling } from "./toolkit/xml.js";

export const edit = (file: EditedFile): Editor => ({
  ...baseEditor(file, new KeyWriter(file, xmlSpelling)),
  insert: cannotInsert(file, "An entry of a .stringsdict file holds rules and forms, and not one text."),
});
