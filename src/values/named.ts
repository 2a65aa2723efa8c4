/** Named formats: the built-in ones, and the printer for one of the user's own. */
import { FormatError } from "../error.js";
import { slug } from "../text/slug.js";
import { printText } from "./bare.js";
import type { Context } from "./context.js";
import { printOther } from "./formattable.js";
import { type Printer, reject } from "./printer.js";
import type { NamedFormatter } from "./types.js";

type FormatSource = () => (...parameters: never[]) => unknown;

/**
 * For a format that takes `null` or `undefined` too. The format is asked for at each call, as its module may import
 * the accessors and not have run yet.
 */
export const nullablePrinter =
  (formatter: FormatSource, argument?: string): Printer =>
  (value, { locale }, name) => {
    const text: unknown = (formatter() as NamedFormatter)(value, { argument, locale });
    if (typeof text === "string") return text;
    throw new FormatError("unknown-format", `Make the format of '{${name}}' return a string`);
  };

export const printAbsent = (value: null | undefined, name: string): string =>
  value === null ? "" : reject(value, name, "a value");

export function namedPrinter(formatter: FormatSource, argument?: string): Printer {
  const print = nullablePrinter(formatter, argument);
  return (value, context, name) =>
    value === undefined || value === null ? printAbsent(value, name) : print(value, context, name);
}

const changing =
  (change: (text: string, context: Context) => string): Printer =>
  (value, context, name) =>
    change(printText(value, context, name), context);

let segmenter: Intl.Segmenter | undefined;

/** For an engine with no `Intl.Segmenter`: a flag, or a character with its marks and whatever a joiner ties to it. */
const grapheme = /\r\n|\p{RI}{2}|.(?:[\p{M}\p{EMod}\u200c\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}?)*/gsu;

function graphemes(text: string): string[] {
  // Segmenting is slow, and printable ASCII needs none.
  if (!/[^ -~]/.test(text)) return text.split("");
  if (!Intl.Segmenter) return text.match(grapheme) ?? [];
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export const upperPrinter = (): Printer => changing((text, { tags }) => text.toLocaleUpperCase(tags));

export const lowerPrinter = (): Printer => changing((text, { tags }) => text.toLocaleLowerCase(tags));

export const capitalizePrinter = (): Printer =>
  changing((text, { tags }) => text.replace(/^.\p{M}*/u, (first) => first.toLocaleUpperCase(tags)));

/** A negative start counts from the end, and a negative length stops short of it. */
export function substrPrinter(argument: string): Printer {
  const [start, length] = argument.split(",").map(Number);
  return changing((text) => graphemes(text).slice(start).slice(0, length).join(""));
}

/** The text before each `#` of a mask, and after the last. */
export const maskLiterals = (argument: string): string[] =>
  argument.split(/(?<!\\)#/).map((literal) => literal.replaceAll("\\#", "#"));

/** Each `#` takes one character. A short value ends the mask early, and a long one runs on after it. */
export function maskPrinter(argument: string): Printer {
  const literals = maskLiterals(argument);
  return changing((text) => {
    const characters = graphemes(text);
    const masked = characters.map((character, index) => (literals[index] ?? "") + character).join("");
    return characters.length === literals.length - 1 && text ? masked + literals.at(-1) : masked;
  });
}

export const slugPrinter = (): Printer => changing(slug);

/** `encodeURIComponent` throws on half of a surrogate pair. */
export const urlPrinter = (): Printer =>
  changing((text) => encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")));

/** The words are the value's own, so that only an app that calls `duration` ships them. */
export const durationPrinter = (): Printer => (value, context, name) =>
  printOther(value, context, name, "a duration()", "duration");
