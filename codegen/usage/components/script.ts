/** The code of a component as one script that the compiler can read, with the way back to each piece's place. */
import { ts } from "ts-morph";

interface Piece {
  readonly position: number;
  readonly offset: number;
  readonly isGuess: boolean;
  readonly quote?: string | undefined;
}

/** A stretch of the component: its text, and where that starts. */
export type Stretch = readonly [text: string, offset: number];

/** `__use` takes `unknown`, so a bundle that is handed to another component counts as out of sight. */
const prelude = `export {};
declare function __use(...values: unknown[]): void;
declare function __each<Item>(list: Iterable<Item> | ArrayLike<Item>, body: (item: Item, ...rest: any[]) => void): void;
declare function __scope(body: (...values: any[]) => void): void;
`;

const chain =
  /(?<![\w$.])[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*|\[(?:"[^"\\\n]*"|'[^'\\\n]*')\])*(\(\s*(?:"[^"\\\n]*"|'[^'\\\n]*'))?/g;

export class Script {
  text = prelude;
  /** The quote of the attribute that is being written. */
  quote: string | undefined;
  private readonly pieces: Piece[] = [];

  constructor(readonly extension: ".ts" | ".tsx") {}

  parses(code: string): boolean {
    const file = ts.createSourceFile(`script${this.extension}`, code, ts.ScriptTarget.Latest);
    // The parser's own faults have no public name, short of building a program.
    return (file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length === 0;
  }

  /** A string is glue, and a stretch is the user's. */
  write(parts: readonly (string | Stretch)[], isGuess = false): void {
    for (const part of parts) {
      if (typeof part !== "string")
        this.pieces.push({ position: this.text.length, offset: part[1], isGuess, quote: this.quote });
      this.text += typeof part === "string" ? part : part[0];
    }
    this.text += "\n";
  }

  /** Whether the parts parse with `closing` after them. */
  accepts(parts: readonly (string | Stretch)[], closing: string): boolean {
    const code = parts.map((part) => (typeof part === "string" ? part : part[0])).join("");
    return this.parses(`${code}\n${closing}`);
  }

  /** Writes the parts if they parse with `closing` after them, and else guesses. Returns what is left to close. */
  statement(parts: readonly (string | Stretch)[], closing = ""): string {
    const isValid = this.accepts(parts, closing);
    if (isValid) this.write(parts);
    else for (const part of parts) if (typeof part !== "string") this.guess(part);
    return isValid ? closing : "";
  }

  use(expression: Stretch): void {
    if (expression[0].trim()) this.statement(["__use(", expression, "\n);"]);
  }

  /** Takes each chain of names in text that cannot be parsed for code, so that no use in it is missed. */
  guess([text, offset]: Stretch): void {
    for (const { 0: found, 1: call, index } of text.matchAll(chain)) {
      const end = call ? "));" : ");";
      if (this.parses(`__use(${found}${end}`)) this.write(["__use(", [found, offset + index], end], true);
    }
  }

  pieceAt(position: number): Piece {
    return (
      this.pieces.findLast((piece) => piece.position <= position) ?? { position, offset: 0, isGuess: true }
    );
  }
}

/** What a group of a match with indices holds. */
export function stretchOf(match: RegExpMatchArray, group: number | string, from = 0): Stretch | undefined {
  const [start] = (typeof group === "number" ? match.indices?.[group] : match.indices?.groups?.[group]) ?? [];
  const text = typeof group === "number" ? match[group] : match.groups?.[group];
  return start === undefined || text === undefined ? undefined : [text, from + start];
}

export const attributes = `(?:"[^"]*"|'[^']*'|[^"'>])*`;

/** In an attribute's value, `<!--` opens nothing. */
const comment = String.raw`<!--(?<!=\s*(?:"[^"]*|'[^']*))[\s\S]*?-->`;

/** A comment, or a `<script>` or a `<style>` with its content. */
export const rawElement = String.raw`${comment}|<(?<raw>script|style)(?<rawAttributes>\s${attributes})?(?<!/)>(?<content>[\s\S]*?)</\k<raw>\s*>`;

/** How many closing braces are tried for the end of an expression. */
const closersTried = 300;

/** The offset of the brace that closes the one at `open`: the first that `fits`, or else the one that balances it. */
export function closingBrace(text: string, open: number, fits: (inside: string) => boolean): number {
  let balanced: number | undefined;
  let depth = 0;
  let tried = 0;
  for (let at = open; at < text.length && (tried < closersTried || balanced === undefined); at++) {
    if (text[at] === "{") depth++;
    if (text[at] !== "}") continue;
    if (--depth === 0) balanced ??= at;
    if (tried++ < closersTried && fits(text.slice(open + 1, at))) return at;
  }
  return balanced ?? text.length;
}
