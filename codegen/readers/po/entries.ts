/** The grammar of a PO file. The libraries for it give no positions and hide duplicates. */

import type { Located } from "../../findings/place.js";
import type { EntrySpan } from "../raw.js";
import { ReadError } from "../reader.js";
import { simpleEscapes } from "../toolkit/c-escapes.js";

export interface PoEntry {
  /** Where its first keyword is. */
  readonly offset: number;
  /** From its first comment. The key's is from the first quote of `msgctxt` or `msgid` to the last of `msgid`. */
  readonly span: { -readonly [Side in keyof EntrySpan]: number };
  /** By keyword: `msgctxt`, `msgid`, `msgid_plural`, `msgstr`, `msgstr[0]`. */
  readonly fields: Map<string, Located>;
  readonly flags: readonly string[];
  readonly notes: readonly string[];
}

/** Octal and hexadecimal escapes are bytes, so a run of them is decoded together. */
function decodeBytes(run: string, charset: string): string {
  const codes = run.split("\\").slice(1);
  const bytes = Buffer.from(
    codes.map((code) => (code[0] === "x" ? Number("0" + code) : Number.parseInt(code, 8))),
  );
  const text = bytes.toString();
  if (!text.includes("\ufffd")) return text;
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString("latin1");
  }
}

function unescapeC(text: string, offset: number, charset: string): string {
  return text.replace(
    /((?:\\[0-7]{1,3}|\\x0*[\da-fA-F]{1,2})+)|\\(.)/gs,
    (_, run: string, letter: string, index: number) => {
      if (run) return decodeBytes(run, charset);
      if (letter === "\n") return "";
      const character = /["'?\\]/.test(letter) ? letter : simpleEscapes.get(letter);
      if (character === undefined) throw new ReadError("Write a backslash as \\\\.", offset + index);
      return character;
    },
  );
}

/** A `domain` line is passed over like a comment, since the path names the bundle. */
const token =
  /\s+|(?<comment>#[^\n]*|domain\s+"[^"\n]*")|(?<keyword>msg(?:ctxt|id_plural|id|str(?: *\[ *\d+ *\])?))|"(?<quoted>[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*)"|[\s\S]/g;

export function parsePo(text: string): PoEntry[] {
  const entries: PoEntry[] = [];
  let flags: string[] = [];
  let notes: string[] = [];
  let keyword: string | undefined;
  let firstComment: number | undefined;
  const charset = /"Content-Type:.*charset=([\w-]+)/i.exec(text)?.[1] ?? "utf-8";

  for (const { 0: source, index, groups = {} } of text.matchAll(token)) {
    const { comment, quoted } = groups;
    const { fields, span } = entries.at(-1) ?? {};
    if (comment?.startsWith("#")) firstComment ??= index;
    if (comment?.startsWith("#~")) [flags, notes, firstComment] = [[], [], undefined];
    else if (comment && /^#[,!]/.test(comment)) flags.push(...comment.slice(2).split(/[\s,]+/, 100));
    else if (comment?.startsWith("#.")) notes.push(comment.slice(2).trim());
    else if (groups.keyword) {
      const starts = groups.keyword === "msgctxt" || (groups.keyword === "msgid" && keyword !== "msgctxt");
      keyword = groups.keyword.replaceAll(" ", "");
      const empty = { text: "", offset: index };
      if (starts) {
        const span = { start: firstComment ?? index, end: index, keyStart: index, keyEnd: index };
        entries.push({ offset: index, span, fields: new Map([[keyword, empty]]), flags, notes });
        [flags, notes, firstComment] = [[], [], undefined];
      } else if (!fields || fields.has(keyword))
        throw new ReadError(`Write a msgid before this ${keyword}.`, index);
      else fields.set(keyword, empty);
    } else if (quoted !== undefined && keyword && span) {
      span.end = index + source.length;
      firstComment = undefined;
      if (keyword === "msgctxt" || keyword === "msgid") {
        if (span.keyStart === span.keyEnd) span.keyStart = index;
        span.keyEnd = span.end;
      }
      const before = fields?.get(keyword);
      const offset = before?.text ? before.offset : index + 1;
      fields?.set(keyword, { text: (before?.text ?? "") + unescapeC(quoted, index + 1, charset), offset });
    } else if (!comment && source.trim()) {
      const advice =
        source === '"'
          ? "Close the text with '\"' on the same line"
          : "Write msgid, msgstr or a quoted text here";
      throw new ReadError(`This is not valid PO. ${advice}, and write a quote inside a text as \\".`, index);
    }
  }

  for (const { fields, offset } of entries) {
    const expected = fields.has("msgid_plural") ? "msgstr[0]" : "msgstr";
    const missing = ["msgid", expected].find((name) => !fields.has(name));
    if (missing) throw new ReadError(`Add ${missing} to this entry.`, offset);
    const forms = [...fields].filter(([name]) => name.startsWith("msgstr"));
    const stray = forms.find(([name], index) =>
      expected === "msgstr" ? name !== expected : !name.endsWith("]") || !fields.has(`msgstr[${index}]`),
    );
    if (stray) {
      const advice = "Write one msgstr, or with a msgid_plural, msgstr[0], msgstr[1] and so on with no gap.";
      throw new ReadError(advice, stray[1].offset);
    }
  }
  return entries;
}
