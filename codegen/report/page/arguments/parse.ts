/** From what is typed in a field to the argument's value. */
import { duration } from "../../../../src/values/duration/index.js";
import type { ScalarKind } from "../../data.js";

export type Parsed = { readonly value: unknown; readonly problem?: undefined } | { readonly problem: string };

/** `Number` alone would take a blank for 0, and `0x10` for 16. */
const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function parse(kind: ScalarKind, typed: string): Parsed {
  if (kind === "text") return { value: typed };
  if (kind === "boolean") return { value: typed === "true" };
  if (kind === "value")
    return { value: decimal.test(typed) && `${Number(typed)}` === typed ? Number(typed) : typed };
  if (kind === "date") {
    const date = new Date(typed);
    return Number.isNaN(date.getTime()) ? { problem: "Enter a whole date and time." } : { value: date };
  }
  // An input method for Chinese or Japanese types full-width digits.
  const digits = typed.normalize("NFKC").trim();
  const number = decimal.test(digits) ? Number(digits) : Number.NaN;
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return { problem: "Enter a number of at most 15 digits." };
  if (kind === "integer" && !Number.isInteger(number)) return { problem: "Enter a whole number, such as 3." };
  if (Number.isNaN(number))
    return {
      problem:
        kind === "duration" ? "Enter a number of minutes, such as 90." : "Enter a number, such as 3 or 1.5.",
    };
  return { value: kind === "duration" ? duration({ seconds: Math.round(number * 60) }) : number };
}
