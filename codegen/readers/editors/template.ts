/** Edits the references inside a template. Its own key is its path, so an edit moves or removes the file. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor, cannotInsert } from "./toolkit/base.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { verbatim } from "./toolkit/spelling.js";

export const edit = (file: EditedFile): Editor => ({
  ...baseEditor(file, new KeyWriter(file, verbatim)),
  insert: cannotInsert(file, "A template file is one message."),
});
