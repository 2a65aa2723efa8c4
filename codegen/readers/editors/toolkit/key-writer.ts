/** Reads and writes the keys of one file, in the style that the file has. */
import type { Splice } from "../../../common/splice.js";
import type { EditedFile } from "../../editor.js";
import type { EntrySpan } from "../../raw.js";
import { spellsKey } from "../../written.js";
import type { Quote, Spelling } from "./spelling.js";

interface Spelled {
  readonly quote: Quote;
  readonly tokens: readonly { readonly written: string; readonly text: string }[];
}

/** How a file quotes its keys. */
interface Quoting {
  /** Most keys that need no quotes have some. */
  readonly isAlways: boolean;
  readonly usual: Quote;
}

const textOf = ({ tokens }: Spelled): string => tokens.map(({ text }) => text).join("");

/** Single quotes give way to double ones for a text that they would make hard to read, or cannot hold. */
export const quoteAround = (text: string, usual: Quote): Quote =>
  usual === "'" && /['\p{Cc}]/u.test(text) ? '"' : usual;

export class KeyWriter {
  private escapesAll: boolean | undefined;
  private quoting: Quoting | undefined;

  constructor(
    private readonly file: EditedFile,
    private readonly spelling: Spelling,
  ) {}

  /** The text that a key, as it is written, stands for. */
  read(written: string): string {
    return textOf(this.parse(written));
  }

  /** Whether the file writes these characters as they are, and not as their codes. */
  isPlain(characters: string): boolean {
    const { source, canHold } = this.file;
    if (!/\P{ASCII}/u.test(characters)) return true;
    this.escapesAll ??=
      !/\P{ASCII}/u.test(source.text) && (this.spelling.prefersAscii || /\\u[\da-f]{4}/i.test(source.text));
    return !this.escapesAll && canHold(characters);
  }

  /** A text as it stands between these quotes. */
  escaped(text: string, quote: Quote): string {
    return [...text]
      .map((character) => this.spelling.write(character, quote, this.isPlain(character)))
      .join("");
  }

  quoted(text: string, quote: Quote): string {
    return quote + this.escaped(text, quote) + quote;
  }

  /** The quotes for the key of a new entry, going by all the keys of the file. */
  quoteForNew(key: string): Quote {
    const { needsQuotes, hasQuotes } = this.spelling;
    if (!needsQuotes) return hasQuotes ? '"' : "";
    this.quoting ??= this.quotingBeside(undefined, "");
    return needsQuotes(key, "") || this.quoting.isAlways ? quoteAround(key, this.quoting.usual) : "";
  }

  /** A key that is quoted like the key of `model`. */
  like(key: string, model: EntrySpan): string {
    const old = this.parse(this.file.source.text.slice(model.keyStart, model.keyEnd));
    return this.quoted(key, this.quoteFor(key, old, model));
  }

  rewrite(span: EntrySpan, key: string): Splice {
    const { keyStart: start, keyEnd: end } = span;
    return { start, end, text: this.respell(this.file.source.text.slice(start, end), key, span) };
  }

  /** The start and the end that both keys have stay as they are written, escapes and line breaks included. */
  respell(written: string, key: string, span: EntrySpan): string {
    const old = this.parse(written);
    const quote = this.quoteFor(key, old, span);
    if (quote !== old.quote) return this.quoted(key, quote);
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

  private parse(written: string): Spelled {
    const { spelling } = this;
    const quote = (spelling.hasQuotes && /^(["'`])[\s\S]*\1$/.exec(written)?.[1]) || "";
    const tokens = (quote ? written.slice(1, -1) : written).match(spelling.tokens(quote)) ?? [];
    return { quote, tokens: tokens.map((token) => ({ written: token, text: spelling.read(token, quote) })) };
  }

  /** Quotes come when a key needs them, and go with that need if the file's other keys have none. */
  private quoteFor(key: string, old: Spelled, span: EntrySpan): Quote {
    const { needsQuotes } = this.spelling;
    const { text } = this.file.source;
    const delimiter = (span.keyEnd < span.end ? text[span.keyEnd] : text[span.keyStart - 1]) ?? ",";
    if (!needsQuotes || needsQuotes(key, delimiter) === needsQuotes(textOf(old), delimiter)) return old.quote;
    const { isAlways, usual } = this.quotingBeside(span, delimiter);
    if (needsQuotes(key, delimiter)) return old.quote || quoteAround(key, usual);
    return isAlways ? old.quote : "";
  }

  /** How the keys other than that of `span` are quoted. */
  private quotingBeside(span: EntrySpan | undefined, delimiter: string): Quoting {
    const { needsQuotes, prefersQuotes = false, quotesLikeTexts } = this.spelling;
    const { source, catalog } = this.file;
    const others = catalog
      .filter((one) => one.source.path === source.path && spellsKey(one))
      .filter((one) => one.span.keyStart !== span?.keyStart)
      .map((one) => this.parse(source.text.slice(one.span.keyStart, one.span.keyEnd)));
    const free = others.filter((one) => !needsQuotes?.(textOf(one), delimiter));
    return {
      isAlways: free.length > 0 ? free.filter(({ quote }) => quote).length * 2 > free.length : prefersQuotes,
      usual:
        others.find(({ quote }) => quote)?.quote ??
        ((quotesLikeTexts && /:\s*(["'])/.exec(source.text)?.[1]) || '"'),
    };
  }
}
