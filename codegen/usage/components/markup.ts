/** A tolerant pass over the tags of HTML. It takes linear time, also where comments, quotes or tags are not closed. */
import type { Attribute } from "./elements.js";
import { type Stretch, slice } from "./script.js";

export interface Tag {
  readonly name: Stretch;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
  /** The offset after the opening tag. */
  readonly end: number;
  /** What a `<script>` or a `<style>` holds. */
  readonly content?: Stretch | undefined;
}

/** Takes the offset of a `{`, and returns the offset at which the markup goes on. */
type BraceHandler = (open: number) => number;

export interface MarkupHandlers {
  readonly onTag: (tag: Tag) => void;
  readonly onClosingTag?: (name: string) => void;
  readonly onBraceInText?: BraceHandler;
  readonly onBraceInTag?: BraceHandler;
}

export type Find = (needle: string, from: number) => number;

/** `indexOf` for a pass that only moves forward. It remembers its answers, so it searches no stretch twice. */
export function finderIn(text: string): Find {
  const found = new Map<string, number>();
  return (needle, from) => {
    const last = found.get(needle);
    if (last !== undefined && (last < 0 || last >= from)) return last;
    const index = text.indexOf(needle, from);
    found.set(needle, index);
    return index;
  };
}

/** The offset after a match of a sticky pattern at `from`, or else `from`. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function readValue(text: string, start: number, find: Find, onBrace?: BraceHandler): Omit<Attribute, "name"> {
  const quote = text.charAt(start);
  if ((quote !== '"' && quote !== "'") || find(quote, start + 1) < 0)
    return { value: slice(text, start, skip(onBrace ? /[^\s>{]*/y : /[^\s>]*/y, text, start)) };
  let at = start + 1;
  while (at < text.length && text[at] !== quote) at = onBrace && text[at] === "{" ? onBrace(at) : at + 1;
  return { value: slice(text, start + 1, at), quote };
}

/** A tag that is not closed ends where the next one starts. */
function readTag(text: string, name: Stretch, find: Find, onBrace?: BraceHandler): Tag {
  const attributes: Attribute[] = [];
  let at = skip(/[\s/]*/y, text, name[1] + name[0].length);
  for (; at < text.length && text[at] !== ">" && text[at] !== "<"; at = skip(/[\s/]*/y, text, at)) {
    if (onBrace && text[at] === "{") {
      at = onBrace(at);
      continue;
    }
    const written = slice(text, at, skip(onBrace ? /.[^\s=/<>{]*/y : /.[^\s=/<>]*/y, text, at));
    const nameEnd = at + written[0].length;
    at = skip(/\s*=\s*/y, text, nameEnd);
    const { value, quote } = at > nameEnd ? readValue(text, at, find, onBrace) : {};
    attributes.push({ name: written, value, quote });
    if (value) at = value[1] + value[0].length + (quote ? 1 : 0);
  }
  const isClosed = text[at] === ">";
  return { name, attributes, isSelfClosing: isClosed && text[at - 1] === "/", end: isClosed ? at + 1 : at };
}

export function scanMarkup(text: string, handlers: MarkupHandlers, from = 0): void {
  const { onTag, onClosingTag, onBraceInText, onBraceInTag } = handlers;
  const find = finderIn(text);
  const token = /<!--|<(\/?)([A-Za-z][^\s/<>{]*)|\{/g;
  token.lastIndex = from;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found, slash, name] = match;
    if (found === "{") token.lastIndex = onBraceInText?.(match.index) ?? token.lastIndex;
    else if (name === undefined) token.lastIndex = Math.max(token.lastIndex, find("-->", match.index + 2));
    else if (slash) onClosingTag?.(name);
    else {
      const tag = readTag(text, [name, match.index + 1], find, onBraceInTag);
      const isRaw = /^(script|style|SCRIPT|STYLE)$/.test(name) && !tag.isSelfClosing;
      const end = isRaw ? find(`</${name}`, tag.end) : -1;
      onTag(end < 0 ? tag : { ...tag, content: slice(text, tag.end, end) });
      token.lastIndex = Math.max(tag.end, end);
    }
  }
}
