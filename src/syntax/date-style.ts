/** The style of `{d, date, style}` and `{d, time, style}`: a keyword or an ICU date skeleton. */

import type { IntlDateFormat } from "../tree/message.js";
import type { Fail, Failure } from "./problems.js";
import type { Letter } from "./strings.js";

const digits = "numeric 2-digit";
const names = "short short short long narrow short";
const months = "numeric 2-digit short long narrow";

/** For each letter: the `Intl` option, its value by the length of the run, and the hour cycle. */
const fields = {
  G: ["era", names],
  y: ["year", "numeric 2-digit numeric"],
  M: ["month", months],
  L: ["month", months],
  d: ["day", digits],
  E: ["weekday", names],
  B: ["dayPeriod", names],
  e: ["weekday", names],
  c: ["weekday", names],
  // Past two letters, `j` asks for a longer day period, and pads the hour at even lengths.
  j: ["hour", "numeric 2-digit numeric 2-digit numeric 2-digit"],
  J: ["hour", digits, "h23"],
  h: ["hour", digits, "h12"],
  H: ["hour", digits, "h23"],
  K: ["hour", digits, "h11"],
  k: ["hour", digits, "h24"],
  m: ["minute", digits],
  s: ["second", digits],
  S: ["fractionalSecondDigits", "1 2 3"],
  z: ["timeZoneName", "short short short long"],
  O: ["timeZoneName", "shortOffset shortOffset shortOffset longOffset"],
  v: ["timeZoneName", "shortGeneric shortGeneric shortGeneric longGeneric"],
} satisfies Record<string, string[]>;

export function readDateStyle(keyword: string, style: string, fail: Fail): IntlDateFormat {
  const options: Record<string, string | undefined> = {};
  if (style.startsWith("::")) {
    // The locale lays the fields out, so any punctuation or quoted text between them is passed over.
    for (const [run, letter] of style.slice(2).matchAll(/'[^']*'|([A-Za-z])\1*/g)) {
      // The hour's own letter decides whether there is an AM or PM.
      if (!letter || letter === "a") continue;
      const [option = "", widths = "", hourCycle] =
        fields[letter as keyof typeof fields] ?? fail("skeleton", letter);
      options[option] = widths.split(" ").slice(0, run.length).pop();
      if (hourCycle) options.hourCycle = hourCycle;
    }
  } else if (/^(short|medium|long|full|)$/.test(style)) {
    options[`${keyword}Style`] = style || "medium";
  } else {
    fail("dateStyle", style);
  }
  return { type: "intl-date", options };
}

export type ReadDateStyle<Style extends string> = Style extends `::${infer Skeleton}`
  ? ReadFields<Skeleton>
  : Style extends "short" | "medium" | "long" | "full" | ""
    ? "intl-date"
    : Failure<"dateStyle", Style>;

type ReadFields<Text extends string> = Text extends `'${string}'${infer Rest}`
  ? ReadFields<Rest>
  : Text extends `${infer First}${infer Rest}`
    ? First extends Exclude<Letter, keyof typeof fields | "a">
      ? Failure<"skeleton", First>
      : ReadFields<Rest>
    : "intl-date";
