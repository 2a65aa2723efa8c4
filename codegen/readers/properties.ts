/** Java's .properties. */
import { Comment, Pair, parseLines } from "dot-properties";
import type { RawContents, RawMessage } from "./raw.js";
import { entrySpan, type OpenFile, ReadError, textMessage } from "./reader.js";

export function read({ source, locale }: OpenFile): RawContents {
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
      messages.push(
        textMessage(source, { text: line.key, offset: start, span }, text, comments.join("\n").trim()),
      );
    }
    if (line instanceof Comment) comments.push(line.comment.replace(/^[#!]+\s*/, ""));
    else comments = [];
  }
  return { catalogs: [{ locale, messages }], usual: "java" };
}
