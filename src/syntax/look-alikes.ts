/** The formats of other libraries that .NET writes otherwise, and would take for a date or for literal text. */
import type { Fail, Failure } from "./problems.js";
import type { Digit } from "./strings.js";

/** ICU's words. */
const byName = { currency: "C", percent: "P", number: "N", integer: "N0", date: "d" } as const;

/** Python's and printf's `.2f`. In .NET `0.0f` and `.0%` are sound custom formats, so they do not match. */
const withPrecision = /^[%+]?(?:[1-9]\d?)?(,?)\.(?!0%)(\d)([efg%])$/;

export function checkLookAlike(text: string, fail: Fail): void {
  const [, comma, digit, letter] = withPrecision.exec(text) ?? [];
  const own = letter
    ? (letter === "%" ? "P" : comma ? "N" : letter.toUpperCase()) + digit
    : Object.hasOwn(byName, text) && byName[text as keyof typeof byName];
  if (own) fail(letter ? "foreignNumber" : "formatName", `'${own}' in place of '${text}'`);
}

export type LookAlike<Text extends string> = Text extends keyof typeof byName
  ? Failure<"formatName", `'${(typeof byName)[Text]}' in place of '${Text}'`>
  : Text extends `${infer Before}.${infer Precision extends Digit}${infer Letter extends "e" | "f" | "g" | "%"}`
    ? [Precision, Letter] extends ["0", "%"]
      ? never
      : Before extends `${"" | "%" | "+"}${"" | `${Exclude<Digit, "0">}${"" | Digit}`}${"" | ","}`
        ? Failure<"foreignNumber", `'${LetterFor<Letter, Before>}${Precision}' in place of '${Text}'`>
        : never
    : never;

type LetterFor<Letter extends string, Before> = Letter extends "%"
  ? "P"
  : Before extends `${string},`
    ? "N"
    : Uppercase<Letter>;
