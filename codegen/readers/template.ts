/** A text, Markdown, HTML or Handlebars file that is one message. */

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
  const isHandlebars = /\.(hbs|handlebars)$/i.test(source.path);
  // Handlebars escapes every file, so only one that says it is text is not taken for HTML.
  const isHtml = isHandlebars ? !/\.(te?xt|md)\.\w+$/i.test(key) : /\.html?$/i.test(source.path);
  // Editors add and drop the last line break unasked, and a subject line must not have one. Handlebars keeps it.
  const text = isHandlebars ? source.text : source.text.replace(/\n$/, "");
  const content = rawText({ text, offset: 0 }, { name: "template", isHtml, isHandlebars });
  return { catalogs: [{ locale, messages: [{ ...head, ...content }] }] };
}
