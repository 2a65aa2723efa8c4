import type { Characters, Digit, Letter, Skip } from "../syntax/strings.js";

/** Whether the text has a conversion such as `%s`, `%1$d` or `%-5.2f`. "50% off" and "50%off" have none. */
export type HasConversion<Text> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? HasConversion<After>
    : IsConversion<Skip<Rest, Digit | "$" | "." | "-" | "+" | "#" | "l">> extends true
      ? true
      : HasConversion<Rest>
  : false;

/** A unit may follow the two common ones, as in `%dms`. Any other letter that starts a word is text. */
type IsConversion<Text> = Text extends `${"s" | "d" | "@"}${string}`
  ? true
  : Text extends `${Characters<"ifuxXoOjeg">}${infer After}`
    ? After extends `${Letter}${string}`
      ? false
      : true
    : false;
