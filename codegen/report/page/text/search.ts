/** Finds messages by their keys, their notes and their texts in any locale. */
import { type MessageData, nameEnd, nameStart } from "../../data.js";
import { fold, wordsOf } from "./fold.js";

export interface Hit {
  readonly position: number;
  /** The locale whose text matched. It is absent if the key or the note did, or if nothing was searched for. */
  readonly locale?: number | undefined;
  /** Finds the match in folded text. */
  readonly pattern?: RegExp | undefined;
}

/** In folded text, this character stands for any placeholder. */
const anyValue = "\ufffc";
const placeholder = `${nameStart}[^${nameEnd}]*${nameEnd}`;
const placeholders = new RegExp(placeholder, "g");

const foldVariant = (text: string): string => fold(text.replace(placeholders, anyValue));
const variantsIn = ({ variants, texts }: MessageData, locale: number): string =>
  variants?.[locale] ?? texts[locale] ?? "";
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

interface Folded {
  /** By locale. */
  readonly texts: readonly string[];
  /** The key, the note and the arguments' names. */
  readonly names: string;
  /** All of them as one string, with which one test rules out most messages. */
  readonly all: string;
}

const foldedMessages = new WeakMap<MessageData, Folded>();

function foldMessage(message: MessageData): Folded {
  let folded = foldedMessages.get(message);
  if (!folded) {
    const { key, note, fields = [] } = message;
    const texts = message.texts.map((_, locale) => foldVariant(variantsIn(message, locale)));
    const names = fold([key, note, ...fields.map(({ name }) => name)].join("\n"));
    folded = { texts, names, all: [names, ...texts].join("\n") };
    foldedMessages.set(message, folded);
  }
  return folded;
}

/** The words in order, with any placeholders between. A number may be a value, so `5 files` finds `# files`. */
function phraseOf(words: readonly string[]): RegExp {
  const hasLetters = words.some((word) => /\p{L}/u.test(word));
  const pieces = words.flatMap((word) => word.match(/\p{Nd}+(?:[.,]\p{Nd}+)*|\P{Nd}+/gu) ?? []);
  const sources = pieces.map((piece) =>
    hasLetters && /^\p{Nd}/u.test(piece) ? `(?:${escaped(piece)}|${anyValue})` : escaped(piece),
  );
  return new RegExp(sources.join(`[ \\t${anyValue}]*`));
}

/** Messages that have the phrase, or if none has, those that have all its words. The `picked` locale is tried first. */
export function search(
  messages: readonly MessageData[],
  positions: readonly number[],
  query: string,
  picked: number,
): Hit[] {
  const words = wordsOf(query);
  if (words.length === 0) return positions.map((position) => ({ position }));
  // A search such as `{name}` or `%s` asks for the syntax itself.
  const wantsSyntax = /[{}<>%$#@&|]/.test(query);
  const hitsBy = (pattern: RegExp, fits: (text: string, names: string) => boolean): Hit[] =>
    positions.flatMap((position): Hit | [] => {
      const message = messages[position] as MessageData;
      const { texts, names, all } = foldMessage(message);
      if (!wantsSyntax && !fits(all, "")) return [];
      const fitsIn = (locale: number): boolean =>
        fits(texts[locale] ?? "", "") || (wantsSyntax && fits(fold(message.texts[locale] ?? ""), ""));
      const preferred = [picked, 0].find(fitsIn);
      if (preferred !== undefined) return { position, locale: preferred, pattern };
      if (fits(names, "")) return { position };
      const locale = texts.findIndex((text, own) => fitsIn(own) || (text !== "" && fits(text, names)));
      return locale < 0 ? [] : { position, locale, pattern };
    });
  const phrase = phraseOf(words);
  const hits = hitsBy(phrase, (text) => phrase.test(text));
  if (hits.length > 0 || words.length === 1) return hits;
  return hitsBy(new RegExp(words.map(escaped).join("|")), (text, names) =>
    words.every((word) => text.includes(word) || names.includes(word)),
  );
}

/** How many characters before the match an excerpt keeps, so that the match fits in a row of the list. */
const lead = 18;

/** The text that matched, as the pieces before, in and after the match. */
export function excerptOf(message: MessageData, locale: number, pattern: RegExp): [string, string, string] {
  const lines = [...variantsIn(message, locale).split("\n"), message.texts[locale] ?? ""];
  const line = lines.find((one) => pattern.test(foldVariant(one))) ?? "";
  // Folding changes lengths, so the match is mapped back one character at a time.
  const characters = line.match(new RegExp(`${placeholder}|.\\p{M}*`, "gsu")) ?? [];
  const folded = characters.map(foldVariant);
  const match = pattern.exec(folded.join(""));
  const positionAt = (offset: number): number => {
    let position = 0;
    for (let seen = 0; seen < offset; position++) seen += folded[position]?.length ?? offset;
    return position;
  };
  const [start, end] = match ? [positionAt(match.index), positionAt(match.index + match[0].length)] : [0, 0];
  const piece = (from: number, to: number): string =>
    characters
      .slice(from, to)
      .join("")
      .replaceAll(`${nameStart}#${nameEnd}`, "#")
      .replaceAll(nameStart, "{")
      .replaceAll(nameEnd, "}");
  return [
    start > lead ? `…${piece(start - lead, start)}` : piece(0, start),
    piece(start, end),
    piece(end, end + 120),
  ];
}
