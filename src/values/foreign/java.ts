import { printText } from "../bare.js";
import { numberOr } from "../by-kind.js";
import { type Affixes, groupDigits, numberCulture } from "../number/culture.js";
import { digitsOf, fractionPart, roundValue, wholePart } from "../number/digits.js";
import type { Printer } from "../printer.js";
import { finite } from "./finite.js";

/** A `DecimalFormat` pattern, taken apart. */
export interface JavaNumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly scale: number;
  /** The least digits before the point. */
  readonly wholeDigits: number;
  readonly fractionDigits: readonly [least: number, most: number];
  readonly isGrouped: boolean;
}

/** Prints a number as Java's `DecimalFormat` does. */
export function javaNumber(pattern: JavaNumberPattern): Printer {
  const {
    scale,
    wholeDigits,
    fractionDigits: [least, most],
  } = pattern;
  return finite((value, context) => {
    const style = numberCulture(context);
    const number = roundValue(scale === 1 ? value : Number(value) * scale, most, true);
    const fraction = fractionPart(number).padEnd(least, "0");
    const whole = wholePart(number).padStart(wholeDigits || (fraction ? 0 : 1), "0");
    const [prefix, suffix] = digitsOf(value).negative ? pattern.negative : pattern.positive;
    const digits =
      (pattern.isGrouped ? groupDigits(whole, style) : whole) + (fraction && style.decimal + fraction);
    return prefix + digits + suffix;
  });
}

/** Prints a value as the `{0}` of Java's `MessageFormat` does: a number is grouped and has up to three decimals. */
export function javaValue(): Printer {
  const printNumber = javaNumber({
    positive: ["", ""],
    negative: ["-", ""],
    scale: 1,
    wholeDigits: 1,
    fractionDigits: [0, 3],
    isGrouped: true,
  });
  return numberOr(printNumber, printText);
}
