/** Apple's .strings: `"key" = "text";`, with C comments. */

import type { Located } from "../../findings/place.js";
import type { RawContents, RawMessage, Span } from "../raw.js";
import { entrySpan, type OpenFile, ReadError, textMessage } from "../reader.js";
import { simpleEscapes } from "../toolkit/c-escapes.js";

const token =
  /\s+|\/\*(?<block>[\s\S]*?)(?:\*\/|(?<unclosed>$))|\/\/(?<line>[^\n]*)|"(?<quoted>[^"\\]*(?:\\[\s\S][^"\\]*)*)"|'(?<single>[^'\\]*(?:\\[\s\S][^'\\]*)*)'|(?<word>[\w$./:-]+)|[\s\S]/g;

function unescapeText(text: string, offset: number): string {
  return text.replace(
    /\\(?:[Uu]([\da-fA-F]{1,4})|([0-7]{1,3})|(.))/gs,
    (_, hex?: string, octal?: string, letter = "", index = 0) => {
      if (octal && Number.parseInt(octal, 8) > 127) {
        const advice =
          "To Apple, an octal escape above \\177 is in NeXTSTEP's encoding. Write the character itself.";
        throw new ReadError(advice, offset + index);
      }
      if (hex || octal)
        return String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal ?? "", 8));
      return simpleEscapes.get(letter) ?? letter;
    },
  );
}

export function read({ source, locale }: OpenFile): RawContents {
  if (/^\s*<(\?xml|plist)/.test(source.text))
    throw new ReadError('This is an XML property list. Write each message as "key" = "text";');
  const messages: RawMessage[] = [];
  let brace: number | undefined;
  let note: string | undefined;
  let key: (Located & Span) | undefined;
  let value: Located | undefined;
  let hasEquals = false;
  const refuse = (offset: number): never => {
    const expected = !key
      ? "a key in double quotes"
      : value
        ? "';'"
        : hasEquals
          ? "a text in double quotes"
          : "'='";
    throw new ReadError(
      `Write ${expected} here, as in "key" = "text"; with \\" for a quote inside a text.`,
      offset,
    );
  };

  for (const { 0: piece, index, groups = {} } of source.text.matchAll(token)) {
    const { block, unclosed, line, single, quoted = single, word } = groups;
    if (unclosed !== undefined) throw new ReadError("Add '*/' to close this comment.", index);
    if ((block ?? line) !== undefined) {
      const endsLine = source.text.slice(Math.max(index - 20, 0), index).match(/;[ \t]*$/);
      if (!endsLine) note = (block ?? line)?.trim();
    } else if ((quoted ?? word) !== undefined) {
      const text = word ?? unescapeText(quoted ?? "", index + 1);
      if (!key) key = { text, offset: index, start: index, end: index + piece.length };
      else if (hasEquals && !value) value = { text, offset: word ? index : index + 1 };
      else refuse(index);
    } else if (piece === "=" && key && !hasEquals) hasEquals = true;
    else if (piece === ";" && hasEquals === (value !== undefined)) {
      // A key alone is its own text.
      if (key) {
        const span = entrySpan({ start: key.start, end: index + 1 }, key);
        const comment = note?.replace(/^No comment provided by engineer\.$/, "");
        messages.push(textMessage(source, { ...key, span }, value ?? key, comment));
      }
      [key, value, note, hasEquals] = [undefined, undefined, undefined, false];
    } else if (piece === "{" && !key && brace === undefined && messages.length === 0) brace = index;
    else if (piece === "}" && !key && brace !== undefined) brace = undefined;
    else if (piece.trim()) refuse(index);
  }
  if (key) refuse(source.text.trimEnd().length);
  if (brace !== undefined) throw new ReadError("Add '}' to close this dictionary.", brace);
  return { catalogs: [{ locale, messages }], usual: "apple-printf", isFixed: true };
}
