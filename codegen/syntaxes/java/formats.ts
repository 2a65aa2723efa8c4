/** The styles of Java's `{0,number,…}`, `{0,date,…}` and `{0,time,…}`. */

import type { Placeholder } from "../../../src/tree/message.js";
import type { JavaNumberPattern } from "../../../src/values/foreign/java.js";
import type { ParseScope } from "../syntax.js";
import type { TreePart } from "../tree.js";

const numberStyles = new Map<string, Intl.NumberFormatOptions>([
  ["", {}],
  ["integer", { maximumFractionDigits: 0 }],
  ["percent", { style: "percent" }],
  ["currency", { style: "currency" }],
  ["compact_short", { notation: "compact", maximumFractionDigits: 0 }],
  ["compact_long", { notation: "compact", compactDisplay: "long", maximumFractionDigits: 0 }],
]);

const affix = "((?:'[^']*'|[^'#0,.;¤])*)";
const decimalPattern = new RegExp(
  `^${affix}([#,]*[0,]*)(?:\\.(0*)(#*))?${affix}(?:;${affix}[#0,.]*${affix})?$`,
);

function unquote(text: string): string {
  return text.replace(/''?/g, (quotes) => quotes.slice(1));
}

function toNumberPattern(style: string): JavaNumberPattern | undefined {
  const [
    ,
    prefix = "",
    whole = "",
    zeros = "",
    hashes = "",
    suffix = "",
    negativePrefix,
    negativeSuffix = "",
  ] = decimalPattern.exec(style) ?? [];
  const fraction = zeros + hashes;
  const leastWhole = whole.replace(/[#,]/g, "").length;
  const isGroupedByThree = /^[^,]*$|,[#0]{3}$/.test(whole);
  const endsInPoint = !fraction && style.startsWith(`${prefix}${whole}.`);
  if (!(whole + fraction) || !isGroupedByThree || endsInPoint) return undefined;
  // A negative pattern that looks like the positive one counts as none.
  const hasNegative =
    negativePrefix !== undefined && (negativePrefix !== prefix || negativeSuffix !== suffix);
  const symbols = (prefix + suffix).replace(/'[^']*'/g, "");
  return {
    positive: [unquote(prefix), unquote(suffix)],
    negative: hasNegative
      ? [unquote(negativePrefix), unquote(negativeSuffix)]
      : ["-" + unquote(prefix), unquote(suffix)],
    scale: symbols.includes("%") ? 100 : symbols.includes("‰") ? 1000 : 1,
    // Java reads `#.##` as `0.##`, but prints `#.00` with no leading zero.
    wholeDigits: leastWhole || (zeros || !whole ? 0 : 1),
    fractionDigits: [zeros.length, fraction.length],
    isGrouped: whole.includes(","),
  };
}

export function javaNumberPart(style: string, place: Placeholder, scope: ParseScope): TreePart {
  const named = numberStyles.get(style.trim().toLowerCase());
  const pattern = named ? undefined : toNumberPattern(style);
  if (pattern)
    return { type: "call", ...place, factory: "javaNumber", parameters: [pattern], kind: "number" };
  if (!named) {
    const advice = `The number pattern '${style}' is not supported, so the locale's own is used. Use one such as #,##0.00.`;
    scope.warn("unsupported-construct", advice, place.start);
  }
  const options = { ...named, roundingMode: "halfEven" } as const;
  return { type: "value", ...place, format: { type: "intl-number", options, scale: 1 } };
}

/** .NET's field for each of `SimpleDateFormat`'s, by how often the letter is repeated. */
const dateFields = new Map<string, readonly (string | undefined)[]>([
  ["y", ["yyyy", "yy", "yyyy"]],
  ["M", ["M", "MM", "MMM", "MMMM"]],
  ["L", ["M", "MM", "MMM", "MMMM"]],
  ["d", ["d", "dd"]],
  ["E", ["ddd", "ddd", "ddd", "dddd"]],
  ["a", ["tt"]],
  ["H", ["H", "HH"]],
  ["h", ["h", "hh"]],
  ["m", ["m", "mm"]],
  ["s", ["s", "ss"]],
  ["S", [undefined, undefined, "fff", undefined]],
  ["G", ["g"]],
  ["X", ["zz", undefined, "zzz"]],
]);

function toDatePattern(style: string): string | undefined {
  const pieces = [...style.matchAll(/([a-zA-Z])\1*|(?:'[^']*')+|./gs)].map(([piece, letter]) => {
    if (!letter) {
      const text = piece.length > 2 ? piece.slice(1, -1).replaceAll("''", "'") : unquote(piece);
      return text.replace(/[\w/:%'"\\]/g, "\\$&");
    }
    const fields = dateFields.get(letter) ?? [];
    return fields[Math.min(piece.length, fields.length) - 1];
  });
  if (pieces.includes(undefined)) return undefined;
  // Empty quotes keep `EEEd` from running together as `dddd`.
  const apart = pieces.map((piece = "", index) =>
    /^[dM]/.test(piece) && pieces[index - 1]?.endsWith(piece.charAt(0)) ? `""${piece}` : piece,
  );
  // A lone letter would be one of .NET's standard formats.
  return apart.join("").replace(/^.$/, "%$&");
}

export function javaDatePart(
  kind: "date" | "time",
  style: string,
  place: Placeholder,
  scope: ParseScope,
): TreePart {
  const length = (["short", "medium", "long", "full"] as const).find(
    (name) => name === (style.trim().toLowerCase() || "medium"),
  );
  const pattern = length ? undefined : toDatePattern(style);
  if (pattern) return { type: "value", ...place, format: { type: "pattern", kind: "date", pattern } };
  if (!length) {
    const letters = [...dateFields.keys()].join(" ");
    const advice = `The date pattern '${style}' is not supported, so the medium style is used. Use only ${letters}.`;
    scope.warn("unsupported-construct", advice, place.start);
  }
  const options = { [kind === "date" ? "dateStyle" : "timeStyle"]: length ?? "medium" };
  return { type: "value", ...place, format: { type: "intl-date", options } };
}
