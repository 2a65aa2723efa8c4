/** Edits ARB, which is flat JSON whose keys with an `@` are metadata. */
import type { EditedFile, Editor } from "../editor.js";
import { edit as editJson } from "./json.js";

export const edit = (file: EditedFile): Editor => editJson(file, { isFlat: true, reserved: /^@/ });
