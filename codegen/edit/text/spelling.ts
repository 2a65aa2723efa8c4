/** How each file format spells a key. */
import { extname } from "node:path";
import { simpleEscapes } from "../../readers/toolkit/c-escapes.js";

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
  /** Whether commas part the entries between brackets. */
  readonly hasCommas: boolean;
}

const cToken = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\n[ \t]*|[\s\S])|[\s\S]/giu;

function readC(token: string): string {
  if (token[0] !== "\\") return token;
  const [, hex] = /^\\[ux]\{?([\da-f]+)/i.exec(token) ?? [];
  if (hex) return String.fromCodePoint(Number.parseInt(hex, 16));
  return token[1] === "\n" ? "" : (simpleEscapes.get(token.slice(1)) ?? token.slice(1));
}

const byLetter: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

const cWriter =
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

const json: Spelling = {
  tokens: () => cToken,
  read: readC,
  write: cWriter("u"),
  hasQuotes: true,
  hasCommas: true,
};

const module: Spelling = {
  ...json,
  needsQuotes: (key) => !/^([\p{L}_$][\p{L}\d_$]*|0|[1-9]\d*)$/u.test(key),
};

const yaml: Spelling = {
  ...json,
  tokens: (quote) => (quote === '"' ? cToken : quote ? /''|[\s\S]/gu : /^:\w|[\s\S]/gu),
  read: (token, quote) => (quote === '"' ? readC(token) : token.replace(/^(:(?=\w)|'(?='))/, "")),
  write: (character, quote, isPlain) =>
    quote === '"' ? json.write(character, quote, isPlain) : character === quote ? "''" : character,
  needsQuotes: (key) => /^[-?:,[\]{}#&*!|>'"%@`\s]|[\s:]$|: | #|\p{Cc}|^<<$/u.test(key),
};

const properties: Spelling = {
  ...json,
  write: (character, _, isPlain) =>
    /[ =:]/.test(character) ? `\\${character}` : json.write(character, "", isPlain),
  hasQuotes: false,
  hasCommas: false,
};

const strings: Spelling = {
  ...json,
  write: cWriter("U"),
  needsQuotes: (key) => !/^[\w$./:-]+$/.test(key),
  hasCommas: false,
};

/** A text may be several quoted lines. */
const po: Spelling = {
  ...json,
  tokens: () => /"\s*"|\\[\s\S]|[\s\S]/gu,
  read: (token) => (token[0] === '"' ? "" : readC(token)),
  write: cWriter(""),
  hasCommas: false,
};

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

const xml: Spelling = {
  tokens: () => /&#?\w+;|[\s\S]/gu,
  read: (token) =>
    token.startsWith("&#")
      ? String.fromCodePoint(Number(`0${token.slice(2, -1)}`))
      : (Object.keys(entities).find((character) => entities[character] === token) ?? token),
  write: (character, quote, isPlain) =>
    /[&<>]/.test(character) || character === quote
      ? (entities[character] as string)
      : isPlain && character >= " "
        ? character
        : `&#${character.codePointAt(0)};`,
  hasQuotes: true,
  hasCommas: false,
};

const csv: Spelling = {
  // The reader trims a key, so space at an end goes with the character beside it.
  tokens: (quote) => (quote ? /(?:^\s+)?(?:""|[\s\S])(?:\s+$)?/gu : /(?:^\s+)?[\s\S](?:\s+$)?/gu),
  read: (token) => (token.trim() || token).replace('""', '"'),
  write: (character, quote) => (character === quote ? '""' : character),
  needsQuotes: (key, delimiter) => /["\n]/.test(key) || key.includes(delimiter),
  hasQuotes: true,
  hasCommas: false,
};

const asItIs: Spelling = {
  tokens: () => /[\s\S]/gu,
  read: (token) => token,
  write: (character) => character,
  hasQuotes: false,
  hasCommas: false,
};

const byExtension: readonly [RegExp, Spelling][] = [
  [/^\.(jsonc?|arb|xcstrings)$/, json],
  [/^\.[cm]?[jt]s$/, module],
  [/^\.ya?ml$/, yaml],
  [/^\.properties$/, properties],
  [/^\.strings$/, strings],
  [/^\.pot?$/, po],
  [/^\.(xml|res[xw]|xlf|xliff|stringsdict)$/, xml],
  [/^\.[ct]sv$/, csv],
];

export const spellingOf = (path: string): Spelling =>
  byExtension.find(([extensions]) => extensions.test(extname(path).toLowerCase()))?.[1] ?? asItIs;

export const isYaml = (path: string): boolean => spellingOf(path) === yaml;
export const isPo = (path: string): boolean => spellingOf(path) === po;
export const isModule = (path: string): boolean => spellingOf(path) === module;
export const isProperties = (path: string): boolean => spellingOf(path) === properties;
