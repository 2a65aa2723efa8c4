/** What a reader is given, and what it builds its answer with. */

import { limits } from "../common/limits.js";
import type { AliasOf } from "../common/locale-names.js";
import type { TemplateTraits } from "../discover/resource-file.js";
import type { FindingCode } from "../findings/finding.js";
import type { Located, SourceText } from "../findings/place.js";
import type { EntrySpan, Holder, RawContents, RawHead, Relation, Span } from "./raw.js";
import type { RawText } from "./raw-content.js";

export interface OpenFile {
  /** Its line breaks are all `\n`. */
  readonly source: SourceText;
  readonly locale: string | undefined;
  /** The key of the message, when the whole file is one. */
  readonly key: string | undefined;
  readonly template?: TemplateTraits | undefined;
  readonly aliasOf: AliasOf;
  /** `source` is this file's, unless it is given. */
  warn(code: FindingCode, message: string, offset: number, key?: string, source?: SourceText): void;
  /** Warns of something that is not read and may hold messages: those under `key`, or with no key, any. */
  omit(advice: string, offset: number, key?: string, source?: SourceText): void;
  /** The file that a module imports by a relative path. */
  imported(specifier: string, importer: SourceText): SourceText | undefined;
}

export type Reader = (file: OpenFile) => RawContents;

/** A fault that ends the reading of a file. */
export class ReadError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
    /** Where `offset` is, if that is in a file that this one imports. */
    readonly source?: SourceText,
  ) {
    super(message);
  }
}

export function checkDepth(depth: number, offset: number): void {
  if (depth > limits.depth) throw new ReadError(`Nest at most ${limits.depth} levels deep.`, offset);
}

/** With no `key`, the entry does not spell one. */
export function entrySpan({ start, end }: Span, key: Span = { start, end: start }): EntrySpan {
  return { start, end, keyStart: key.start, keyEnd: key.end };
}

/** A key, where findings about it point, and the entry that it stands in. */
export interface EntryKey extends Located {
  readonly span: EntrySpan;
  readonly holder?: Holder | undefined;
}

export function holderAt(source: SourceText, { text, span, holder }: EntryKey, isEntry: boolean): Holder {
  return { key: text, source, span, isEntry, holder };
}

export function headAt(source: SourceText, { text, offset, span, holder }: EntryKey, note?: string): RawHead {
  return { key: text, source, keyOffset: offset, spans: [span], holder, note: note || undefined };
}

/** Most messages are made here, so it is written out: a spread takes several times as long. */
export function textMessage(
  source: SourceText,
  key: EntryKey,
  { text, offset }: Located,
  note?: string,
  relation?: Relation,
): RawHead & RawText {
  return {
    kind: "text",
    key: key.text,
    source,
    keyOffset: key.offset,
    spans: [key.span],
    holder: key.holder,
    note: note || undefined,
    relation,
    text,
    offset,
  };
}

/** For a file that turns out to hold something other than messages. */
export function skipFile(file: OpenFile, reason: string): RawContents {
  file.warn("skipped-file", `This file is not read. ${reason}`, 0);
  return { catalogs: [] };
}
