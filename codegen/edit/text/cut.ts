/** Takes entries out of a text, with the commas and the line breaks that were theirs. Comments stay. */
import type { Span } from "../../readers/raw.js";
import { inOrder, lineEndOf, lineStartOf, type Splice } from "./splice.js";

const gap = /(?:\s|\/\*[\s\S]*?\*\/|(?:\/\/|#).*)*/y;

/** The offset of what follows the space and the comments at `offset`. */
export function nextToken(text: string, offset: number): number {
  gap.lastIndex = offset;
  gap.test(text);
  return gap.lastIndex;
}

/** Whether the entry stands between brackets, where commas part it from others. */
export const isBracketed = (text: string, { end }: Span): boolean =>
  /[,\]}]/.test(text.charAt(nextToken(text, end)));

function commaBefore(text: string, offset: number): number | undefined {
  // A comment can be told only from its start, so each comma before is tried for one that leads here.
  for (let at = text.lastIndexOf(",", offset - 1), tries = 0; at >= 0 && tries < 100; tries++) {
    const before = text
      .slice(lineStartOf(text, at), at)
      .replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?\*\//g, "");
    if (
      nextToken(text, at + 1) === offset &&
      !/\/\/|(^|\s)#|["'`]/.test(before.replace(/^.*[`"'](?=[\s\w\]})]*$)/, ""))
    )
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

function withItsSpace(text: string, { start, end }: Span): Span {
  const [lineStart, lineEnd] = [lineStartOf(text, start), lineEndOf(text, end)];
  const [before, after] = [text.slice(lineStart, start), text.slice(end, lineEnd)];
  if (!before.trim() && !after.trim()) return { start: lineStart, end: Math.min(lineEnd + 1, text.length) };
  if (text[start] === ",") return { start, end };
  return after.trim()
    ? { start, end: lineEnd - after.trimStart().length }
    : { start: lineStart + before.trimEnd().length, end };
}

/** Entries that blank lines part keep one between them, and a file that had no last line break gets none. */
function withItsBreak(text: string, { start, end }: Span): Span {
  if (start !== lineStartOf(text, start)) return { start, end };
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
    span.start === lineStartOf(text, span.start) && (text[span.end - 1] === "\n" || span.end === text.length);
  return [
    ...joined(text, lines.filter(wholeLines), /^\n*$/).map((span) => withItsBreak(text, span)),
    ...lines.filter((span) => !wholeLines(span)),
  ].map((span) => ({ ...span, text: "" }));
}
