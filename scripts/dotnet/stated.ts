import { calendarOf } from "../../src/values/date/calendar.js";
import { contextFor } from "./context.js";
import type { Outcome } from "./question.js";

/** Names the difference in `docs/reference/dotnet.md` that accounts for a miss, if one does. */
export function statedDifference({ question, theirs, ours }: Outcome): string | undefined {
  const { kind, value, format, locale } = question;
  if (ours === null) return undefined;
  if (kind === "decimal" && theirs === null && /^[bdx]\d*$/i.test(format) && !value.includes(".")) {
    return "D, X and B take a string of whole digits";
  }
  if (kind === "double" && value === "-0" && theirs === null) return "D, X and B take negative zero";
  if (kind === "plural" && theirs === null) return "a short plural takes any number of forms";
  if (kind === "forms" && theirs === null && /:cond:[<>=!]/.test(format) && ours === "")
    return "a number that no comparison takes prints nothing";
  if (kind === "forms" && theirs === null && /^\{x:[^:]*\}$/.test(format))
    return "a short plural takes any number of forms";
  if (kind !== "date" || /^[oOrRsuU]$/.test(format)) return undefined;
  const calendar = calendarOf(contextFor({ locale }).tags);
  const year = new Date(value).getUTCFullYear();
  if (calendar === "islamic-umalqura" && (year < 2000 || year > 2028)) {
    return "the Umm al-Qura tables differ outside 2000 to 2028";
  }
  if (calendar === "persian" && (year < 1800 || year > 2122)) {
    return "the Persian leap years differ outside 1800 to 2122";
  }
  return undefined;
}
