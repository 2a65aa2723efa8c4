/** Fluent's .ftl. An attribute is a message of its own, as `key.attribute`. */
import {
  type Entry,
  type Junk,
  type Message,
  type Pattern,
  parse,
  type SyntaxNode,
  type Term,
} from "@fluent/syntax";
import type { RawContents, RawHead, RawMessage, Span } from "./raw.js";
import { rawText } from "./raw-content.js";
import { entrySpan, headAt, holderAt, type OpenFile, ReadError } from "./reader.js";

const spanOf = ({ span }: SyntaxNode): Span => ({ start: span?.start ?? 0, end: span?.end ?? 0 });

function messagesOf({ source }: OpenFile, entry: Message | Term): RawMessage[] {
  const isPrivate = entry.type === "Term";
  const name = (isPrivate ? "-" : "") + entry.id.name;
  const own = { text: name, offset: 0, span: entrySpan(spanOf(entry), spanOf(entry.id)) };
  const messageOf = (key: string, whole: Span, id: SyntaxNode, pattern: Pattern): RawMessage => {
    const { start, end } = spanOf(pattern);
    const span = entrySpan(whole, spanOf(id));
    const holder = key === name ? undefined : holderAt(source, own, true);
    const head: RawHead = headAt(
      source,
      { text: key, offset: span.keyStart, span, holder },
      entry.comment?.content,
    );
    const text = { text: source.text.slice(start, end), offset: start };
    return { ...head, isPrivate, ...rawText(text, { name: "fluent", pattern }) };
  };
  return [
    ...(entry.value ? [messageOf(name, spanOf(entry), entry.id, entry.value)] : []),
    ...entry.attributes.map((one) => messageOf(`${name}.${one.id.name}`, spanOf(one), one.id, one.value)),
  ];
}

/** Finds a tab that indents a line, or at which the parser stopped. Its own error names only what it expected. */
function misplacedTab(entry: string, stop: number): number | undefined {
  const indent = /^\t|^ +\t(?=[ \t]*[[*.}])/m.exec(entry);
  if (indent) return indent.index + indent[0].length - 1;
  return entry[stop] === "\t" ? stop : undefined;
}

/** Fluent passes over what it cannot parse. With a name, that is a message with a fault. */
function brokenMessage(file: OpenFile, junk: Junk): RawMessage[] {
  const { start, end } = spanOf(junk);
  const [annotation] = junk.annotations;
  const stop = annotation ? spanOf(annotation).start : start;
  const tab = misplacedTab(junk.content, stop - start);
  const offset = tab === undefined ? stop : start + tab;
  const advice =
    tab === undefined
      ? `This is not valid Fluent: ${annotation?.message}. Correct the entry`
      : "This is not valid Fluent: it allows no tab here. Replace the tabs with spaces";
  const [key] = /^-?[A-Za-z][\w-]*(?=[ \t]*=)/.exec(junk.content) ?? [];
  if (key === undefined) {
    const alternative = tab === undefined ? ", or indent a line that goes on from the last" : "";
    if (!/^\s+\./.test(junk.content)) throw new ReadError(`${advice}${alternative}.`, offset);
    file.omit(`${advice}. It is left out.`, offset);
    return [];
  }
  const text = junk.content.trimEnd();
  const span = entrySpan(
    { start, end: Math.min(end, start + text.length) },
    { start, end: start + key.length },
  );
  const content = rawText(
    { text, offset: start },
    { name: "broken", advice, index: Math.min(offset - start, text.length - 1) },
  );
  return [
    {
      ...headAt(file.source, { text: key, offset: start, span }),
      isPrivate: key.startsWith("-"),
      ...content,
    },
  ];
}

function entriesOf(text: string): Entry[] {
  try {
    return parse(text, { withSpans: true }).body;
  } catch (error) {
    if (error instanceof RangeError) throw new ReadError("Nest fewer placeables.");
    throw error;
  }
}

export function read(file: OpenFile): RawContents {
  const messages = entriesOf(file.source.text).flatMap((entry) => {
    if (entry.type === "Junk") return brokenMessage(file, entry);
    return entry.type === "Message" || entry.type === "Term" ? messagesOf(file, entry) : [];
  });
  return { catalogs: [{ locale: file.locale, messages }], usual: "fluent", isFixed: true, keepsFirst: true };
}
