/** Edits the object literals of a TypeScript or JavaScript module. */
import type { EditedFile, Editor } from "../editor.js";
import { refuse } from "./toolkit/base.js";
import { bracesLayout, filledObject } from "./toolkit/braces.js";
import { KeyWriter, quoteAround } from "./toolkit/key-writer.js";
import { matchAt } from "./toolkit/lines.js";
import { nestedEditor } from "./toolkit/nested.js";
import { cString, type Spelling } from "./toolkit/spelling.js";

const spelling: Spelling = {
  ...cString,
  needsQuotes: (key) => !/^([\p{L}_$][\p{L}\d_$]*|0|[1-9]\d*)$/u.test(key),
  quotesLikeTexts: true,
};

const emptyObject = /(?:\bdefault|[=(])\s*\{\s*\}/g;

export function edit(file: EditedFile): Editor {
  const { text } = file.source;
  const keys = new KeyWriter(file, spelling);
  return {
    ...nestedEditor(file, keys, {
      ...bracesLayout,
      // In an object literal, this name sets the prototype.
      reserved: /(^|\.)__proto__(\.|$)|^\$schema$/,
      nameOf: (name) => keys.quoted(name, keys.quoteForNew(name) || (keys.isPlain(name) ? "" : '"')),
      textOf(message, { model }) {
        const usual = matchAt(`[^"']*["']`, text, model?.keyEnd ?? 0)?.at(-1) ?? '"';
        return keys.quoted(message, quoteAround(message, usual));
      },
      first(write) {
        const [only, another] = text.matchAll(emptyObject);
        return only && !another
          ? filledObject(text, only.index + only[0].length - 1, write)
          : refuse(file, "It has no one object for the messages. Write 'export default {}' in it.");
      },
    }),
    writeKey(span, key) {
      const { start, end, text: written } = keys.rewrite(span, key);
      // The shorthand `{ title }` names a constant too.
      if (start === span.start && end === span.end)
        return { start, end, text: `${written}: ${text.slice(start, end)}` };
      const isShorthand = /^\w/.test(written) && text.slice(end, span.end) === `: ${written}`;
      return { start, end: isShorthand ? span.end : end, text: written };
    },
  };
}
