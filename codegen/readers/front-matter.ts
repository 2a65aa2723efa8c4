/** The YAML between two lines of `---` at the start of a template. */
import { createRequire } from "node:module";
import type { Node, Scalar } from "yaml";
import type { Located } from "../findings/place.js";
import type { Holder } from "./raw.js";
import { checkDepth, type EntryKey, entrySpan, holderAt, type OpenFile, ReadError } from "./reader.js";

export interface FrontMatter {
  /** Its strings, under keys that start with the template's. */
  readonly fields: readonly (readonly [key: EntryKey, value: Located])[];
  /** Where the template's text starts. */
  readonly end: number;
}

const opening = /^---[ \t]*\n/;

/** `file` is the entry of the whole template, which holds the fields. */
export function frontMatterOf({ source }: OpenFile, file: Holder): FrontMatter | undefined {
  const { text } = source;
  const start = opening.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const closing = /^(---|\.\.\.)[ \t]*(\n|(?![\s\S]))/gm;
  closing.lastIndex = start;
  const close = closing.exec(text);
  if (!close) throw new ReadError("End the front matter with a line of '---'.");
  // A reader cannot wait, so this is how the parser loads only when it is needed.
  const yaml: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  const document = yaml.parseDocument(text.slice(0, close.index), { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw new ReadError(`Fix the front matter's YAML here: ${error.message}.`, error.pos[0]);

  const fields: [EntryKey, Located][] = [];
  function visit(node: unknown, key: EntryKey, depth: number): void {
    checkDepth(depth, key.offset);
    if (yaml.isScalar(node) && node.type === "PLAIN") checkComment(text, node.range?.[1] ?? 0);
    const value = yaml.isAlias(node) ? node.resolve(document) : node;
    if (yaml.isScalar(value) && typeof value.value === "string")
      fields.push([key, { text: value.value, offset: textOffsetOf(value, text) }]);
    else if (value === node) visitMembers(node, holderAt(source, key, false), depth);
  }
  function visitMembers(node: unknown, holder: Holder, depth: number): void {
    const endOf = (one: Node): number => text.slice(0, one.range?.[1]).trimEnd().length;
    for (const [index, item] of yaml.isCollection(node) ? node.items.entries() : []) {
      const [name, value] = yaml.isPair(item) ? [item.key as Scalar, item.value] : [undefined, item];
      if (!yaml.isNode(value)) continue;
      const [offset = 0, keyEnd = 0] = name?.range ?? [value.range?.[0], value.range?.[0]];
      const span = entrySpan({ start: offset, end: endOf(value) }, { start: offset, end: keyEnd });
      visit(value, { text: `${holder.key}.${name?.source ?? index}`, offset, span, holder }, depth + 1);
    }
  }

  const { contents } = document;
  if (contents && !yaml.isMap(contents) && !(yaml.isScalar(contents) && contents.value === null))
    throw new ReadError("Write the front matter as lines of 'name: text'.", start);
  for (const { value } of yaml.isMap(contents) ? contents.items : []) {
    const offset = value?.range[0] ?? 0;
    if (text.startsWith("{{", offset))
      throw new ReadError("YAML reads a text that starts with '{{' as an object. Put it in quotes.", offset);
  }
  visitMembers(contents, file, 0);
  return { fields, end: close.index + close[0].length };
}

/** In `Order #{{id}} shipped` and `Our #1 deal`, what YAML takes for a comment is the rest of the text. */
function checkComment(text: string, end: number): void {
  const comment = /[ \t]*#([^\s#]|.*\{)/y;
  comment.lastIndex = end;
  if (comment.test(text))
    throw new ReadError(
      "YAML drops the text from this '#' on. Put the text in quotes, or the comment on a line of its own.",
      text.indexOf("#", end),
    );
}

/** A quoted text starts after its quote, and a block after its header's line. */
function textOffsetOf({ range, type }: Scalar, text: string): number {
  const start = range?.[0] ?? 0;
  if (type === "PLAIN") return start;
  return type?.startsWith("QUOTE")
    ? start + 1
    : start + (/^.*\n\s*/.exec(text.slice(start))?.[0].length ?? 0);
}
