/** How a file format spells a key, and the spellings that several share. */
import { simpleEscapes } from "../../toolkit/c-escapes.js";

/** `"`, `'`, or nothing. */
export type Quote = string;

export interface Spelling {
  /** Splits what is between the quotes into characters, escapes, and layout that stands for nothing. */
  tokens(quote: Quote): RegExp;
  /** What a token stands for. */
  read(token: string, quote: Quote): string;
  /** With `isPlain` false, the character is one that the file writes as an escape. */
  write(character: string, quote: Quote, isPlain: boolean): string;
  /** Absent if keys are always quoted, or never. */
  readonly needsQuotes?: (key: string, delimiter: string) => boolean;
  /** Whether a key may start with a quote that is not part of it. */
  readonly hasQuotes: boolean;
  /** Keys have quotes that they do not need, unless the file's other keys go without. */
  readonly prefersQuotes?: boolean;
  /** A text may stand in either kind of quotes, so a key that needs some takes the kind that the texts have. */
  readonly quotesLikeTexts?: boolean;
  /** A file that is all ASCII is kept so, even if it has no escape yet. */
  readonly prefersAscii?: boolean;
}

const cToken = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\n[ \t]*|[\s\S])|[\s\S]/giu;

export function readC(token: string): string {
  if (token[0] !== "\\") return token;
  const [, hex] = /^\\[ux]\{?([\da-f]+)/i.exec(token) ?? [];
  if (hex) return String.fromCodePoint(Number.parseInt(hex, 16));
  return token[1] === "\n" ? "" : (simpleEscapes.get(token.slice(1)) ?? token.slice(1));
}

const byLetter: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

/** `letter` starts the escape of a UTF-16 code, as the `u` of `\u00e9` does. With none, there is no such escape. */
export const cWriter =
  (letter: string): Spelling["write"] =>
  (character, quote, isPlain) => {
    if (character === quote) return `\\${quote}`;
    const asCodes = (): string =>
      character.replace(
        /[\s\S]/g,
        (unit) => `\\${letter}${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
    return byLetter[character] ?? (letter && (!isPlain || character < " ") ? asCodes() : character);
  };

/** In quotes, with C's escapes, as in JSON. */
export const cString: Spelling = { tokens: () => cToken, read: readC, write: cWriter("u"), hasQuotes: true };

/** With no quotes and no escapes. */
export const verbatim: Spelling = {
  tokens: () => /[\s\S]/gu,
  read: (token) => token,
  write: (character) => character,
  hasQuotes: false,
};
