/** Java's .properties. */
import { Comment, Pair, parseLines } from "dot-properties";
import type { RawContents, RawMessage } from "./raw.js";
import { entrySpan, type OpenFile, ReadError, textMessage } from "./reader.js";

const brokenContinuation =
  "Remove the space after the \\ that ends this line. With it, the next line is read as a key of its own";

/**
 * The offset of a backslash that was meant to continue the entry, and escapes a space instead. `name=Name:\ ` is also
 * how a text keeps its last space, so the next line must not look like an entry.
 */
function strayBackslash(text: string, start: number, end: number): number | undefined {
  const [, slashes = "", spaces = ""] = /(?<!\\)(\\+)([ \t\f]+)$/.exec(text.slice(start, end)) ?? [];
  if (slashes.length % 2 === 0) return undefined;
  const nextLine = /\n([ \t\f]*)([^\s#!].*)/y;
  nextLine.lastIndex = end;
  const [, indent = "", next] = nextLine.exec(text) ?? [];
  if (next === undefined) return undefined;
  const isIndented = indent.length > start - (text.lastIndexOf("\n", start) + 1);
  const isEntry = /^(?:\\.|[^\s\\=:{<])+\s*[=:]/.test(next);
  return isIndented || !isEntry ? end - spaces.length - 1 : undefined;
}

export function read(file: OpenFile): RawContents {
  const { source, locale } = file;
  const messages: RawMessage[] = [];
  let comments: string[] = [];
  for (const line of parseLines(source.text, true)) {
    if (line instanceof Pair) {
      const [start, keyEnd = start, valueStart = start, end = start] = line.range;
      // The library lets a short \u through, which Java refuses.
      const escapes = source.text.slice(start, end).matchAll(/\\(?:(u)(?![\da-fA-F]{4})|.)/g);
      const malformed = [...escapes].find(([, letter]) => letter);
      if (malformed) {
        throw new ReadError(
          "Write four hexadecimal digits after \\u, or a backslash as \\\\.",
          start + malformed.index,
        );
      }
      const text = { text: line.value, offset: Math.min(valueStart, source.text.length) };
      const span = entrySpan({ start, end: Math.min(end, source.text.length) }, { start, end: keyEnd });
      const key = { text: line.key, offset: start, span };
      const message = textMessage(source, key, text, comments.join("\n").trim());
      const stray = strayBackslash(source.text, start, span.end);
      if (stray !== undefined) file.warn("unsupported-construct", `${brokenContinuation}.`, stray, line.key);
      messages.push(stray === undefined ? message : { ...message, likelyCause: brokenContinuation });
    }
    if (line instanceof Comment) comments.push(line.comment.replace(/^[#!]+\s*/, ""));
    else comments = [];
  }
  return { catalogs: [{ locale, messages }], usual: "java" };
}
