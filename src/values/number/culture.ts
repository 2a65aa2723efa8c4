import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { signsOf } from "./general.js";
import { layoutOf } from "./layout.js";

/** The text before and after the digits. */
export type Affixes = readonly [prefix: string, suffix: string];

/** How a culture lays out one kind of number: plain, percent or currency. */
export interface NumberStyle {
  readonly decimal: string;
  readonly group: string;
  /** The digits in the group nearest the point, then in each other group: `[3, 2]` in India. */
  readonly groupSizes: readonly [number, number];
  readonly positive: Affixes;
  readonly negative: Affixes;
}

/** A culture's plain style and its signs, with the context's `symbols` laid over them. */
export interface NumberCulture extends NumberStyle {
  readonly minus: string;
  readonly plus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly nan: string;
  readonly infinity: string;
}

/** Reads a style from what `Intl` prints, and puts `symbol` where its currency or percent sign was. */
export function readStyle(context: Context, options?: Intl.NumberFormatOptions, symbol = ""): NumberStyle {
  const format = new Intl.NumberFormat(context.tags, { ...options, minimumFractionDigits: 1 });
  const one = (1).toLocaleString(context.tags);
  const unit = options?.style === "percent" ? 0.01 : 1;
  const { decimal, group, sizes } = layoutOf(format, one, unit);
  // .NET's layouts have a plain space or none, and no direction marks.
  const affix = (text: string): string =>
    text
      .replace(/\p{Cf}/gu, "")
      .replace(/([-\u2212])|(\s+)|[^-\u2212\s]+/g, (_, minus, space) =>
        minus ? signsOf(context)["-"] : space ? " " : symbol,
      );
  const affixes = (sign: number): Affixes => {
    const { prefix, suffix } = layoutOf(format, one, sign * unit);
    return [affix(prefix), affix(suffix)];
  };
  return {
    decimal: context.symbols?.decimal ?? decimal,
    group: context.symbols?.group ?? group,
    groupSizes: [sizes.at(-1) ?? 3, sizes.at(-2) ?? 3],
    positive: affixes(1),
    negative: affixes(-1),
  };
}

/** The culture's signs, and the style of `N`. */
export const numberCulture: (context: Context) => NumberCulture = /* @__PURE__ */ memoize((context) => {
  const signs = signsOf(context);
  // What is left without the number includes the direction marks that `Intl` splits from the sign.
  const percent = (0).toLocaleString(context.tags, { style: "percent" }).replace(/[\p{N}\s]/gu, "");
  return {
    ...readStyle(context),
    minus: signs["-"],
    plus: signs["+"],
    percent: context.symbols?.percent ?? percent,
    // Intl has no per mille sign. The Arabic one goes with the Arabic percent sign.
    perMille: context.symbols?.perMille ?? (percent.includes("٪") ? "؉" : "‰"),
    nan: signs.NaN,
    infinity: signs.Infinity,
  };
});

/** The style of `P`. */
export const percentStyle: (context: Context) => NumberStyle = /* @__PURE__ */ memoize((context) => {
  const culture = numberCulture(context);
  const symbol = (context.locale === "invariant" ? " " : "") + culture.percent;
  const { positive, negative } = readStyle(context, { style: "percent" }, symbol);
  return { ...culture, positive, negative };
});

/** Whether a group separator follows a digit that has `place` more digits before the point. */
export function endsGroup(place: number, { groupSizes }: NumberStyle): boolean {
  return place >= groupSizes[0] && (place - groupSizes[0]) % groupSizes[1] === 0;
}

/** Puts group separators between whole digits. */
export function groupDigits(whole: string, { group, groupSizes }: NumberStyle): string {
  let end = whole.length;
  let text = "";
  for (let size = groupSizes[0]; end > size; size = groupSizes[1]) {
    text = group + whole.slice(end - size, end) + text;
    end -= size;
  }
  return whole.slice(0, end) + text;
}
