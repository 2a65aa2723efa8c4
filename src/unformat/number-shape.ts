/** Guesses at the number behind a text. The reader keeps the guess that prints that text. */
import { escapeRegExp } from "../text/escape-regexp.js";
import type { Context } from "../values/context.js";
import { intlNumberFormat } from "../values/intl.js";
import { numberCulture } from "../values/number/culture.js";
import { currencyStyle } from "../values/number/currency.js";
import { layoutOf } from "../values/number/layout.js";
import { parseCustom, parseStandard, type Section } from "../values/number/pattern.js";
import { digitsIn, latin, loosely } from "./fit.js";

export interface NumberShape {
  /** Numerals that JavaScript can read, without a sign: `12.5e-2`, `0xff`. The text has been through `loosely`. */
  readonly guess: (text: string) => string[];
  readonly isDigit: (character: string) => boolean;
  readonly group: string;
  readonly decimal: string;
}

const isLatinDigit = (character: string): boolean => character >= "0" && character <= "9";

/** For formats whose own text holds no digit: the numeral is the first run of digits. */
function firstNumeral(
  group: string,
  decimal: string,
  scales: readonly number[],
  digits = latin,
): NumberShape {
  const [g, d] = [group, decimal].map((symbol) => escapeRegExp(loosely(symbol)));
  const numeral = new RegExp(`(\\d+(?:${g && `${g}\\d+`})*)(?:${d}(\\d+))?(?:e([^\\d\\s]{0,3})(\\d+))?`);
  const units = digits.join("");
  return {
    group,
    decimal,
    isDigit: (character) => units.includes(character),
    guess: (text) => {
      const inLatin = digits.reduce((changed, digit, value) => changed.replaceAll(digit, `${value}`), text);
      const [, whole, fraction = "", sign = "", power = "0"] = numeral.exec(inLatin) ?? [];
      const mantissa = `${whole?.replace(/\D/g, "")}.${fraction}`;
      const powers = sign ? [Number(power), -Number(power)] : [Number(power)];
      return whole
        ? scales.flatMap((scale) => powers.map((exponent) => `${mantissa}e${exponent - scale}`))
        : [];
    },
  };
}

export function patternShape(pattern: string, context: Context): NumberShape {
  const letter = parseStandard(pattern)?.[0].toUpperCase();
  const { group, decimal } = letter === "C" ? currencyStyle(context) : numberCulture(context);
  if (letter === "X" || letter === "B") {
    const digits = letter === "X" ? /^[\da-f]+$/i : /^[01]+$/;
    // Sixty-four bits with the first one set are a negative number.
    const size = (bits: bigint): string[] => [`${bits}`, `${-BigInt.asIntN(64, bits)}`];
    const guess = (text: string): string[] => (digits.test(text) ? size(BigInt(`0${letter}${text}`)) : []);
    return { group: "", decimal: "", isDigit: (character) => digits.test(character), guess };
  }
  if (letter) return firstNumeral(/[NCP]/.test(letter) ? group : "", decimal, [letter === "P" ? 2 : 0]);
  const sections = [...new Set(Object.values(parseCustom(pattern)))].map((section) =>
    sectionGuess(section, context),
  );
  return { group, decimal, isDigit: isLatinDigit, guess: (text) => sections.flatMap((guess) => guess(text)) };
}

/** JavaScript's own text of a number. */
export const stringShape = (): NumberShape => firstNumeral("", ".", [0]);

/** A custom format may put text, even digits, between its places, so it is read token by token. */
function sectionGuess({ tokens, scale, grouped }: Section, context: Context): (text: string) => string[] {
  const culture = numberCulture(context);
  const literal = (text: string): string => escapeRegExp(loosely(text));
  const place = grouped ? `(?:\\d(?:${literal(culture.group)})?)` : "\\d";
  const roles: ("whole" | "fraction" | "sign" | "power")[] = [];
  let source = `(?:${literal(culture.minus)})?`;
  let inFraction = false;
  let run = 0;
  tokens.forEach((token, index) => {
    if (token.kind === "text") source += literal(token.text);
    else if (token.kind === "percent" || token.kind === "perMille") source += literal(culture[token.kind]);
    else if (token.kind === "exponent") {
      source += `${literal(token.mark)}(?:(${literal(culture.minus)})|${literal(culture.plus)})?(\\d+)`;
      roles.push("sign", "power");
    } else if (token.kind === "point") {
      // With no place before it, the point takes the whole part.
      if (!roles.includes("whole")) {
        source += `(${place}*)`;
        roles.push("whole");
      }
      source += `(?:${literal(culture.decimal)})?`;
      inFraction = true;
    } else if (++run && tokens[index + 1]?.kind !== "digit") {
      source += inFraction
        ? `(\\d{0,${run}})`
        : roles.includes("whole")
          ? `(${place}{0,${run}})`
          : `(${place}*)`;
      roles.push(inFraction ? "fraction" : "whole");
      run = 0;
    }
  });
  const shape = new RegExp(`^${source}$`);
  return (text) => {
    const [matched, ...groups] = shape.exec(text) ?? [];
    const digits = (role: string): string => groups.filter((_, index) => roles[index] === role).join("");
    if (matched === undefined) return [];
    // A section with no places, such as `minus`, tells only the sign.
    if (roles.length === 0) return ["1"];
    const power = Number(digits("power")) * (digits("sign") ? -1 : 1);
    return [`0${digits("whole").replace(/\D/g, "")}.${digits("fraction")}e${power - scale}`];
  };
}

export function intlShape(options: Intl.NumberFormatOptions, scale: number, context: Context): NumberShape {
  const { numberingSystem } = intlNumberFormat(options, context).resolvedOptions();
  const sampleOptions = {
    style: options.style === "currency" ? "currency" : "decimal",
    minimumFractionDigits: 1,
  } as const;
  const digits = digitsIn(numberingSystem);
  const sample = intlNumberFormat({ ...sampleOptions, numberingSystem }, context);
  const { group, decimal } = layoutOf(sample, digits[1] as string);
  const percent = options.style === "percent" ? 2 : 0;
  const scales =
    options.notation === "compact" ? Array.from({ length: 17 }, (_, power) => percent - power) : [percent];
  const shape = firstNumeral(group, decimal, scales, digits);
  const unscaled = (numeral: string): string => (Number(numeral) / scale).toPrecision(15);
  return scale === 1 ? shape : { ...shape, guess: (text) => shape.guess(text).map(unscaled) };
}
