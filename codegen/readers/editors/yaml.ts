/** Edits YAML, in blocks and between braces. */
import { knownLocale } from "../../common/locale-names.js";
import type { Splice } from "../../common/splice.js";
import type { EditedFile, Editor } from "../editor.js";
import type { Span } from "../raw.js";
import { refuse } from "./toolkit/base.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { insertAt, matchAt } from "./toolkit/lines.js";
import { blockShape, nestedEditor, type Shape } from "./toolkit/nested.js";
import { cString, type Quote, readC, type Spelling } from "./toolkit/spelling.js";

/** Matches a character that YAML takes only as an escape. */
const unprintable = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

const needsQuotes = (text: string): boolean =>
  /^[-?:,[\]{}#&*!|>'"%@`\s]|[\s:]$|: | #|\p{Cc}|^<<$/u.test(text);

const doubleQuotedToken = /\\(?:U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\n[ \t]*|[\s\S])|[\s\S]/gu;

const spelling: Spelling = {
  tokens: (quote) => (quote === '"' ? doubleQuotedToken : quote ? /''|[\s\S]/gu : /^:\w|[\s\S]/gu),
  read: (token, quote) => (quote === '"' ? readC(token) : token.replace(/^(:(?=\w)|'(?='))/, "")),
  write(character, quote, isPlain) {
    if (quote !== '"') return character === quote ? "''" : character;
    // libyaml refuses a surrogate pair that is written as two escapes.
    if (!isPlain && character.length > 1)
      return `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
    return cString.write(character, quote, isPlain && !unprintable.test(character));
  },
  needsQuotes,
  hasQuotes: true,
  quotesLikeTexts: true,
};

/** Ruby and Python read these as booleans or as nothing, unless they are quoted. */
const keyword = /^(y|n|yes|no|on|off|true|false|null)$/i;

/** Ruby and Python read these as numbers, dates or times. */
const numeric = /^\d[\w.,:+-]*( [\d:.+ Z-]+)?$/;

const comment = /#[^\n]*/;

/** A block that starts with `|+` or `>+` keeps the blank lines after it. */
function endOf(text: string, { start, end }: Span): number {
  const keepsBlanks = /\s[|>]\d?\+\d?[ \t]*(#.*)?\n/.test(text.slice(start, end));
  return end + (keepsBlanks ? (matchAt("\\s*(?=\\n)", text, end)?.length ?? 0) : 0);
}

/** A file with no messages may still have comments, a locale as its root, and `{}`. */
function first(file: EditedFile, write: (shape: Shape) => string[]): Splice[] {
  const { text } = file.source;
  const bare = text.replace(/#[^\n]*|^---/gm, (piece) => " ".repeat(piece.length));
  const [whole, root] = /^\s*(?:["']?([\w-]+)["']?:\s*)?(?:\{\s*\}\s*)?$/.exec(bare) ?? [];
  if (whole === undefined || (root && !knownLocale(root)))
    return refuse(file, "It has no mapping for this locale's messages. Add the first one by hand.");
  const indent = root ? "  " : "";
  const lines = indent + write(blockShape(indent, "  ", false)).join(`\n${indent}`);
  const braces = /^\{\s*\}\n?|[ \t]*\{\s*\}/m.exec(bare);
  const emptied = braces ? [{ start: braces.index, end: braces.index + braces[0].length, text: "" }] : [];
  const isOpen = /[^\n]$/.test(text) && text !== braces?.[0];
  return [...emptied, insertAt(text.length, isOpen ? `\n${lines}` : `${lines}\n`)];
}

export function edit(file: EditedFile): Editor {
  const { text } = file.source;
  const keys = new KeyWriter(file, spelling);

  function scalarOf(value: string, liked: Quote, isBare: boolean, { hasBraces }: Shape): string {
    if (unprintable.test(value) || !keys.isPlain(value)) return keys.quoted(value, '"');
    const canBeBare =
      isBare &&
      /^[\p{L}\p{N}_]/u.test(value) &&
      !needsQuotes(value) &&
      !keyword.test(value) &&
      !(hasBraces && /[,[\]{}'"#/`]/.test(value));
    return keys.quoted(value, liked || (canBeBare ? "" : '"'));
  }

  return {
    ...nestedEditor(file, keys, {
      comment,
      hasCommas: true,
      endOf,
      reserved: /^\$schema$|(^|\.)<<\./,
      nameOf: (name, shape) => scalarOf(name, keys.quoteForNew(name), true, shape),
      textOf(message, shape) {
        const liked = shape.model && matchAt(`\\s*:\\s*["']`, text, shape.model.keyEnd)?.at(-1);
        return scalarOf(message, liked ?? "", !numeric.test(message), shape);
      },
      first: (write) => first(file, write),
    }),
    writeKey(span, key) {
      const { keyStart: start, keyEnd: end } = span;
      // Ruby writes a symbol with a colon before it.
      const symbol = /^:\w/.test(text.slice(start, end)) && /^\w[\w.]*$/.test(key) ? ":" : "";
      return { start, end, text: symbol + keys.respell(text.slice(start + symbol.length, end), key, span) };
    },
    // An item of a list starts at its dash.
    extentOf({ start, end, keyStart, keyEnd }) {
      const dash = keyStart === keyEnd && /-\s+$/.exec(text.slice(Math.max(start - 200, 0), start));
      return { start: dash ? start - dash[0].length : start, end };
    },
    // To YAML, a key with only comments under it is a blank message.
    leftoverOf: ({ start, keyStart, keyEnd }, rest) =>
      keyStart < keyEnd && /^:\s*$/.test(rest.replace(/#.*/g, "")) ? { start, end: keyEnd + 1 } : undefined,
  };
}
