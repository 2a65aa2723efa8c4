/** The code of a component as one script that TypeScript can read, with the way back to each piece's place. */
import { ts } from "ts-morph";
import { syntaxErrorsIn } from "../code/nodes.js";

interface Piece {
  readonly position: number;
  readonly offset: number;
  readonly isGuess: boolean;
  readonly quote?: string | undefined;
}

/** A stretch of the component: its text, and where that starts. */
export type Stretch = readonly [text: string, offset: number];

/** A string is glue, and a stretch is the user's. */
export type Part = string | Stretch;

export const slice = (text: string, start: number, end: number): Stretch => [text.slice(start, end), start];

/**
 * `__use` takes `unknown`, so a bundle that is handed to another component counts as out of sight. `__each` also takes
 * a list in a `value`, as a template of Vue unwraps a ref.
 */
const prelude = `export {};
declare function __use(...values: unknown[]): void;
declare function __each<Item>(list: Iterable<Item> | ArrayLike<Item> | null | undefined, body: (item: Item, ...rest: any[]) => void): void;
declare function __each<Item>(list: { readonly value: Iterable<Item> | null | undefined }, body: (item: Item, ...rest: any[]) => void): void;
declare function __scope(body: (...values: any[]) => void): void;
`;

const name = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
/** A string with an escape or an HTML entity has another value than it shows, so a chain ends before it. */
const plainString = String.raw`(?:"[^"\\&\n]*"|'[^'\\&\n]*')`;
/**
 * A name and its members. The group has the first argument of a call if that is one whole string: `t("a", b)`, and not
 * `t("a" + b)`. The search goes on inside that string, as pug writes code in one: `+if("m.a()")`.
 */
const chain = new RegExp(
  String.raw`(?<![\p{ID_Continue}$]|(?<!\.\.)\.)${name}(?:\??\.${name}|\[${plainString}\])*(?=(\(\s*${plainString})\s*[,)]|)`,
  "gu",
);

/** TypeScript's parser recurses, so thousands of unclosed blocks would overflow its stack. */
const maxDepth = 100;

export class Script {
  text: string = prelude;
  /** The quote of the attribute that is being written. */
  quote: string | undefined;
  /** The stretches that may name a key and are not in the script as code. */
  readonly texts: Stretch[] = [];
  private readonly pieces: Piece[] = [];
  private depth = 0;

  constructor(readonly extension: ".ts" | ".tsx") {}

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  parses(code: string): boolean {
    try {
      // The script is a module, in which `await` is a keyword.
      const file = ts.createSourceFile(
        `script${this.extension}`,
        `export {};${code}`,
        ts.ScriptTarget.Latest,
      );
      return syntaxErrorsIn(file) === 0;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  write(parts: readonly Part[], isGuess = false): void {
    for (const part of parts) {
      if (typeof part !== "string")
        this.pieces.push({ position: this.text.length, offset: part[1], isGuess, quote: this.quote });
      this.text += typeof part === "string" ? part : part[0];
    }
    this.text += "\n";
  }

  /** Whether the parts parse with `closing` after them. */
  accepts(parts: readonly Part[], closing = ""): boolean {
    const code = parts.map((part) => (typeof part === "string" ? part : part[0])).join("");
    return this.parses(`${code}\n${closing}`);
  }

  /** Writes the parts if they parse with `closing` after them, and else gives them up. Returns what to pass to `close`. */
  statement(parts: readonly Part[], closing = ""): string {
    if ((closing && this.depth >= maxDepth) || !this.accepts(parts, closing)) {
      for (const part of parts) if (typeof part !== "string") this.giveUp(part);
      return "";
    }
    this.write(parts);
    if (closing) this.depth++;
    return closing;
  }

  /** Ends the scope that a `statement` opened, if it opened one. */
  close(closing: string): void {
    if (!closing) return;
    this.depth--;
    this.write([closing]);
  }

  use(expression: Stretch): void {
    if (expression[0].trim()) this.statement(["__use(", expression, "\n);"]);
  }

  /** Takes each chain of names in text that cannot be parsed for code, so that no use in it is missed. */
  guess([text, offset]: Stretch): void {
    for (const { 0: names, 1: call = "", index } of text.matchAll(chain)) {
      const [found, end] = [names + call, call ? "));" : ");"];
      if (this.parses(`__use(${found}${end}`)) this.write(["__use(", [found, offset + index], end], true);
    }
  }

  /** Declares a stretch of code as not understood: it is guessed at, and left to the text search. */
  giveUp(code: Stretch): void {
    this.texts.push(code);
    this.guess(code);
  }

  /** Leaves static text to the text search, also as `decoded` if it has HTML entities. */
  addText(text: Stretch, decoded: string = text[0]): void {
    if (!text[0].trim()) return;
    this.texts.push(text);
    if (text[0].includes("&") && decoded.trim() !== text[0].trim()) this.texts.push([decoded, text[1]]);
  }

  /** The last piece that starts at or before the position. */
  pieceAt(position: number): Piece {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.pieces[middle] as Piece).position <= position) low = middle + 1;
      else high = middle;
    }
    return this.pieces[low - 1] ?? { position, offset: 0, isGuess: true };
  }
}
