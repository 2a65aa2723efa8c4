/** Finds where code ends in markup by asking the parser, as strings, comments and regular expressions can hold anything. */

/** How many candidates are tried past the one that is likely to be the end. */
const triesPastLikely = 20;

/** What a call of the parser costs besides its text, in characters. */
const costOfTry = 100;

/** Failed tries parse the same text again and again, so a file has a budget for them that is linear in its length. */
export class EndFinder {
  private budget: number;
  private pairs: Map<number, number> | undefined;

  constructor(private readonly text: string) {
    this.budget = 500_000 + 4 * text.length;
  }

  /** The first of the ends that `next` gives with which the code from `start` fits, or nothing if none is found. */
  firstFit(
    start: number,
    likely: number,
    next: (from: number) => number,
    fits: (code: string) => boolean,
  ): number | undefined {
    let triesLeft = triesPastLikely;
    for (let from = start; this.budget > 0 && triesLeft > 0; ) {
      const end = next(from);
      this.budget -= (end < 0 ? this.text.length : end) - from;
      if (end < 0) break;
      if (fits(this.text.slice(start, end))) return end;
      this.budget -= end - start + costOfTry;
      if (end > likely) triesLeft--;
      from = end + 1;
    }
    return undefined;
  }

  /** The offset of the brace that closes the one at `open`: the first that fits, or else the one that balances it. */
  closingBrace(open: number, fits: (inside: string) => boolean): number | undefined {
    this.pairs ??= balancedPairs(this.text);
    const balanced = this.pairs.get(open);
    return (
      this.firstFit(open + 1, balanced ?? open, (from) => this.text.indexOf("}", from), fits) ?? balanced
    );
  }

  /** Where the code after a brace that is never closed is taken to end: at the next brace. */
  nextBrace(open: number): number {
    const next = this.text.indexOf("{", open + 1);
    return next < 0 ? this.text.length : next;
  }
}

function balancedPairs(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else if (open.length > 0) pairs.set(open.pop() as number, index);
  }
  return pairs;
}
