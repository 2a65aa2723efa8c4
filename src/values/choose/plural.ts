import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";
import { reject } from "../printer.js";
import type { Count } from "../types.js";

export const isCount = (value: unknown): value is Count =>
  typeof value === "number" || typeof value === "bigint";

/** Gives a value's CLDR category, or `""` for `null`. */
export type PluralRule = (value: unknown, name: string) => string;

/**
 * `Intl.PluralRules` costs ten times the rest of a message, so numbers that no CLDR rule tells apart
 * share one answer. Past 1,000 a rule sees the last three digits, unless they are all zero; of a
 * fraction a cardinal rule sees the digits, and whether the whole part is 0 or 1.
 */
export function pluralRule(locale: string, type?: Intl.PluralRuleType): PluralRule {
  let rules: Intl.PluralRules | undefined;
  const ofThousandths = memoize((thousandths: number) => select(thousandths / 1000), 9000);
  const select = (count: number): string => {
    rules ??= new (intlFeature("PluralRules"))([locale, "en"], { type });
    return rules.select(count);
  };
  return (value, name) => {
    if (!isCount(value)) return value === null ? "" : reject(value, name, "a number");
    const size = value < 0 ? -value : value;
    const count = Number(typeof size === "bigint" && size > 1e6 ? (size % 1000000n) + 1000000n : size);
    const thousandths = Math.round(count * 1000);
    if (!(count < 1e12 && thousandths / 1000 === count)) return select(count);
    const period = type !== "ordinal" && thousandths % 1000 ? 1000 : 1e6;
    return ofThousandths(
      thousandths % period && thousandths > 2 * period ? 2 * period + (thousandths % period) : thousandths,
    );
  };
}

/** A count less its plural's offset. Any other value passes through, to be rejected where it is used. */
export const lessOffset = (value: unknown, offset: number): unknown =>
  typeof value === "number" ? value - offset : typeof value === "bigint" ? value - BigInt(offset) : value;

/** The number that a gettext or Java rule reads. */
export const numberOf = (value: unknown, name: string): number =>
  isCount(value) ? Number(value) : reject(value, name, "a number");
