/** A text, Markdown, HTML or Handlebars file that is one message, and has one more for each string of its front matter. */

import { frontMatterOf } from "./front-matter.js";
import type { RawContents, RawMessage } from "./raw.js";
import { rawText } from "./raw-content.js";
import type { OpenFile } from "./reader.js";
import { entrySpan, headAt, holderAt } from "./reader.js";

/** ICU has doubled braces too, as in `other {{name}}`. */
const hasHandlebarsTag = (text: string): boolean =>
  /\{\{[^{}]+\}\}/.test(text) && !/\{\s*\w+\s*,\s*(plural|select)/.test(text);

export function read(file: OpenFile): RawContents {
  const {
    source,
    locale,
    key = "",
    template: { hasFrontMatter, isPlainText, servesAll, mayBeHandlebars } = {},
  } = file;
  const whole = { text: key, offset: 0, span: entrySpan({ start: 0, end: source.text.length }) };
  const { fields = [], end = 0 } =
    (hasFrontMatter && frontMatterOf(file, holderAt(source, whole, true))) || {};
  const isHandlebars = /\.(hbs|handlebars)$/i.test(source.path);
  // Handlebars escapes every file, so only one that says it is text is not taken for HTML.
  const isHtml =
    !isPlainText && (isHandlebars ? !/\.(te?xt|md)\.\w+$/i.test(key) : /\.html?$/i.test(source.path));
  // Editors add and drop the last line break unasked, and a subject line must not have one. Handlebars keeps it.
  const text = isHandlebars ? source.text.slice(end) : source.text.slice(end).replace(/\n$/, "");
  const messages: RawMessage[] = [
    {
      ...headAt(source, whole),
      ...rawText({ text, offset: end }, { name: "template", isHtml, isHandlebars }),
    },
    ...fields.map(([name, value]) => ({
      ...headAt(source, name),
      ...rawText(value, { name: "template", isHtml: false, isHandlebars, isField: true }),
    })),
  ];
  const traits = {
    ...(servesAll && { untranslatable: true }),
    ...(mayBeHandlebars && hasHandlebarsTag(source.text) && { syntax: "handlebars" as const }),
  };
  return { catalogs: [{ locale, messages: messages.map((message) => ({ ...message, ...traits })) }] };
}
