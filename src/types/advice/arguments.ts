import type { OneOf } from "./one-of.js";

/**
 * Joins a rest parameter's type where nothing was passed and `Wanted` is required. The compiler then prints this
 * sentence, where for a tuple alone it would only count the arguments. No value has the type, so it lets no call through.
 *
 * `Passed` is inferred from the branch that is never taken, and is `never` for an empty rest.
 */
export type OrPassArguments<Wanted, Passed> = [Passed] extends [never]
  ? [Passed] extends [never]
    ? Record<never, never> extends Wanted
      ? never
      : PassArguments<Wanted> & never[]
    : Passed[] & never[]
  : never;

type PassArguments<Wanted> = Wanted extends readonly unknown[]
  ? "Pass the message's arguments after it, as in ['a']"
  : `Pass the message's arguments after it: { ${Listed<RequiredKeys<Wanted>>} }`;

type RequiredKeys<Wanted> = {
  [Key in keyof Wanted]-?: Record<never, never> extends Pick<Wanted, Key> ? never : Key;
}[keyof Wanted] &
  string;

type Listed<Names, Last extends string = OneOf<Names>> = [Exclude<Names, Last>] extends [never]
  ? Last
  : `${Listed<Exclude<Names, Last>>}, ${Last}`;
