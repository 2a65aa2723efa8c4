/** What the type parser has in place of string methods and regular expressions. */

/** What `\s` and `trim` take as white space. */
// biome-ignore format: a table
export type Space =
  | " " | "\t" | "\n" | "\r" | "\v" | "\f" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003"
  | "\u2004" | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029"
  | "\u202f" | "\u205f" | "\u3000" | "\ufeff";

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The union of the characters of a short text. */
export type Characters<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

export type LowerLetter = Characters<"abcdefghijklmnopqrstuvwxyz">;
export type Letter = LowerLetter | Uppercase<LowerLetter>;

export type Containing<Piece extends string> = `${string}${Piece}${string}`;

/** Direction marks and the like, which translators' editors leave around a name unseen. */
const invisibles =
  "\u0085\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069";
export type Invisible = Characters<typeof invisibles>;

type Blank = Space | Invisible;
type StartsWithSpace = `${Blank}${string}`;
type EndsWithSpace = `${string}${Blank}`;

const visibleStretch = /* @__PURE__ */ (() =>
  new RegExp(`[^\\s${invisibles}](.*[^\\s${invisibles}])?`, "s"))();

/** Drops the white space and the invisible marks at both ends. */
export const trim = (text: string): string => visibleStretch.exec(text)?.[0] ?? "";

/** A plain space is tried first: matching against all of `Blank` is slow, and rarely needed. */
export type Trim<Text extends string> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text extends StartsWithSpace
      ? Text extends `${Blank}${infer Rest}`
        ? Trim<Rest>
        : never
      : Text extends EndsWithSpace
        ? Text extends `${infer Rest}${Blank}`
          ? Trim<Rest>
          : never
        : Text;

export const until = (text: string, stop: string): string => text.split(stop, 1)[0] as string;
export type Until<Text extends string, Stop extends string> = Text extends `${infer Before}${Stop}${string}`
  ? Before
  : Text;

/** The union of the pieces between the marks. */
export type Split<
  Text extends string,
  Mark extends string,
  Found extends string = never,
> = Text extends `${infer Piece}${Mark}${infer Rest}` ? Split<Rest, Mark, Found | Piece> : Found | Text;

/** Drops every leading `Character`. */
export type Skip<Text extends string, Character extends string> = Text extends `${Character}${infer Rest}`
  ? Skip<Rest, Character>
  : Text;

export type IsDigits<Text extends string> = Text extends ""
  ? false
  : Skip<Text, Digit> extends ""
    ? true
    : false;

/** Whether a run of digits, less its leading zeros, has five or more. Each `infer` but the last takes one. */
export type HasFiveDigits<Digits extends string> =
  Skip<Digits, "0"> extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${string}` ? true : false;

/** `Successor[N]` is `N + 1`, up to 100. */
// biome-ignore format: a table
export type Successor = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
  26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50,
  51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75,
  76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100,
];
