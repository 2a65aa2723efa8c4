/** How an `Intl.NumberFormat` lays a number out, read from its text. Hermes on iOS has no `formatToParts`. */

export interface NumberLayout {
  readonly prefix: string;
  readonly suffix: string;
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group of the whole part. */
  readonly sizes: readonly number[];
}

/** Every digit is a 1, so that the text can be split without knowing the locale's other digits. */
const ones = 1_111_111_111.1;

/** `format` must show a fraction. The sample is multiplied by `factor`, which is negative for a negative number's layout. */
export function layoutOf(format: Intl.NumberFormat, one: string, factor = 1): NumberLayout {
  const [prefix = "", ...gaps] = format.format(ones * factor).split(one);
  const [decimal = ".", suffix = ""] = gaps.splice(-2);
  const sizes = [1];
  for (const gap of gaps) sizes.push(gap ? 1 : (sizes.pop() as number) + 1);
  return { prefix, suffix, decimal, group: gaps.find(Boolean) ?? "", sizes };
}
