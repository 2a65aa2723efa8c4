/** What most editors do alike, and how they refuse. */
import { RefusedEdit } from "../../../findings/errors.js";
import type { EditedFile, Editor, NewMessage } from "../../editor.js";
import { cuts } from "./cut.js";
import type { KeyWriter } from "./key-writer.js";

/** All of an editor but `insert`. With `hasCommas`, commas part the entries that stand between brackets. */
export function baseEditor(
  { source: { text } }: EditedFile,
  keys: KeyWriter,
  hasCommas = false,
): Omit<Editor, "insert"> {
  return {
    readKey: ({ keyStart, keyEnd }) => keys.read(text.slice(keyStart, keyEnd)),
    writeKey: (span, key) => keys.rewrite(span, key),
    escape: (some, quote) => keys.escaped(some, quote),
    cut: (spans) => cuts(text, spans, hasCommas),
  };
}

export function refuse({ source }: EditedFile, reason: string): never {
  throw new RefusedEdit(source.path, reason);
}

/** The `insert` of a file format that cannot take a message by itself. */
export const cannotInsert =
  (file: EditedFile, reason: string): Editor["insert"] =>
  () =>
    refuse(file, `${reason} Add the message by hand.`);

/** Refuses a key that is empty, or that would be read as something other than a message. */
export function checkKeys(file: EditedFile, messages: readonly NewMessage[], reserved?: RegExp): void {
  const unfit = messages.find(({ key }) => key === "" || reserved?.test(key));
  if (unfit) refuse(file, `It cannot have a message '${unfit.key}'. Choose another key.`);
}
