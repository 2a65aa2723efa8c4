/** Reads and rewrites the keys of one file, in the style that the file has. */
import type { SourceText } from "../../findings/place.js";
import type { EntrySpan } from "../../readers/raw.js";
import { isModule, isPo, isProperties, isYaml, type Quote, type Spelling, spellingOf } from "./spelling.js";
import type { Splice } from "./splice.js";

interface Spelled {
  readonly quote: Quote;
  readonly tokens: readonly { readonly written: string; readonly text: string }[];
}

const textOf = ({ tokens }: Spelled): string => tokens.map(({ text }) => text).join("");

/** A PO key with a context is `"context" msgid "id"`. */
const contextAndId = /^((?:\s*"(?:\\[\s\S]|[^"\\])*")+)(\s*msgid\s*)("[\s\S]*)$/;

export class KeyWriter {
  private readonly spelling: Spelling;
  private readonly escapesAll: boolean;

  /** `keys` are the file's entries, which show how it likes its keys. */
  constructor(
    private readonly source: SourceText,
    private readonly keys: readonly EntrySpan[],
    private readonly canHold: (text: string) => boolean,
  ) {
    this.spelling = spellingOf(source.path);
    this.escapesAll =
      !/\P{ASCII}/u.test(source.text) && (isProperties(source.path) || /\\u[\da-f]{4}/i.test(source.text));
  }

  /** What the entry itself spells of its key. */
  read({ keyStart, keyEnd }: EntrySpan): string {
    const written = this.source.text.slice(keyStart, keyEnd);
    const [, context, , id] = (isPo(this.source.path) && contextAndId.exec(written)) || [];
    return (context && id ? [context, id] : [written]).map((part) => textOf(this.parse(part))).join("|");
  }

  /** A text as it stands between these quotes. */
  escaped(text: string, quote: Quote): string {
    const isPlain = (character: string): boolean =>
      character < "\x80" || (!this.escapesAll && this.canHold(character));
    return [...text].map((character) => this.spelling.write(character, quote, isPlain(character))).join("");
  }

  /** A key for a new entry beside this one. */
  fresh(key: string, beside: EntrySpan): string {
    const quote = this.quoteFor(
      key,
      this.parse(this.source.text.slice(beside.keyStart, beside.keyEnd)),
      beside,
    );
    return quote + this.escaped(key, quote) + quote;
  }

  rewrite(span: EntrySpan, key: string): Splice {
    const { path, text } = this.source;
    const { keyStart: start, keyEnd: end } = span;
    if (isPo(path)) return this.rewritePo(span, key);
    // Ruby writes a symbol with a colon before it.
    const symbol = isYaml(path) && /^:\w/.test(text.slice(start, end)) && /^\w[\w.]*$/.test(key) ? ":" : "";
    const written = symbol + this.respell(text.slice(start + symbol.length, end), key, span);
    if (!isModule(path)) return { start, end, text: written };
    // `{ title }` names a constant too.
    if (start === span.start && end === span.end)
      return { start, end, text: `${written}: ${text.slice(start, end)}` };
    return {
      start,
      end: /^\w/.test(written) && text.slice(end, span.end) === `: ${written}` ? span.end : end,
      text: written,
    };
  }

  private rewritePo(span: EntrySpan, key: string): Splice {
    const { text } = this.source;
    const written = text.slice(span.keyStart, span.keyEnd);
    const [, context, between = "\nmsgid ", id = written] = contextAndId.exec(written) ?? [];
    const [, newContext, newId = key] =
      (context ? /^([^|]*)\|(.*)$/s : /^([^|]*[^|\s])\|(\S.*)$/s).exec(key) ?? [];
    const start = text.lastIndexOf("msg", span.keyStart);
    const space = /\s*$/.exec(text.slice(start, span.keyStart))?.[0];
    const head =
      newContext === undefined
        ? `msgid${space}`
        : `msgctxt${space}${this.respell(context ?? '""', newContext, span)}${between}`;
    return { start, end: span.keyEnd, text: head + this.respell(id, newId, span) };
  }

  private parse(written: string): Spelled {
    const { spelling } = this;
    const quote = (spelling.hasQuotes && /^(["'`])[\s\S]*\1$/.exec(written)?.[1]) || "";
    const tokens = (quote ? written.slice(1, -1) : written).match(spelling.tokens(quote)) ?? [];
    return { quote, tokens: tokens.map((token) => ({ written: token, text: spelling.read(token, quote) })) };
  }

  /** The start and the end that both keys have stay as they are written, escapes and line breaks included. */
  private respell(written: string, key: string, span: EntrySpan): string {
    const old = this.parse(written);
    const quote = this.quoteFor(key, old, span);
    if (quote !== old.quote) return quote + this.escaped(key, quote) + quote;
    const tokens = [...old.tokens];
    let [head, tail, rest] = ["", "", key];
    for (let token = tokens[0]; token && rest.startsWith(token.text); token = tokens[0]) {
      [head, rest] = [head + token.written, rest.slice(token.text.length)];
      tokens.shift();
    }
    for (let token = tokens.pop(); token && rest.endsWith(token.text); token = tokens.pop())
      [tail, rest] = [token.written + tail, rest.slice(0, rest.length - token.text.length)];
    return quote + head + this.escaped(rest, quote) + tail + quote;
  }

  /** Quotes come when a key needs them, and go with that need if the file's other keys have none. */
  private quoteFor(key: string, old: Spelled, span: EntrySpan): Quote {
    const { needsQuotes } = this.spelling;
    const { text } = this.source;
    const delimiter = (span.keyEnd < span.end ? text[span.keyEnd] : text[span.keyStart - 1]) ?? ",";
    if (!needsQuotes || needsQuotes(key, delimiter) === needsQuotes(textOf(old), delimiter)) return old.quote;
    const others = this.keys
      .filter(({ keyStart, keyEnd }) => keyStart !== span.keyStart && keyStart < keyEnd)
      .map((one) => this.parse(text.slice(one.keyStart, one.keyEnd)));
    if (!needsQuotes(key, delimiter)) {
      const free = others.filter((one) => !needsQuotes(textOf(one), delimiter));
      const isQuoting =
        free.length > 0
          ? free.filter(({ quote }) => quote).length * 2 > free.length
          : /\.strings$/i.test(this.source.path);
      return isQuoting ? old.quote : "";
    }
    const usual =
      others.find(({ quote }) => quote)?.quote ??
      (/:\s*(["'])/.exec(this.spelling.hasCommas ? text : "")?.[1] || '"');
    return old.quote || (usual === "'" && /['\p{Cc}]/u.test(key) ? '"' : usual);
  }
}
