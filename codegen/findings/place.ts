/** Places in a file. */

/** A decoded file. */
export interface SourceText {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

/** A text and where it starts in its file. */
export interface Located {
  readonly text: string;
  readonly offset: number;
}

/** What a finding points at. */
export interface Place {
  readonly source: SourceText;
  readonly offset: number;
  readonly key?: string | undefined;
  readonly locale?: string | undefined;
}

const lineStartsBySource = new WeakMap<SourceText, number[]>();

/** The line and column of an offset, both from 1. */
export function positionOf(source: SourceText, offset: number): { line: number; column: number } {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(source.text); ) starts.push(lineEnd.lastIndex);
    lineStartsBySource.set(source, starts);
  }
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/**
 * Where `text[index]` is in the file. Escapes make the file's spelling longer than the text,
 * so this counts occurrences of that character.
 */
export function offsetIn(source: SourceText, { text, offset }: Located, index: number): number {
  if (index === 0 || source.text.startsWith(text.slice(0, index + 1), offset)) return offset + index;
  const character = text.charAt(index);
  const longestEscape = 10;
  const spelling = source.text.slice(offset, offset + (index + 20) * longestEscape);
  let found = -1;
  for (
    let at = text.indexOf(character);
    character && at >= 0 && at <= index;
    at = text.indexOf(character, at + 1)
  ) {
    found = spelling.indexOf(character, found + 1);
    if (found < 0) break;
  }
  return offset + Math.max(found, 0);
}
