/** Forms with no keyword, `{n:life|lives}` and `{n:life/lives}`, and how they are told from a .NET format. */
import type { Fail, Failure } from "../problems.js";
import {
  type DateField,
  type HasForeignField,
  hasForeignField,
  type IsMistypedName,
  isMistypedName,
  type Unquoted,
  unquoted,
} from "../specifier.js";
import {
  type Characters,
  type Containing,
  type Digit,
  type Letter,
  type Space,
  type Split,
  until,
} from "../strings.js";

export type ShortForms =
  | { keyword: "short"; rest: string; orPattern?: string }
  /** What follows the number in each form. */
  | { keyword: "nouns"; nouns: string[] };

/** Whether some word is made of date fields alone, `T` and `Z` aside. Only letters that have a case join into words. */
const hasFreeField = (text: string): boolean =>
  /(?<!\p{CWCM})[TZ]*[FHKMdfghmstyz][FHKMdfghmstyzTZ]*(?!\p{CWCM})/u.test(text);

type HasFreeField<Text extends string> = Text extends `${infer Piece} ${infer Rest}`
  ? InPiece<Piece, ""> extends true
    ? true
    : HasFreeField<Rest>
  : InPiece<Text, "">;

type InPiece<Text, Word extends "" | "fields" | "other"> = Text extends `${infer First}${infer Rest}`
  ? Uppercase<First> extends Lowercase<First>
    ? Word extends "fields"
      ? true
      : InPiece<Rest, "">
    : InPiece<
        Rest,
        Word extends "other"
          ? Word
          : First extends "T" | "Z"
            ? Word
            : First extends DateField
              ? "fields"
              : "other"
      >
  : Word extends "fields"
    ? true
    : false;

/** No digit, and no ASCII punctuation but an inner point or hyphen. */
const words = /[^\s!-@[-`{-~][^!-,/-@[-`{-~]*/g;

type NotWords =
  "" | `${Space | "-" | "."}${string}` | Containing<Digit | Characters<"!\"#$%&'()*+,/:;<=>?@[\\]^_`{|}~">>;

/**
 * Whether the first form has text in parentheses, as in `seat(s)|bench`. A format's argument ends the placeholder, or
 * has a colon after it, as in `choose(a):b|c`. That of `mask` may hold anything.
 */
export const hasParenthesis = (text: string): boolean =>
  /^(?!mask\(.*\)$)[^|:()]*\([^|)]*\)(?!:).*\|/s.test(text);

export type HasParenthesis<Text> = Text extends `mask(${string})`
  ? false
  : Text extends `${infer Before})${infer After}`
    ? Before extends Containing<"|">
      ? false
      : After extends `:${string}`
        ? false
        : [Before, After] extends [`${infer Word}(${string}`, Containing<"|">]
          ? Word extends Containing<":">
            ? false
            : true
          : false
    : false;

const namesFormat = (text: string): boolean => isMistypedName(text) && !hasParenthesis(text);

type NamesFormat<Text extends string> =
  IsMistypedName<Text> extends true ? (HasParenthesis<Text> extends true ? false : true) : false;

/** The text before a placeholder, as if its form ended there. Only `choose` keeps a parenthesis open, unlike `seats({})`. */
const asForm = (text: string): string => (text === "choose(" ? `${text}|` : `${text})|`);

type AsForm<Text extends string> = Text extends "choose(" ? `${Text}|` : `${Text})|`;

/** `isOpen` says that a placeholder follows the text. `undefined` leaves it to be a format. */
export function readShort(text: string, isOpen: boolean, fail: Fail): ShortForms | undefined {
  const forms = { keyword: "short", rest: text } as const;
  if (isOpen) return namesFormat(asForm(text)) ? fail("format", text) : forms;
  const bare = unquoted(text);
  if (/[0#;]/.test(bare) || hasForeignField(bare) || namesFormat(text)) return undefined;
  // In `it's|they're` the apostrophes quote nothing.
  const isProse = /^[^']*[a-z]'[a-z]/i.test(text) && !hasFreeField(until(text, "'"));
  if ((isProse ? text : bare).includes("|")) {
    if (isProse || !hasFreeField(bare)) return forms;
    return bare === text ? { ...forms, orPattern: text } : undefined;
  }
  if (hasFreeField(text.replace("[", ""))) return undefined;
  const shape = text.replace(words, "w");
  const [one = "", other = ""] = text.match(words) ?? [];
  if (/^w(:w)+$/.test(shape)) fail("colons", text);
  return shape === "w/w" || shape === "w[w]"
    ? { keyword: "nouns", nouns: [one, shape === "w/w" ? other : one + other] }
    : undefined;
}

/** The keyword with the rest, the kind of a noun, a failure, or `undefined`. */
export type ReadShort<Text extends string, IsOpen> = IsOpen extends true
  ? NamesFormat<AsForm<Text>> extends true
    ? Failure<"format", Text>
    : ["short", Text]
  : Text extends Containing<"|" | "/" | "[" | ":">
    ? ReadClosed<Text, Unquoted<Text, "", "">>
    : undefined;

type ReadClosed<Text extends string, Bare extends string> =
  Bare extends Containing<"0" | "#" | ";">
    ? undefined
    : true extends HasForeignField<Bare> | NamesFormat<Text>
      ? undefined
      : [IsProse<Text>, Text] extends [true, Containing<"|">]
        ? ["short", Text]
        : Bare extends Containing<"|">
          ? HasFreeField<Bare> extends false
            ? ["short", Text]
            : Bare extends Text
              ? [Text extends UnlikeDate ? "short-or-date" : "date-or-short", Text]
              : undefined
          : ReadNouns<Text>;

type UnlikeDate = `|${string}` | `${string}|` | Containing<Exclude<Letter, DateField | "T" | "Z">>;

type IsProse<Text extends string> = Text extends `${infer Before}'${infer After}`
  ? [Before, After, HasFreeField<Before>] extends [`${string}${Letter}`, `${Letter}${string}`, false]
    ? true
    : false
  : false;

type ReadNouns<Text extends string> =
  HasFreeField<Text extends `${infer Word}[${infer Suffix}` ? `${Word}${Suffix}` : Text> extends true
    ? undefined
    : Text extends `${infer One}/${infer Other}`
      ? IfWords<One | Other, "count">
      : Text extends `${infer Word}[${infer Suffix}]`
        ? IfWords<Word | Suffix, "count">
        : Text extends Containing<":">
          ? IfWords<Split<Text, ":">, Failure<"colons", Text>>
          : undefined;

type IfWords<Pieces, Then> = [Extract<Pieces, NotWords>] extends [never] ? Then : undefined;
