/** Edits Xcode's string catalogs. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor, cannotInsert } from "./toolkit/base.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { cString } from "./toolkit/spelling.js";

export const edit = (file: EditedFile): Editor => ({
  ...baseEditor(file, new KeyWriter(file, cString), true),
  insert: cannotInsert(file, "An entry of an .xcstrings file holds every locale."),
});
