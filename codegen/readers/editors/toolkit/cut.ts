/** Takes entries out of a text, with the commas and the line breaks that were theirs. Comments stay. */
import { inOrder, lineStartOf, type Splice } from "../../../common/splice.js";
import type { Span } from "../../raw.js";

const gap = /(?:\s|\/\*[\s\S]*?\*\/|(?:\/\/|#)[^\n]*)*/y;

/** The offset of what follows the space and the comments at `offset`. */
export function nextToken(text: string, offset: number): number {
  gap.lastIndex = offset;
  gap.test(text);
  return gap.lastIndex;
}

/** Whether the entry stands between brackets, where commas part it from others. */
export const isBracketed = (text: string, { end }: Span): boolean =>
  /[,\]}]/.test(text.charAt(nextToken(text, end)));

/** Whether the line up to `offset` leaves no comment and no quoted text open. */
function isInCode(text: string, offset: number): boolean {
  const before = text
    .slice(lineStartOf(text, offset), offset)
    .replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?\*\//gs, "");
  return !/\/\/|(^|\s)#|["'`]/.test(before.replace(/^.*[`"'](?=[\s\w\]})]*$)/s, ""));
}

function commaBefore(text: string, offset: number): number | undefined {
  // A comment can be told only from its start, so each comma before is tried for one that leads here.
  for (let at = text.lastIndexOf(",", offset - 1), tries = 0; at >= 0 && tries < 100; tries++) {
    // A comma on the entry's own line is in no line comment, which spares reading a line that may be the whole file.
    if (nextToken(text, at + 1) === offset && (!text.slice(at, offset).includes("\n") || isInCode(text, at)))
      return at;
    at = at > 0 ? text.lastIndexOf(",", at - 1) : -1;
  }
  return undefined;
}

function commasOf(text: string, spans: readonly Span[]): Span[] {
  const taken = new Set<number>();
  for (const span of spans.filter((one) => isBracketed(text, one)).sort((a, b) => b.start - a.start)) {
    const after = nextToken(text, span.end);
    const comma = text[after] === "," && !taken.has(after) ? after : commaBefore(text, span.start);
    if (comma !== undefined) taken.add(comma);
  }
  return [...taken].map((start) => ({ start, end: start + 1 }));
}

/** Joins the spans that only `between` parts. */
function joined(text: string, spans: readonly Span[], between: RegExp): Span[] {
  const result: Span[] = [];
  for (const span of inOrder(spans.map((one) => ({ ...one, text: "" })))) {
    const last = result.at(-1);
    if (last && between.test(text.slice(last.end, span.start)))
      result[result.length - 1] = { ...last, end: span.end };
    else result.push(span);
  }
  return result;
}

const startsLine = (text: string, offset: number): boolean => offset === 0 || text[offset - 1] === "\n";

function withItsSpace(text: string, { start, end }: Span): Span {
  const isSpace = (offset: number): boolean => /[^\S\n]/.test(text.charAt(offset));
  let [from, to] = [start, end];
  while (isSpace(from - 1)) from--;
  while (isSpace(to)) to++;
  const endsLine = to === text.length || text[to] === "\n";
  if (startsLine(text, from) && endsLine) return { start: from, end: Math.min(to + 1, text.length) };
  if (text[start] === ",") return { start, end };
  return endsLine ? { start: from, end } : { start, end: to };
}

/** Entries that blank lines part keep one between them, and a file that had no last line break gets none. */
function withItsBreak(text: string, { start, end }: Span): Span {
  const blankBefore = text[start - 1] === "\n" && (start === 1 || text[start - 2] === "\n");
  if (end < text.length)
    return {
      start,
      end: text[end - 1] === "\n" && text[end] === "\n" && (blankBefore || start === 0) ? end + 1 : end,
    };
  return { start: Math.max(start - Number(blankBefore) - Number(!text.endsWith("\n")), 0), end };
}

export function cuts(text: string, spans: readonly Span[], hasCommas: boolean): Splice[] {
  const outermost = joined(text, spans, /(?!)/);
  const inLines = joined(text, [...outermost, ...(hasCommas ? commasOf(text, outermost) : [])], /^[ \t]*$/);
  const lines = joined(
    text,
    inLines.map((span) => withItsSpace(text, span)),
    /^$/,
  );
  const wholeLines = (span: Span): boolean =>
    startsLine(text, span.start) && (text[span.end - 1] === "\n" || span.end === text.length);
  return [
    ...joined(text, lines.filter(wholeLines), /^\n*$/).map((span) => withItsBreak(text, span)),
    ...lines.filter((span) => !wholeLines(span)),
  ].map((span) => ({ ...span, text: "" }));
}
