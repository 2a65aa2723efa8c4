/** What the editors of XML file formats share. */
import type { XmlElement } from "@rgrove/parse-xml";
import type { Splice } from "../../../common/splice.js";
import type { EditedFile } from "../../editor.js";
import { entrySpan } from "../../reader.js";
import { elementsOf, parseXmlRoot } from "../../toolkit/xml.js";
import { refuse } from "./base.js";
import type { Setting } from "./flat.js";
import type { KeyWriter } from "./key-writer.js";
import { filled, indentAt, indentUnit, isInline, type Layout, Siblings } from "./lines.js";
import type { Spelling } from "./spelling.js";

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

export const xmlSpelling: Spelling = {
  tokens: () => /&#?\w+;|[\s\S]/gu,
  read: (token) =>
    token.startsWith("&#")
      ? String.fromCodePoint(Number(`0${token.slice(2, -1)}`))
      : (Object.keys(entities).find((character) => entities[character] === token) ?? token),
  write: (character, quote, isPlain) =>
    /[&<>]/.test(character) || character === quote
      ? (entities[character] as string)
      : isPlain && character >= " "
        ? character
        : `&#${character.codePointAt(0)};`,
  hasQuotes: true,
};

export const xmlLayout: Layout = { comment: /<!--(?:(?!-->)[\s\S])*-->/ };

/** Matches a character that XML cannot hold, even as a reference. */
export const notInXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Writes the elements of new entries. */
export class XmlWriter {
  constructor(
    private readonly file: EditedFile,
    private readonly keys: KeyWriter,
  ) {}

  /** An attribute's value, in the quotes that the key of the entry beside it has. */
  attribute(value: string, { model }: Setting): string {
    const quote = model && this.file.source.text[model.keyStart] === "'" ? "'" : '"';
    return this.keys.quoted(this.checked(value), quote);
  }

  /** An element's text, which keeps its line breaks and tabs as they are. */
  content(text: string): string {
    return this.checked(text).replace(/[^\n\t]+/g, (run) => this.keys.escaped(run, ""));
  }

  /** What goes before a tag that is `depth` elements into an entry: nothing, if the entry beside it has one line. */
  breakTo(depth: number, { model, indent }: Setting): string {
    const { text } = this.file.source;
    if (!model) return `\n${indent}${indentUnit(text).repeat(depth)}`;
    const inner = /^<[^>]*>[ \t]*\n([ \t]*)</.exec(text.slice(model.start, model.end))?.[1];
    if (inner === undefined || isInline(text, model)) return "";
    return `\n${indent}${inner.slice(indent.length).repeat(depth)}`;
  }

  root(): XmlElement {
    const { text } = this.file.source;
    return text.trim() ? parseXmlRoot(text) : refuse(this.file, "It is empty. Give it a root element first.");
  }

  /** Adds the first entries to `parent`, after any other elements that it has. */
  appendTo(parent: XmlElement, write: (setting: Setting) => string[]): Splice[] {
    const { source } = this.file;
    const { text } = source;
    const lines = (indent: string): string => write({ model: undefined, indent }).join(`\n${indent}`);
    const last = elementsOf(parent).at(-1);
    if (last) {
      const entry = { key: "", source, span: entrySpan(last), holder: undefined };
      return new Siblings(text, xmlLayout, [entry]).insert({ side: "after", entry }, [
        lines(indentAt(text, last.start)),
      ]);
    }
    if (!text.startsWith("/>", parent.end - 2))
      return filled(text, text.lastIndexOf("<", parent.end - 1), lines);
    const outer = indentAt(text, parent.start);
    const indent = outer + indentUnit(text);
    const start = text.slice(0, parent.end - 2).trimEnd().length;
    return [{ start, end: parent.end, text: `>\n${indent}${lines(indent)}\n${outer}</${parent.name}>` }];
  }

  private checked(text: string): string {
    const code = notInXml.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return code ? refuse(this.file, `XML cannot hold the character U+${code}. Remove it.`) : text;
  }
}
