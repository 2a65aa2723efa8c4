/** Edits gettext's PO. The key `context|id` is a `msgctxt` and a `msgid`. */
import type { EditedFile, Editor } from "../editor.js";
import { baseEditor, refuse } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { cWriter, readC, type Spelling } from "./toolkit/spelling.js";

/** A text may be several quoted lines. */
const spelling: Spelling = {
  tokens: () => /"\s*"|\\[\s\S]|[\s\S]/gu,
  read: (token) => (token[0] === '"' ? "" : readC(token)),
  write: cWriter(""),
  hasQuotes: true,
};

/** The span of a key with a context is `"context" msgid "id"`. */
const contextAndId = /^((?:\s*"(?:\\[\s\S]|[^"\\])*")+)(\s*msgid\s*)("[\s\S]*)$/;

/** A bar with space beside it is more likely text than the end of a context. */
const newContextAndId = /^([^|]*[^|\s])\|(\S.*)$/s;

export function edit(file: EditedFile): Editor {
  const { text } = file.source;
  const keys = new KeyWriter(file, spelling);

  /** As gettext does, a text of several lines starts with an empty one. */
  function field(keyword: string, value: string): string {
    if (value.includes("\0")) refuse(file, "PO cannot hold the character U+0000. Remove it.");
    const lines = value.split(/(?<=\n)/).map((line) => keys.quoted(line, '"'));
    return `${keyword} ${(lines.length > 1 ? ['""', ...lines] : lines).join("\n")}`;
  }

  return {
    ...baseEditor(file, keys),
    readKey({ keyStart, keyEnd }) {
      const written = text.slice(keyStart, keyEnd);
      const [, context, , id] = contextAndId.exec(written) ?? [];
      return (context && id ? [context, id] : [written]).map((part) => keys.read(part)).join("|");
    },
    writeKey(span, key) {
      const written = text.slice(span.keyStart, span.keyEnd);
      const [, context, between = "\nmsgid ", id = written] = contextAndId.exec(written) ?? [];
      const [, newContext, newId = key] = (context ? /^([^|]*)\|(.*)$/s : newContextAndId).exec(key) ?? [];
      const start = text.lastIndexOf("msg", span.keyStart);
      const space = /\s*$/.exec(text.slice(start, span.keyStart))?.[0];
      const head =
        newContext === undefined
          ? `msgid${space}`
          : `msgctxt${space}${keys.respell(context ?? '""', newContext, span)}${between}`;
      return { start, end: span.keyEnd, text: head + keys.respell(id, newId, span) };
    },
    insert: flatInsert(file, {
      isSpaced: true,
      entryOf(message) {
        const [, context, id = message.key] = newContextAndId.exec(message.key) ?? [];
        const head = context === undefined ? "" : `${field("msgctxt", context)}\n`;
        return `${head}${field("msgid", id)}\n${field("msgstr", message.text)}`;
      },
    }),
  };
}
