/** What may start a form of `cond`: `>=18?`, or several joined by `&` for and, and by `/` for or. */
import type { Part } from "../../tree/message.js";
import type { IsDigits, Split } from "../strings.js";

/** Takes the comparison off the form. It is empty if there is none. */
export function takeComparison(form: Part[]): string {
  const [, comparison = "", rest = ""] =
    /^((?:(?:^|(?<=\d)[&/])[<>=!]=?-?\d+(?:\.\d+)?)+)\?(.*)/s.exec(
      typeof form[0] === "string" ? form[0] : "",
    ) ?? [];
  if (comparison) form[0] = rest;
  return comparison;
}

export type IsComparison<Text> = Text extends `${"<" | ">" | "=" | "!"}${string}`
  ? Text extends `${infer Comparison}?${string}`
    ? IsOne<Split<Split<Comparison, "&">, "/">>
    : false
  : false;

type IsOne<Text> = Text extends `${"<" | ">" | "=" | "!"}${infer Rest}`
  ? IsUnsigned<Without<Without<Rest, "=">, "-">>
  : false;

type Without<Text, Start extends string> = Text extends `${Start}${infer Rest}` ? Rest : Text;

type IsUnsigned<Text> = Text extends `${infer Whole}.${infer Fraction}`
  ? IsDigits<Whole> | IsDigits<Fraction>
  : IsDigits<Text & string>;
