/** The public types of a template. */
import type { DefaultRules, Rules } from "../syntax/grammar.js";
import type { Use } from "../syntax/use.js";
import type { Options } from "../values/context.js";
import type { ArgsOf, Leeway, NameOf, Strict } from "./args.js";
import type { Boxed } from "./generic.js";
import type { CheckedBy, Parsed } from "./parsed.js";
import type { ReadBackOf } from "./read-back.js";

/**
 * The arguments that a template takes: an object, or a tuple if every placeholder is a number.
 * @example Args<"{name} owes {total:C2}"> // { name: Printable; total: Numeric }
 */
export type Args<Text extends string> =
  // It has the shape of `ArgsFor`, so that a wrapper can pass it to a formatter whose settings change no type.
  never extends Text ? ArgsOf<Parsed<Text, DefaultRules>, Strict, Text> : never;

/**
 * The type for a parameter that takes a template. A malformed literal fails there, with the reason.
 * @example const say = <T extends string>(text: Checked<T>, args: Args<T>) => format(text, args);
 */
export type Checked<Text extends string> = CheckedBy<Text, DefaultRules>;

/**
 * Inside a wrapper, `texts[key]` is a template that the compiler cannot parse yet. It passes if every text in that table
 * is well formed.
 */
export type FromTable<Text, R extends Rules, AtCall> =
  // This is `IsSettled<Text>` written out, which spares each call three instantiations.
  AtCall[] extends (Text[] extends never[] ? never : unknown)[]
    ? never
    : Boxed<Text, AtCall> extends Member<infer Table, infer _Key>[] | object
      ? WellFormed<Table[keyof Table] & string, R>
      : never;

type Member<Table, Key extends keyof Table> = Table[Key];

type WellFormed<Texts extends string, R extends Rules> = Texts extends CheckedBy<Texts, R> ? Texts : never;

/** For a call with no arguments: the template, or a sentence that names a missing one. */
export type CheckedAlone<Text extends string, R extends Rules, L extends Leeway> = Text extends unknown
  ? [Extract<Parsed<Text, R>, L["optional"] extends true ? never : Use>] extends [never]
    ? CheckedBy<Text, R>
    : `Pass a value for '{${NameOf<Extract<Parsed<Text, R>, Use>>}}'`
  : never;

/** A parsed template, ready to call. */
export type Template<Arguments> =
  Record<never, never> extends Arguments
    ? (args?: Arguments, options?: Options) => string
    : (args: Arguments, options?: Options) => string;

/**
 * What `unformat` reads from a template's text.
 * @example Unformatted<"{name} has {cows:N0} cows"> // { name: string; cows: number }
 */
export type Unformatted<Text extends string> = Text extends unknown
  ? ReadBackOf<Parsed<Text, DefaultRules>>
  : never;
