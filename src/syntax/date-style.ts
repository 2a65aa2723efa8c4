/** The style of `{d, date, style}` and `{d, time, style}`: a keyword or an ICU date skeleton. */

import type { IntlDateFormat } from "../tree/message.js";
import type { Fail, Failure } from "./problems.js";
import type { Space } from "./strings.js";

const digits = "numeric 2-digit";
const names = "short short short long narrow";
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
  j: ["hour", digits],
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
    for (const [run, letter = ""] of style.slice(2).matchAll(/(\S)\1*/g)) {
      // The hour's own letter decides whether there is an AM or PM.
      if (letter === "a") continue;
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
    ? "date"
    : Failure<"dateStyle", Style>;

type ReadFields<Text extends string> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends keyof typeof fields | "a" | Space
    ? ReadFields<Rest>
    : Failure<"skeleton", Letter>
  : "date";
