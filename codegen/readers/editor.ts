/** What an editor is given, and what it does for one file. An editor writes nothing: it gives splices, or refuses. */
import type { Splice } from "../common/splice.js";
import type { SourceText } from "../findings/place.js";
import type { EntrySpan, Holder, Span } from "./raw.js";
import type { Written } from "./written.js";

export interface EditedFile {
  readonly source: SourceText;
  /** The entries of the catalog that is edited. A module's catalog may have some in other files. */
  readonly catalog: readonly Written[];
  /** Whether the file's encoding has these characters. */
  canHold(text: string): boolean;
}

export interface NewMessage {
  readonly key: string;
  /** As the reader is to give it back. */
  readonly text: string;
  /** The text that it was translated from, for a file format that writes both. */
  readonly original?: string | undefined;
  /** Whether the dots in its key make objects. By default they do if the catalog has objects. */
  readonly isNested?: boolean | undefined;
}

/** A place beside an entry of the catalog. */
export interface Position {
  readonly side: "before" | "after";
  readonly entry: Written;
}

/** An entry that goes to another object, under a new key. */
export interface MovedEntry {
  readonly written: Written;
  readonly key: string;
  /** What follows its key, with the edit's other changes made. */
  readonly tail: string;
}

export interface Editor {
  /** What the entry itself spells of its key. */
  readKey(span: EntrySpan): string;
  /** Makes the entry spell `key` instead. */
  writeKey(span: EntrySpan, key: string): Splice;
  /** A text as it stands between these quotes. */
  escape(text: string, quote: string): string;
  /** Takes entries out, with the commas and the line breaks that were theirs. */
  cut(spans: readonly Span[]): Splice[];
  /** What to cut for an entry, if that is more than its span. */
  extentOf?(span: EntrySpan): Span;
  /** What to cut of a holder that has only `rest` left after its key, if it cannot stay so. */
  leftoverOf?(span: EntrySpan, rest: string): Span | undefined;
  /**
   * Adds the messages in their order. With no `position` they go last, or into a file that has no entries. A key that
   * belongs in another object than `position` goes last there. Keys that need the same new object must come in one call.
   */
  insert(messages: readonly NewMessage[], position?: Position): Splice[];
  /** Puts entries in `holder`, or at the top, and cuts `gone`. Gives `undefined` if they cannot go there. */
  move?(
    entries: readonly MovedEntry[],
    holder: Holder | undefined,
    gone: readonly Span[],
  ): Splice[] | undefined;
}
