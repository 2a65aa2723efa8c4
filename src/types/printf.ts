import type { Characters, Digit, Skip } from "../syntax/strings.js";

/** Whether the text has a conversion such as `%s`, `%1$d` or `%-5.2f`. The `% o` of "50% off" is none. */
export type HasConversion<Text> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? HasConversion<After>
    : Skip<Rest, Digit | "$" | "." | "-" | "+" | "#" | "l"> extends `${Characters<"sdifuxXoOjeg@">}${string}`
      ? true
      : HasConversion<Rest>
  : false;
