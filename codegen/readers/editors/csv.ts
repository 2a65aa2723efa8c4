/** Edits CSV and TSV. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor, cannotInsert } from "./toolkit/base.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import type { Spelling } from "./toolkit/spelling.js";

const spelling: Spelling = {
  // The reader trims a key, so space at an end goes with the character beside it.
  tokens: (quote) => (quote ? /(?:^\s+)?(?:""|[\s\S])(?:\s+$)?/gu : /(?:^\s+)?[\s\S](?:\s+$)?/gu),
  read: (token) => (token.trim() || token).replace('""', '"'),
  write: (character, quote) => (character === quote ? '""' : character),
  needsQuotes: (key, delimiter) => /["\n]/.test(key) || key.includes(delimiter),
  hasQuotes: true,
};

export const edit = (file: EditedFile): Editor => ({
  ...baseEditor(file, new KeyWriter(file, spelling)),
  insert: cannotInsert(file, "A row of a CSV file may hold every locale."),
});
