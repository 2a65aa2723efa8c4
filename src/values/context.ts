/** What one call can choose. */
export interface Options {
  /** A BCP 47 tag, or `"invariant"` for .NET's invariant culture. `en-US` by default, never the host's. */
  readonly locale?: string | undefined;
  /** An IANA time zone. The host's by default. */
  readonly timeZone?: string | undefined;
  /** An ISO 4217 code. By default, the currency of the locale's likely region. */
  readonly currency?: string | undefined;
  /** What `{at:relative}` counts from, as a date or in milliseconds. The clock by default. */
  readonly now?: Date | number | { readonly epochMilliseconds: number } | undefined;
}

/** Separators and signs that replace the culture's own in .NET formats. */
export interface Symbols {
  readonly decimal?: string;
  readonly group?: string;
  readonly minus?: string;
  readonly plus?: string;
  readonly percent?: string;
  readonly perMille?: string;
  readonly currency?: string;
  readonly nan?: string;
  readonly infinity?: string;
  /** What `/` prints in a date format. */
  readonly dateSeparator?: string;
  /** What `:` prints in a date format. */
  readonly timeSeparator?: string;
}

// biome-ignore format: a list
export const symbolNames: readonly (keyof Symbols)[] = [
  "decimal", "group", "minus", "plus", "percent", "perMille", "currency", "nan", "infinity", "dateSeparator", "timeSeparator",
];

/** Settled options. Equal options share one object, so `memoize` can key on it. */
export interface Context extends Options {
  /** The locale as the caller wrote it. It is well formed, or `"invariant"`. */
  readonly locale: string;
  /** The locale for `Intl`, then `en-US`, so that an unknown language never falls to the host's. */
  readonly tags: [string, string];
  readonly symbols?: Symbols | undefined;
  /** With catalogs, the locale whose text is nearest. */
  readonly catalog?: string | undefined;
}

/** The options that hold where a call gives none. */
export interface ContextDefaults extends Options {
  readonly symbols?: Symbols | undefined;
}
