/** What follows the colon of a placeholder: a named format, or a standard or custom .NET one. */

import type { Format, PatternFormat } from "../tree/message.js";
import type { Grammar, Rules } from "./grammar.js";
import { checkLookAlike, type LookAlike } from "./look-alikes.js";
import type { Fail, Failure } from "./problems.js";
import type {
  Characters,
  Containing,
  Digit,
  HasFiveDigits,
  Invisible,
  IsDigits,
  Letter,
  LowerLetter,
  Skip,
  Space,
  Trim,
  Until,
} from "./strings.js";
import { trim } from "./strings.js";
import type { NamedKind } from "./use.js";

const numberLetters = "BCDEFGNPRXbcdefgnprx";
const dateLetters = "DFGMORTUYdfgmorstuy";
const dateFields = "FHKMdfghmstyz";
type NumberLetter = Characters<typeof numberLetters>;
type DateLetter = Characters<typeof dateLetters>;
export type DateField = Characters<typeof dateFields>;

export function readSpecifier(text: string, grammar: Grammar, fail: Fail): Format {
  if (!text) return { type: "bare", numbers: grammar.numbers };
  // Right-to-left editors leave a mark beside `N0`, which would make it a custom format.
  const visible = trim(text);
  if (visible !== text && !/\s/.test(text) && /^[A-Za-z]\d*$/.test(visible))
    return readSpecifier(visible, grammar, fail);
  const [, name = text, argument] = /^([^(]*)\((.*)\)$/s.exec(text) ?? [];
  const isBuiltIn = !grammar.formats?.includes(name);
  if (isBuiltIn) {
    if (!/^(upper|lower|capitalize|slug|url|plain|relative|duration|substr|mask)$/.test(name)) {
      return { type: "pattern", kind: readPattern(text, fail), pattern: text };
    }
    if (!/^(substr\( *-?\d+ *(, *-?\d+ *)?\)|mask\(.+\)|(?!substr|mask)\w+)$/s.test(text))
      fail("formatArgument", text);
  }
  return { type: "named", name, argument, isBuiltIn };
}

export type ReadSpecifier<Text extends string, R extends Rules> = Text extends ""
  ? "value"
  : (Text extends `${infer Name}(${string})` ? Name : Text) extends infer Name
    ? Name extends keyof R["formats"]
      ? NamedKind<R["formats"][Name]>
      : Name extends keyof BuiltInKinds
        ? HasRightArgument<Text> extends true
          ? BuiltInKinds[Name]
          : Failure<"formatArgument", Text>
        : ReadPattern<Text extends Containing<Invisible> ? Unmarked<Text> : Text>
    : never;

type Unmarked<Text extends string> =
  Text extends Containing<Space>
    ? Text
    : Trim<Text> extends `${Letter}${infer Digits}`
      ? Skip<Digits, Digit> extends ""
        ? Trim<Text>
        : Text
      : Text;

export type BuiltInKinds = Record<"upper" | "lower" | "capitalize", NamedKind<string>> &
  Record<"slug" | "url" | "substr" | "mask", NamedKind<string | number | bigint>> & {
    plain: "intl-number";
    relative: "intl-date";
    duration: "duration";
  };

type HasRightArgument<Text extends string> = Text extends `substr(${infer Start},${infer Length})`
  ? IsSpacedInteger<Start> | IsSpacedInteger<Length>
  : Text extends `substr(${infer Start})`
    ? IsSpacedInteger<Start>
    : Text extends "substr" | "mask" | "mask()"
      ? false
      : Text extends `mask(${string})` | keyof BuiltInKinds
        ? true
        : false;

type IsSpacedInteger<Text extends string> = (
  Skip<Text, " "> extends `-${infer Unsigned}`
    ? Unsigned
    : Skip<Text, " ">
) extends `${Digit}${infer Rest}`
  ? Skip<Skip<Rest, Digit>, " "> extends ""
    ? true
    : false
  : false;

function readPattern(text: string, fail: Fail): PatternFormat["kind"] {
  const [, letter, digits] = /^([A-Za-z])(\d*)$/.exec(text) ?? [];
  if (!letter) return readCustomPattern(text, fail);
  if (numberLetters.includes(letter)) {
    if (Number(digits) > 9999) fail("precision", text);
    return !digits && dateLetters.includes(letter) ? "either" : "number";
  }
  if ((digits ? dateFields : dateLetters).includes(letter)) return "date";
  return fail(dateFields.includes(letter) ? "loneField" : "format", text);
}

type ReadPattern<Text extends string> = Text extends `${infer First extends Letter}${infer Digits}`
  ? Skip<Digits, Digit> extends ""
    ? First extends NumberLetter
      ? HasFiveDigits<Digits> extends true
        ? Failure<"precision", Text>
        : Text extends DateLetter
          ? "either"
          : "number"
      : First extends (IsDigits<Digits> extends true ? DateField : DateLetter)
        ? "date"
        : Failure<First extends DateField ? "loneField" : "format", Text>
    : UnlessLookAlike<Text>
  : UnlessLookAlike<Text>;

type UnlessLookAlike<Text extends string> = [LookAlike<Text>] extends [never]
  ? ReadCustomPattern<Text>
  : LookAlike<Text>;

/**
 * .NET would print `uppr`, `short-date`, `msk(##)` or `plurl:a|b` as literal text. Each is a word that no date
 * format could be, alone or in the shape of a named format or a short plural.
 */
export function isMistypedName(text: string): boolean {
  const [word = ""] =
    /^[A-Za-z][A-Za-z1-9_]*$|^[a-z][a-z-]*$|^[a-z][A-Za-z1-9_]*(?=\(.*\)$|[(:].*\|)/s.exec(text) ?? [];
  return [...word].some((character) => !`${dateFields}TZ123456789_-`.includes(character));
}

export type IsMistypedName<Text extends string> = Text extends `${Letter}${string}`
  ? IsMistypedWord<Text>
  : false;

type IsMistypedWord<Text extends string> = (
  Text extends Containing<" " | "|">
    ? " "
    : Characters<Text>
) extends LowerLetter | "-"
  ? Characters<Text> extends DateField | "-"
    ? false
    : true
  : IsStrayWord<
      Text extends `${LowerLetter}${string}`
        ? Text extends `${string}${"(" | ":"}${string}|${string}`
          ? Until<Until<Text, "(">, ":">
          : Text extends `${infer Word}(${string})`
            ? Word
            : Text
        : Text
    >;

type IsStrayWord<Word extends string> = (Word extends Containing<" " | "|"> ? " " : Characters<Word>) extends
  | Letter
  | Exclude<Digit, "0">
  | "_"
  ? Characters<Word> extends DateField | Digit | "T" | "Z" | "_"
    ? false
    : true
  : false;

/**
 * The date fields of Moment, date-fns, Java and strftime, which .NET would print as they are or take for others.
 * The format is given a space at each end first.
 */
// biome-ignore format: a list
const foreignFields = [
  "YY", "SSS", ".SS", "EEE", " E, ", "LLL", "XXX", "uuuu", "kk:", "Y-m", "H:i", " D/M", " D.M", "M/D/", "M/D ", ":mma ", ":mm aa ",
  "MMM do ", "%T", "MMM D ", "MMM D,", "MMM Do", " D MMM", " Do MMM", ":mm a ", ":mm A ", ":ss a ", ":ss A ",
  "%Y", "%A", "%a", "%B", "%b", "%e", "%I", "%p", "%S", "%H:%M", "%m/%", "/%m", "%m-%", "-%m",
] as const;

/** After a vowel, `DD` is part of a word such as `ADDED`. */
export const hasForeignField = (bare: string): boolean =>
  foreignFields.some((field) => ` ${bare} `.includes(field)) ||
  (bare.includes("DD") && !/[AEIOU]DD/.test(bare));

export type HasForeignField<Bare extends string> =
  ` ${Bare} ` extends Containing<(typeof foreignFields)[number]>
    ? true
    : Bare extends Containing<`${"A" | "E" | "I" | "O" | "U"}DD`>
      ? false
      : Bare extends Containing<"DD">
        ? true
        : false;

/** The text with a space for each quote or escape. A quote that is never closed, or a last backslash, leaves its mark. */
export const unquoted = (text: string): string =>
  text.replace(/\\.|(['"])(?:\\.|(?!\1)[^\\])*\1|(['"]).*/gs, (_, _closed, open) => open ?? " ");

function readCustomPattern(text: string, fail: Fail): PatternFormat["kind"] {
  checkLookAlike(text, fail);
  const bare = unquoted(text);
  const isNumeric = /[0#;]/.test(bare);
  if (!isNumeric && hasForeignField(bare)) fail("foreignField", text);
  if (isMistypedName(text)) fail("format", text);
  if (isNumeric === [...dateFields].some((field) => bare.includes(field))) return "either";
  if (isNumeric) return "number";
  return /['"\\%]$|%%|f{8}|F{8}/.test(bare) ? fail("datePattern", text) : "date";
}

type ReadCustomPattern<Text extends string, Bare extends string = Unquoted<Text, "", "">> = (
  Bare extends Containing<"0" | "#" | ";">
    ? false
    : HasForeignField<Bare>
) extends true
  ? Failure<"foreignField", Text>
  : IsMistypedName<Text> extends true
    ? Failure<"format", Text>
    : CustomKind<Text, Bare>;

type CustomKind<Text extends string, Bare> =
  Bare extends Containing<"0" | "#" | ";">
    ? Bare extends Containing<DateField>
      ? "either"
      : "number"
    : Bare extends Containing<DateField>
      ? Bare extends `${string}${"'" | '"' | "\\" | "%"}` | Containing<"%%" | "ffffffff" | "FFFFFFFF">
        ? Failure<"datePattern", Text>
        : "date"
      : "either";

export type Unquoted<Text extends string, Quote extends string, Bare extends string> =
  Text extends Containing<"'" | '"' | "\\">
    ? Text extends `\\${infer _Escaped}${infer Rest}`
      ? Unquoted<Rest, Quote, Quote extends "" ? `${Bare} ` : Bare>
      : Text extends `${infer First}${infer Rest}`
        ? First extends Quote
          ? Unquoted<Rest, "", `${Bare} `>
          : Quote extends ""
            ? First extends "'" | '"'
              ? Unquoted<Rest, First, Bare>
              : Unquoted<Rest, "", `${Bare}${First}`>
            : Unquoted<Rest, Quote, Bare>
        : never
    : `${Bare}${Quote extends "" ? Text : Quote}`;
