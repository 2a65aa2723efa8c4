import type { Options } from "./context.js";
import type { formatWith } from "./formattable.js";

/** A string, a number, a boolean or a date. */
export type Value = string | number | bigint | boolean | Date;

/** What a bare placeholder takes. */
export type Printable = Value | TemporalLike | Formattable | Unprintable;

/** One of Temporal's dates and times, or what `date` returns. It goes by shape, so it needs no lib or polyfill. */
export interface TemporalLike {
  readonly [Symbol.toStringTag]: `Temporal.${"Instant" | "ZonedDateTime" | "PlainDate" | "PlainTime" | "PlainDateTime"}`;
}

/** What a date format takes. */
export type DateLike = Date | TemporalLike;

/** An object that prints itself under any .NET format, as `IFormattable` does. `format` is empty for a bare placeholder. */
export interface Formattable {
  [formatWith](format: string, options: Options): string;
}

/** A length of time, from `duration`. */
export interface Duration extends Formattable {
  readonly totalMilliseconds: number;
}

/** What a list takes: an array, or any other iterable but a string. */
export type Items<Item> = readonly Item[] | (Iterable<Item> & object);

/** No value has this type. For an object that is passed by mistake, `tsc` names what this lacks, and not what `Date` does. */
export interface Unprintable extends Date {
  readonly [field: string]: unknown;
  readonly "pass a string, a number or a Date, or name one field as in {user.name}": never;
}

/** What a numeric format takes. A string keeps every digit; `decimal` makes one from a plain `string`. */
export type Numeric = number | bigint | `${number}`;

/** What a plural takes. */
export type Count = number | bigint;

/** The second parameter of a named format. */
export interface FormatCall {
  /** The text between the parentheses of `{x:name(argument)}`. */
  readonly argument: string | undefined;
  readonly locale: string;
}

/** A format of your own. Its first parameter types the placeholder. */
// biome-ignore lint/suspicious/noExplicitAny: a format may take any type, and one with no annotation takes all
export type NamedFormatter = (value: any, call: FormatCall) => string;
