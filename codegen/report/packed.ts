/** Records as columns of numbers. A large catalog has 100,000 findings, which repeat a few thousand strings. */

export interface Packed<Item> {
  readonly length: number;
  /** Each distinct value, once. */
  readonly values: readonly unknown[];
  /** By field and record, the position of the value, or -1 for `undefined`. */
  readonly columns: { readonly [Name in keyof Item]?: readonly number[] };
}

/** Every item must have the fields of the first. */
export function pack<Item extends object>(items: readonly Item[]): Packed<Item> {
  const positions = new Map<unknown, number>();
  const positionOf = (value: unknown): number => {
    if (value !== undefined && !positions.has(value)) positions.set(value, positions.size);
    return positions.get(value) ?? -1;
  };
  const columns: { [Name in keyof Item]?: number[] } = {};
  for (const name of Object.keys(items[0] ?? {}) as (keyof Item)[])
    columns[name] = items.map((item) => positionOf(item[name]));
  return { length: items.length, values: [...positions.keys()], columns };
}

export function unpack<Item>({ length, values, columns }: Packed<Item>): Item[] {
  const fields = Object.entries(columns) as [string, readonly number[]][];
  return Array.from({ length }, (_, index) => {
    const item: Record<string, unknown> = {};
    for (const [name, column] of fields) {
      const position = column[index] ?? -1;
      item[name] = position < 0 ? undefined : values[position];
    }
    return item as Item;
  });
}
