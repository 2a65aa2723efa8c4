import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";

type Sign = "-" | "+" | "." | "e" | "NaN" | "Infinity";

/** What the culture writes for each sign in JavaScript's own text of a number. */
export const signsOf: (context: Context) => Record<Sign, string> = /* @__PURE__ */ memoize(
  ({ locale, tags, symbols }) => {
    // Splitting on the locale's own digit keeps the direction marks that belong to its minus.
    const [minus, decimal] = (-1.1).toLocaleString(tags).split((1).toLocaleString(tags)) as [string, string];
    return {
      "-": symbols?.minus ?? minus,
      "+": symbols?.plus ?? minus.replace(/[-\u2212]/, "+"),
      ".": symbols?.decimal ?? decimal,
      e: "E",
      NaN: symbols?.nan ?? NaN.toLocaleString(tags),
      Infinity: symbols?.infinity ?? (locale === "invariant" ? "Infinity" : "∞"),
    };
  },
);

/** A number with no format, as .NET prints it. Every generated app ships this, so bytes count. */
export function generalNumber(value: number | bigint, context: Context): string {
  if (Number.isSafeInteger(value) && value > 0) return "" + value;
  const size = typeof value === "number" && Math.abs(value);
  const text =
    size && (size < 1e-4 || size >= 1e17)
      ? (value as number).toExponential().replace(/-(?=.$)/, "-0")
      : Object.is(value, -0)
        ? "-0"
        : "" + value;
  return text.replace(/[a-z]+|\D/gi, (sign) => signsOf(context)[sign as Sign]);
}
