/** Inserts entries in a file format where each spells its whole key. */
import type { Splice } from "../../../common/splice.js";
import type { EditedFile, Editor, NewMessage } from "../../editor.js";
import type { EntrySpan } from "../../raw.js";
import { chainOf, type Written } from "../../written.js";
import { checkKeys, refuse } from "./base.js";
import { appended, indentAt, type Layout, Siblings } from "./lines.js";

/** Where a new entry stands. */
export interface Setting {
  /** The entry beside it, whose style it takes. */
  readonly model: EntrySpan | undefined;
  readonly indent: string;
}

export interface FlatStyle extends Layout {
  /** Matches the keys that no message can have. */
  readonly reserved?: RegExp;
  /** The entry for a message. Its first line has no indent, and its later lines have theirs. */
  entryOf(message: NewMessage, setting: Setting): string;
  /** Adds entries to a file that has none. By default they go to its end. */
  first?(write: (setting: Setting) => string[]): Splice[];
}

export function flatInsert(file: EditedFile, style: FlatStyle): Editor["insert"] {
  const { text } = file.source;
  let siblings: Siblings | undefined;
  return (messages, position) => {
    checkKeys(file, messages, style.reserved);
    siblings ??= new Siblings(
      text,
      style,
      file.catalog.map((entry) => chainOf(entry).at(-1) as Written),
    );
    for (const { key } of messages) if (siblings.has(key)) refuse(file, `It has '${key}' already.`);
    const write = (setting: Setting): string[] => messages.map((message) => style.entryOf(message, setting));
    const place = siblings.placeFor(position);
    if (!place) return style.first?.(write) ?? appended(text, write({ model: undefined, indent: "" }), style);
    const model = place.entry.span;
    return siblings.insert(place, write({ model, indent: indentAt(text, model.start) }));
  };
}
