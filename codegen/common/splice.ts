/** Changes to a text, by offset. */

interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Splice extends Span {
  readonly text: string;
}

/** In order, with no repeat. One that reaches into the one before it starts where that ends. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  const distinct = new Map(splices.map((one) => [`${one.start} ${one.end} ${one.text}`, one]));
  let reached = 0;
  return [...distinct.values()]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .flatMap((one) => {
      const isSwallowed = one.end <= reached && one.start < one.end;
      const start = Math.max(one.start, reached);
      reached = Math.max(one.end, reached);
      return isSwallowed ? [] : { start, end: reached, text: one.text };
    });
}

/** The part of `text` in `span`, with the splices that lie inside it. */
export function spliced(
  text: string,
  splices: readonly Splice[],
  span: Span = { start: 0, end: text.length },
): string {
  let [result, from] = ["", span.start];
  for (const one of inOrder(splices.filter(({ start, end }) => start >= span.start && end <= span.end))) {
    result += text.slice(from, one.start) + one.text;
    from = one.end;
  }
  return result + text.slice(from, span.end);
}

export const lineStartOf = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
