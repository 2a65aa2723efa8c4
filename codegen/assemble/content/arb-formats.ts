/** The `format` of an ARB placeholder, which names a constructor of Dart's `NumberFormat` or `DateFormat`. */

import { icu } from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";
import type { ValuePart } from "../../../src/tree/message.js";
import type { ArbPlaceholder } from "../../readers/raw-content.js";
import { javaDatePart, javaNumberPart } from "../../syntaxes/java/formats.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import type { TreePart } from "../../syntaxes/tree.js";

const numberFormats = new Map<string, Intl.NumberFormatOptions>([
  ["decimalPattern", {}],
  ["decimalPatternDigits", {}],
  ["compact", { notation: "compact", maximumSignificantDigits: 3 }],
  ["compactLong", { notation: "compact", compactDisplay: "long", maximumSignificantDigits: 3 }],
  ["currency", { style: "currency", currencyDisplay: "code" }],
  ["simpleCurrency", { style: "currency" }],
  [
    "compactCurrency",
    { style: "currency", currencyDisplay: "code", notation: "compact", maximumSignificantDigits: 3 },
  ],
  ["compactSimpleCurrency", { style: "currency", notation: "compact", maximumSignificantDigits: 3 }],
  ["percentPattern", { style: "percent" }],
  ["decimalPercentPattern", { style: "percent" }],
  ["scientificPattern", { notation: "scientific", maximumFractionDigits: 0 }],
]);

function customPart(
  { path, width, start, end }: ValuePart,
  pattern: string,
  symbol: string | undefined,
  digits: string,
  scope: ParseScope,
): TreePart {
  // `decimalDigits` outranks the pattern's own.
  const fraction = Number(digits) > 0 ? "." + "0".repeat(Math.min(Number(digits), 19)) : "";
  const rounded = digits ? pattern.replace(/([#0,]+)(\.[#0]*)?/g, "$1" + fraction) : pattern;
  const quoted = symbol && `'${symbol.replaceAll("'", "''")}'`;
  const style = rounded.replace(/¤+/g, (sign) => quoted ?? sign);
  return javaNumberPart(style, { path, width, start, end }, scope);
}

function numberPart(
  part: ValuePart,
  format: string,
  parameters: ArbPlaceholder["optionalParameters"],
  scope: ParseScope,
): TreePart | undefined {
  const [name = "", digits = "", symbol, pattern] = ["name", "decimalDigits", "symbol", "customPattern"].map(
    (key) => parameters.get(key),
  );
  if (pattern) return customPart(part, pattern, symbol ?? (name || undefined), digits, scope);
  const named = numberFormats.get(format);
  if (!named) return undefined;
  const options = { ...named };
  if (/^1?\d$/.test(digits)) options.minimumFractionDigits = options.maximumFractionDigits = Number(digits);
  if (/^[A-Z]{3}$/.test(name)) options.currency = name;
  if (symbol !== undefined) {
    options.currencyDisplay = "symbol";
    const advice = `The symbol '${symbol}' is not used: the currency's own is. Set 'name' to its ISO code.`;
    if (!options.currency) scope.warn("unsupported-construct", advice, part.start);
  }
  return { ...part, format: { type: "intl-number", options, scale: 1 } };
}

/** The names of `DateFormat`'s constructors are ICU skeletons, which `+` joins. */
function datePart(part: ValuePart, format: string): TreePart | undefined {
  try {
    const [parsed] = parse(`{value, date, ::${format.replaceAll("+", "").replaceAll("L", "M")}}`, icu);
    return typeof parsed === "object" && parsed.type === "value"
      ? { ...part, format: parsed.format }
      : undefined;
  } catch {
    return undefined;
  }
}

export function flutterFormat(part: ValuePart, declared: ArbPlaceholder, scope: ParseScope): TreePart {
  const { kind, format = kind === "date" ? "yMd" : undefined } = declared;
  if (format === undefined) return part;
  if (declared.isCustomDateFormat) return javaDatePart("date", format, part, scope);
  const formatted =
    kind === "date" ? datePart(part, format) : numberPart(part, format, declared.optionalParameters, scope);
  if (formatted) return formatted;
  const advice = `The format '${format}' is not supported, so the default is used. Write the format in the message.`;
  scope.warn("unsupported-construct", advice, part.start);
  return (kind === "date" && datePart(part, "yMd")) || part;
}
