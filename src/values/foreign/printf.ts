import { printText } from "../bare.js";
import type { Context } from "../context.js";
import { groupDigits, type NumberStyle, numberCulture } from "../number/culture.js";
import {
  type Digits,
  digitsOf,
  fractionPart,
  type Numeric,
  roundValue,
  wholePart,
} from "../number/digits.js";
import type { Printer } from "../printer.js";
import { finite } from "./finite.js";

const cStyle: NumberStyle = {
  decimal: ".",
  group: ",",
  groupSizes: [3, 3],
  positive: ["", ""],
  negative: ["-", ""],
};

/** Prints a magnitude. */
type DigitPrinter = (value: Numeric, style: NumberStyle) => string;

function digitPrinter(letter: string, flags: string, precision: number | undefined): DigitPrinter {
  const isGrouped = /[,']/.test(flags);
  const fixed = (number: Digits, decimals: number, style: NumberStyle): string => {
    const whole = wholePart(number) || "0";
    const fraction = fractionPart(number).padEnd(decimals, "0");
    return (isGrouped ? groupDigits(whole, style) : whole) + (fraction && style.decimal + fraction);
  };
  const scientific = (number: Digits, decimals: number, style: NumberStyle): string => {
    const exponent = number.digits ? number.point - 1 : 0;
    const suffix = (exponent < 0 ? "e-" : "e+") + `${Math.abs(exponent)}`.padStart(2, "0");
    return fixed({ ...number, point: 1 }, decimals, style) + suffix;
  };

  const count = precision ?? 6;
  if (letter === "f") return (value, style) => fixed(roundValue(value, count, true), count, style);
  if (letter === "e") return (value, style) => scientific(roundValue(value, count + 1), count, style);
  if (letter === "g") {
    return (value, style) => {
      const significant = count || 1;
      const number = roundValue(value, significant);
      const kept = flags.includes("#") ? significant : 0;
      const isFixed = number.point > -4 && number.point <= significant;
      return isFixed
        ? fixed(number, kept && kept - (number.digits ? number.point : 1), style)
        : scientific(number, kept - 1, style);
    };
  }
  return (value, style) => {
    const whole = wholePart(digitsOf(value)) || "0";
    const digits = letter === "d" ? whole : BigInt(whole).toString(letter === "x" ? 16 : 8);
    return (isGrouped ? groupDigits(digits, style) : digits).padStart(precision ?? 0, "0");
  };
}

/**
 * Prints one printf conversion, such as `%+08.2f`. Its letter is one of `d x X o f F e E g G s S c`.
 * With `isLocalized`, the separators are the locale's.
 */
export function printf(conversion: string, isLocalized = false): Printer {
  const [, flags = "", width = "", digits, written = "s"] =
    /^%([^1-9.]*)(\d*)(?:\.(\d+))?(.)$/.exec(conversion) ?? [];
  const letter = written.toLowerCase();
  const precision = digits === undefined ? undefined : Number(digits);
  const finish = (text: string): string => {
    const cased = written === letter ? text : text.toUpperCase();
    return flags.includes("-") ? cased.padEnd(Number(width)) : cased.padStart(Number(width));
  };

  if (letter === "s" || letter === "c") {
    return (value, context, name) => {
      const isCode = letter === "c" && typeof value === "number" && value === value >>> 0 && value < 0x110000;
      const text = isCode ? String.fromCodePoint(value) : printText(value, context, name);
      return finish([...text].slice(0, precision).join(""));
    };
  }

  const printDigits = digitPrinter(letter, flags, precision);
  const styleIn = isLocalized || flags.includes("'") ? numberCulture : (_: Context) => cStyle;
  const plus = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const prefix = !flags.includes("#") ? "" : letter === "x" ? "0x" : letter === "o" ? "0" : "";
  const zeroWidth = flags.includes("0") && !flags.includes("-") ? Number(width) : 0;
  const isWhole = "dxo".includes(letter);
  return finite((value, context) => {
    const hasMinus = isWhole ? Number(value) <= -1 : digitsOf(value).negative;
    const [sign, closing] = !hasMinus ? [plus, ""] : flags.includes("(") ? ["(", ")"] : ["-", ""];
    const opening = sign + prefix;
    return finish(
      opening + (printDigits(value, styleIn(context)) + closing).padStart(zeroWidth - opening.length, "0"),
    );
  });
}
