/** Puts new entries among others, with the commas, line breaks and blank lines that `cuts` takes out again. */
import { lineStartOf, type Splice } from "../../../common/splice.js";
import type { Position } from "../../editor.js";
import type { Span } from "../../raw.js";
import type { Written } from "../../written.js";
import { isBracketed, nextToken } from "./cut.js";

/** What stands between the entries of a file format. */
export interface Layout {
  /** Matches one comment. Absent if an entry's comments are in its span. */
  readonly comment?: RegExp;
  /** Commas part the entries that stand between brackets. */
  readonly hasCommas?: boolean;
  /** Blank lines part the entries, unless a file shows otherwise. */
  readonly isSpaced?: boolean;
  /** Where an entry really ends, if the blank lines after its span can be part of its text. */
  endOf?(text: string, span: Span): number;
}

export const cComment = /\/\/[^\n]*|\/\*(?:(?!\*\/)[\s\S])*\*\//;

export const insertAt = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

const columnAt = (text: string, offset: number): string => text.slice(lineStartOf(text, offset), offset);

/** What the line of `offset` starts with, as space. The dash of a list item counts as space. */
export const indentAt = (text: string, offset: number): string =>
  (/^[\s-]*/.exec(columnAt(text, offset))?.[0] ?? "").replaceAll("-", " ");

export const isInline = (text: string, { start }: Span): boolean => !/^[\s-]*$/.test(columnAt(text, start));

/** The indent of the first indented line from `offset` on. */
export const indentUnit = (text: string, offset = 0): string =>
  /^[ \t]+(?=[^\s*])/m.exec(text.slice(offset))?.[0] ?? "  ";

export function matchAt(pattern: string, text: string, offset: number): string | undefined {
  const sticky = new RegExp(pattern, "y");
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}

/** Adds entries to a file that has none, after whatever else it holds. */
export function appended(text: string, entries: readonly string[], { isSpaced }: Layout): Splice[] {
  // A comment right above an entry would become its note.
  const blank = text.trim() && !text.endsWith("\n\n") ? "\n" : "";
  const added = entries.join(isSpaced ? "\n\n" : "\n");
  return [insertAt(text.length, /[^\n]$/.test(text) ? `\n\n${added}` : `${blank}${added}\n`)];
}

/** Fills the brackets or the element that closes at `close`. `write` gives the entries for an indent. */
export function filled(text: string, close: number, write: (indent: string) => string): Splice[] {
  const outer = indentAt(text, close);
  const indent = outer + indentUnit(text);
  if (!columnAt(text, close).trim()) return [insertAt(close - outer.length, `${indent}${write(indent)}\n`)];
  const start = text.slice(0, close).trimEnd().length;
  return [{ start, end: close, text: `\n${indent}${write(indent)}\n${outer}` }];
}

/** The entries of one object, or of a file that has no objects. */
export class Siblings {
  /** In the order of the file. */
  readonly members: readonly Written[];
  private readonly indexes: ReadonlyMap<number, number>;
  private readonly keys: ReadonlySet<string>;
  private readonly isSpaced: boolean;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
    members: readonly Written[],
  ) {
    this.members = [...new Map(members.map((one) => [one.span.start, one])).values()].sort(
      (a, b) => a.span.start - b.span.start,
    );
    this.indexes = new Map(this.members.map(({ span }, index) => [span.start, index]));
    this.keys = new Set(members.map(({ key }) => key));
    const gaps = this.members.flatMap(({ key, span }, index) => {
      const next = this.members[index + 1];
      return next && next.key !== key ? /\n[ \t]*\n/.test(text.slice(span.end, next.span.start)) : [];
    });
    this.isSpaced = gaps.length > 0 ? gaps.filter(Boolean).length * 2 > gaps.length : !!layout.isSpaced;
  }

  has(key: string): boolean {
    return this.keys.has(key);
  }

  /** The place beside the sibling that is or holds the given entry, and else after the last one. */
  placeFor(position: Position | undefined): Position | undefined {
    for (let entry = position?.entry; position && entry; entry = entry.holder) {
      let index = this.indexes.get(entry.span.start);
      if (index === undefined || this.members[index]?.source.path !== entry.source.path) continue;
      // The entries of one message, such as ARB's text and its metadata, stay together.
      const step = position.side === "after" ? 1 : -1;
      while (this.members[index + step]?.key === entry.key) index += step;
      return { side: position.side, entry: this.members[index] as Written };
    }
    const last = this.members.at(-1);
    return last && { side: "after", entry: last };
  }

  /** The later lines of each entry are indented already. `space` follows a comma within a line. */
  insert({ side, entry }: Position, entries: readonly string[], space = " "): Splice[] {
    return side === "after"
      ? this.after(entry.span, entries, space, this.isSpaced, [])
      : this.before(entry, entries, space);
  }

  /** `removed` are cuts of the same edit, which may take the comma after `span`. */
  after(
    span: Span,
    entries: readonly string[],
    space: string,
    isSpaced: boolean,
    removed: readonly Splice[],
  ): Splice[] {
    const { text, layout } = this;
    const comma = this.commaFor(span);
    const end = layout.endOf?.(text, span) ?? span.end;
    const rest = matchAt(`[ \\t]*,?(?:[ \\t]|${layout.comment?.source ?? "(?!)"})*(?=\\n|$)`, text, end);
    if (rest === undefined) {
      const gap = comma ? comma + space : matchAt("[ \\t]*", text, end);
      return [insertAt(end, entries.map((entry) => gap + entry).join(""))];
    }
    const lineEnd = end + rest.length;
    const blank = isSpaced && end === span.end && matchAt("\\n\\n|\\n?$", text, lineEnd) !== undefined;
    const next = nextToken(text, end);
    const hasComma =
      comma && text[next] === "," && !removed.some((cut) => cut.start <= next && next < cut.end);
    const start = (blank ? "\n" : "") + indentAt(text, span.start);
    const lines = entries.map((entry) => start + entry).join(`${comma}\n`) + (hasComma ? comma : "");
    return [
      ...(comma && !hasComma ? [insertAt(end, comma)] : []),
      lineEnd < text.length ? insertAt(lineEnd + 1, `${lines}\n`) : insertAt(lineEnd, `\n${lines}`),
    ];
  }

  private before({ span, holder }: Written, entries: readonly string[], space: string): Splice[] {
    const { text } = this;
    const comma = this.commaFor(span);
    const indent = indentAt(text, span.start);
    if (columnAt(text, span.start).trim()) {
      const inLine = comma ? comma + space : /[ \t]*$/.exec(columnAt(text, span.start).slice(-80))?.[0];
      const gap = isInline(text, span) ? inLine : `\n${indent}`;
      return [insertAt(span.start, entries.map((entry) => entry + gap).join(""))];
    }
    const previous = this.members[(this.indexes.get(span.start) ?? 0) - 1];
    const top = this.topOf(span, previous?.span.end ?? Math.min(holder?.span.keyEnd ?? 0, span.start));
    const blank = this.isSpaced && (top === 0 || text.startsWith("\n\n", top - 2)) ? "\n" : "";
    return [insertAt(top, entries.map((entry) => `${indent}${entry}${comma}\n${blank}`).join(""))];
  }

  /** The start of an entry's line, or of the comments right above it, which are about it. None is before `floor`. */
  private topOf(span: Span, floor: number): number {
    const { text, layout } = this;
    let top = lineStartOf(text, span.start);
    const comments = layout.comment
      ? [...text.slice(floor, top).matchAll(new RegExp(layout.comment, "g"))]
      : [];
    for (const { 0: comment, index } of comments.reverse()) {
      const start = floor + index;
      if (columnAt(text, start).trim() || !/^[ \t]*\n$/.test(text.slice(start + comment.length, top))) break;
      top = lineStartOf(text, start);
    }
    return top;
  }

  private commaFor(span: Span): string {
    return this.layout.hasCommas && isBracketed(this.text, span) ? "," : "";
  }
}
