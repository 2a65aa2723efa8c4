/** A text, Markdown or HTML file that is one message. */

import type { RawContents } from "./raw.js";
import { rawText } from "./raw-content.js";
import type { OpenFile } from "./reader.js";
import { entrySpan, headAt } from "./reader.js";

export function read({ source, locale, key = "" }: OpenFile): RawContents {
  const head = headAt(source, {
    text: key,
    offset: 0,
    span: entrySpan({ start: 0, end: source.text.length }),
  });
  // Editors add and drop the last line break unasked, and a subject line must not have one.
  const text = { text: source.text.replace(/\n$/, ""), offset: 0 };
  const content = rawText(text, /\.html?$/i.test(source.path) ? { name: "html" } : undefined);
  return { catalogs: [{ locale, messages: [{ ...head, ...content }] }] };
}
