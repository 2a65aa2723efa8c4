/** The style of `{n, number, style}`: a keyword or an ICU number skeleton. */

import type { IntlNumberFormat } from "../tree/message.js";
import type { Fail, Failure } from "./problems.js";
import type { Containing, Digit, IsDigits, Letter, Skip, Space } from "./strings.js";

type Settings = Record<string, string | number | boolean>;

const styles = {
  "": {},
  integer: { maximumFractionDigits: 0 },
  percent: { style: "percent" },
  currency: { style: "currency" },
} satisfies Record<string, Settings>;

/** Each entry lists its spellings. */
const stems = {
  "percent % %x100": { style: "percent" },
  "compact-short K": { notation: "compact" },
  "compact-long KK": { notation: "compact", compactDisplay: "long" },
  "scientific E0": { notation: "scientific" },
  "engineering EE0": { notation: "engineering" },
  "notation-simple base-unit group-auto sign-auto unit-width-short precision-currency-standard": {},
  "precision-integer precision-integer/w": { maximumFractionDigits: 0 },
  "precision-unlimited": { maximumFractionDigits: 20 },
  "unit-width-narrow": { currencyDisplay: "narrowSymbol", unitDisplay: "narrow" },
  "unit-width-full-name": { currencyDisplay: "name", unitDisplay: "long" },
  "unit-width-iso-code": { currencyDisplay: "code" },
  "group-off ,_": { useGrouping: false },
  "group-min2 ,?": { useGrouping: "min2" },
  "group-on-aligned ,!": { useGrouping: "always" },
  "sign-always +!": { signDisplay: "always" },
  "sign-never +_": { signDisplay: "never" },
  "sign-except-zero +?": { signDisplay: "exceptZero" },
  "sign-negative +-": { signDisplay: "negative" },
  "sign-accounting ()": { currencySign: "accounting" },
  "sign-accounting-always ()!": { currencySign: "accounting", signDisplay: "always" },
  "sign-accounting-except-zero ()?": { currencySign: "accounting", signDisplay: "exceptZero" },
  "rounding-mode-floor": { roundingMode: "floor" },
  "rounding-mode-ceiling": { roundingMode: "ceil" },
  "rounding-mode-down": { roundingMode: "trunc" },
  "rounding-mode-up": { roundingMode: "expand" },
  "rounding-mode-half-even": { roundingMode: "halfEven" },
  "rounding-mode-half-down": { roundingMode: "halfTrunc" },
  "rounding-mode-half-up": { roundingMode: "halfExpand" },
  latin: { numberingSystem: "latn" },
} satisfies Record<string, Settings>;

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

export function readNumberStyle(style: string, fail: Fail): IntlNumberFormat {
  const { scale = 1, ...options }: Settings = style.startsWith("::")
    ? Object.assign(
        {},
        ...(style.slice(2).match(/\S+/g) ?? []).map((token) => readToken(token) ?? fail("skeleton", token)),
      )
    : Object.hasOwn(styles, style)
      ? styles[style as keyof typeof styles]
      : fail("numberStyle", style);
  // ICU writes a percentage as `percent scale/100` and FormatJS as `percent`. Intl multiplies by itself.
  return {
    type: "intl-number",
    options,
    scale: options.style === "percent" && scale === 100 ? 1 : Number(scale),
  };
}

export type ReadNumberStyle<Style extends string> = Style extends `::${infer Skeleton}`
  ? ReadTokens<Skeleton, "">
  : Style extends keyof typeof styles
    ? "intl-number"
    : Failure<"numberStyle", Style>;

type ReadTokens<Text extends string, Token extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? IsToken<Token> extends true
      ? ReadTokens<Rest, "">
      : Failure<"skeleton", Token>
    : ReadTokens<Rest, `${Token}${First}`>
  : IsToken<Token> extends true
    ? "intl-number"
    : Failure<"skeleton", Token>;

function readToken(token: string): Settings | undefined {
  const group = (pattern: RegExp): string | undefined => pattern.exec(token)?.[1];
  const [, stem] = Object.entries(stems).find(([spellings]) => spellings.split(" ").includes(token)) ?? [];
  const currency = group(/^currency\/([A-Za-z]{3})$/);
  const unit = group(/^(?:unit\/|measure-unit\/[^-]*-)(.+)$/);
  const numberingSystem = group(/^numbering-system\/(.+)$/);
  const scale = group(/^scale\/(\d+(\.\d+)?)$/);
  const integer = group(/^(?:integer-width\/[*+])?(0+)$/);
  if (currency) return { style: "currency", currency };
  if (unit) return { style: "unit", unit };
  if (numberingSystem) return { numberingSystem };
  if (scale) return { scale: Number(scale) };
  if (integer) return { minimumIntegerDigits: integer.length };
  // `.00/@##r` has both kinds of precision, and `r` lets the more precise win.
  const [, fraction = "", significant = "", priority] = /^(\.[^/]*)\/(@[@#*+]*)([rs]?)$/.exec(token) ?? [];
  const both = [readPrecision(fraction), readPrecision(significant)];
  if (!both.every(Boolean)) return stem ?? readPrecision(token);
  return {
    ...both[0],
    ...both[1],
    roundingPriority: priority === "r" ? "morePrecision" : priority ? "lessPrecision" : "auto",
  };
}

type IsToken<Token extends string> = Token extends `currency/${infer A}${infer B}${infer C}`
  ? A | B | C extends Letter
    ? true
    : false
  : Token extends `${"unit/" | `measure-unit/${string}-` | "numbering-system/"}${infer Name}`
    ? "" extends Name
      ? false
      : true
    : Token extends `scale/${infer Scale}`
      ? Scale extends `${infer Whole}.${infer Fraction}`
        ? IsDigits<Whole> | IsDigits<Fraction>
        : IsDigits<Scale>
      : Token extends `${"" | `integer-width/${"*" | "+"}`}0${infer Zeros}`
        ? Zeros extends Containing<Exclude<Digit, "0">>
          ? false
          : IsDigits<`0${Zeros}`>
        : Token extends "" | Words<keyof typeof stems>
          ? true
          : Token extends `.${infer Fraction}/@${infer Significant}`
            ?
                | IsPrecision<`.${Fraction}`>
                | IsPrecision<`@${Significant extends `${infer Digits}${"r" | "s"}` ? Digits : Significant}`>
            : IsPrecision<Token extends `${infer Digits}/w` ? Digits : Token>;

/** `.00##` counts fraction digits and `@@#` significant ones. `*` or `+` lifts the maximum. */
function readPrecision(token: string): Settings | undefined {
  const [matched, zeros, significant, optional = "", stripped] =
    /^(?:\.(0*)|(@+))(#*|[*+])(\/w)?$/.exec(token) ?? [];
  const digits = significant ? "Significant" : "Fraction";
  const least = (significant ?? zeros ?? "").length;
  return matched
    ? {
        [`minimum${digits}Digits`]: least,
        [`maximum${digits}Digits`]: /[*+]/.test(optional) ? 20 : least + optional.length,
        trailingZeroDisplay: stripped ? "stripIfInteger" : "auto",
      }
    : undefined;
}

type IsPrecision<Token extends string> = (
  Token extends `.${infer Digits}`
    ? Skip<Digits, "0">
    : Token extends `@${infer Digits}`
      ? Skip<Digits, "@">
      : "none"
) extends infer Optional extends string
  ? Optional extends "*" | "+"
    ? true
    : Skip<Optional, "#"> extends ""
      ? true
      : false
  : never;
