import { FormatError } from "../../src/error.js";
import { duration, format, formatWith } from "../../src/index.js";
import { datePrinter } from "../../src/values/date/print.js";
import { generalNumber } from "../../src/values/number/general.js";
import { numberPrinter } from "../../src/values/number/print.js";
import { contextFor } from "./context.js";
import type { Answer, Question } from "./question.js";

function print({ kind, value, format: pattern, locale, timeZone }: Question): string {
  const context = contextFor({ locale, timeZone });
  if (kind === "date") return datePrinter(pattern)(new Date(value), context, "0");
  if (kind === "plural" || kind === "list") return format(pattern, [JSON.parse(value)], { locale });
  if (kind === "forms") return format(pattern, JSON.parse(value), { locale });
  if (kind === "timespan") {
    const [seconds, rest] = [BigInt(value) / 10_000_000n, BigInt(value) % 10_000_000n];
    return duration({ seconds: Number(seconds), nanoseconds: Number(rest) * 100 })[formatWith](
      pattern,
      context,
    );
  }
  if (kind === "decimal") return numberPrinter(pattern)(value, context, "0");
  const number = kind === "bigint" ? BigInt(value) : Number(value);
  return pattern ? numberPrinter(pattern)(number, context, "0") : generalNumber(number, context);
}

/** What Bracework prints. */
export function askOurs(question: Question): Answer {
  try {
    return print(question);
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}
