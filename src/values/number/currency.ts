import { FormatError } from "../../error.js";
import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { type NumberStyle, readStyle } from "./culture.js";
import { layoutOf } from "./layout.js";
import { currencyOf } from "./region-currency.js";

/** The style of `C`, for one currency in one culture. */
export interface CurrencyStyle extends NumberStyle {
  readonly symbol: string;
  /** The decimal places of a plain `C`. */
  readonly minorDigits: number;
}

/** The currency symbol, with the direction mark at its end. It is what stands around the number, less the spacing. */
function symbolOf(tags: string[], currency: string): string {
  const format = new Intl.NumberFormat(tags, { style: "currency", currency, minimumFractionDigits: 1 });
  const { prefix, suffix } = layoutOf(format, (1).toLocaleString(tags));
  const text = /[^\s\p{Cf}]/u.test(prefix) ? prefix : suffix;
  // The symbol of the Cape Verdean escudo is a zero-width space.
  return text.replace(/^[\s\u061c\u200e\u200f\u202a]+|\s[\s\p{Cf}]*$/gu, "");
}

/** The style of the context's currency, or else of its likely region's. */
export const currencyStyle: (context: Context) => CurrencyStyle = /* @__PURE__ */ memoize((context) => {
  const { tags, symbols } = context;
  const invariant = context.locale === "invariant";
  const currency = currencyOf(context);
  if (currency !== undefined && !/^[a-z]{3}$/i.test(currency)) {
    throw new FormatError("invalid-option", `Pass a currency code such as 'EUR', not '${currency}'`);
  }
  const format = new Intl.NumberFormat(tags, { style: "currency", currency: currency ?? "XXX" });
  const symbol = symbols?.currency ?? (currency ? symbolOf(tags, currency) : "¤");
  // Intl adds a space beside a symbol made of letters and .NET does not, so the layout is the pound's.
  const style = readStyle(
    context,
    { style: "currency", currency: "GBP", currencyDisplay: "narrowSymbol" },
    symbol,
  );
  return {
    ...style,
    negative: invariant ? ["(" + symbol, ")"] : style.negative,
    symbol,
    minorDigits: format.resolvedOptions().maximumFractionDigits ?? 2,
  };
});
