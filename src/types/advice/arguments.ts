import type { OneOf } from "./one-of.js";

/** What `tsc` says of a call that gives a message no arguments. */
export type PassArguments<Wanted> = Wanted extends readonly unknown[]
  ? "Pass the message's arguments after it, as in ['a']"
  : `Pass the message's arguments after it: { ${Listed<RequiredKeys<Wanted>>} }`;

type RequiredKeys<Wanted> = {
  [Key in keyof Wanted]-?: Record<never, never> extends Pick<Wanted, Key> ? never : Key;
}[keyof Wanted] &
  string;

type Listed<Names, Last extends string = OneOf<Names>> = [Exclude<Names, Last>] extends [never]
  ? Last
  : `${Listed<Exclude<Names, Last>>}, ${Last}`;
