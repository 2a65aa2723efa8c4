/** What `tsc` says of a value that does not fit its placeholder. */
import type { Raw } from "../../values/raw.js";
import type { DateLike, Duration, Formattable } from "../../values/types.js";
import type { NoPrintfArguments } from "../args.js";
import type { Misfits } from "../generic.js";
import type { OneOf } from "./one-of.js";

/**
 * The type of an `args` parameter. It is `Wanted`, unless `Given` has a wrong value. That value's property then has a
 * sentence for its type, which the compiler prints in the first line of its error.
 *
 * `Template` does not use it: users implement that type and infer from it, which a generic signature would break.
 */
export type Advised<Wanted, Given, AtCall> =
  // This is `Misfits<Given, Wanted>` written out, which spares each call some instantiations.
  AtCall[] extends (Given[] extends Wanted[] ? never : unknown)[]
    ? 1 extends AtCall
      ? OrWanted<Wanted, Given, AtCall>
      : Given
    : Wanted;

type OrWanted<Wanted, Given, AtCall> = [Wanted, NoPrintfArguments] extends [NoPrintfArguments, Wanted]
  ? "The template has no placeholders: a printf conversion such as %s is plain text. Write {0} in its place"
  : [WithAdvice<Wanted, Given, AtCall>] extends [never]
    ? Wanted
    : WithAdvice<Wanted, Given, AtCall>;

/** Under `ignoreCase`, `Wanted` has a member for each spelling. */
type WithAdvice<Wanted, Given, AtCall> = Wanted extends object
  ? [keyof AdviceByKey<Wanted, Given, "", AtCall>] extends [never]
    ? never
    : AdviceByKey<Wanted, Given, "", AtCall>
  : never;

/** An array's own members are no arguments. */
type Keys<Wanted, Given> = keyof Wanted &
  keyof Given &
  (Wanted extends readonly unknown[] ? `${number}` : string);

type AdviceByKey<Wanted, Given, Owner extends string, AtCall> = {
  [Key in Keys<Wanted, Given> as [Advice<Wanted[Key], Given[Key], `${Owner}${Key}`, AtCall>] extends [never]
    ? never
    : Key]: Advice<Wanted[Key], Given[Key], `${Owner}${Key}`, AtCall>;
} extends infer ByKey
  ? { [Key in keyof ByKey]: ByKey[Key] }
  : never;

/** The sentence for the value of `{Name}`. It is `never` if the value fits, or if the compiler's own words are as good. */
type Advice<Wanted, Given, Name extends string, AtCall> =
  AtCall[] extends Misfits<Given, Wanted>
    ? unknown extends Given
      ? `Narrow the value for '{${Name}}': its type is unknown`
      : FirstFault<NonNullable<Wanted>, Unfit<Given, Wanted>, Name, AtCall>
    : never;

/** `Given` is inferred as a constant, so a format that takes a mutable array would seem to refuse a literal one. */
type Unfit<Given, Wanted> = Given extends Wanted ? never : Writable<Given> extends Wanted ? never : Given;

type Writable<Value> = Value extends readonly unknown[] | Fields
  ? { -readonly [Key in keyof Value]: Writable<Value[Key]> }
  : Value;

/** `Wrong` has the members of the given type that do not fit. */
type FirstFault<Wanted, Wrong, Name extends string, AtCall> = [NonNullable<Wrong>] extends [never]
  ? [Wrong] extends [never]
    ? never
    : Absent<Wanted, undefined extends Wrong ? "undefined" : "null", Name>
  : OneOf<WrongValue<Wanted, NonNullable<Wrong>, Name, AtCall>>;

type Absent<
  Wanted,
  Word extends string,
  Name extends string,
> = `'${Name}' may be ${Word}. Add a default${OtherWay<Wanted, Name>}`;

/** How a template can do without the value. A list's item has no way to say that its fields may be absent. */
type OtherWay<Wanted, Name extends string> = [Wanted] extends [Fields]
  ? Name extends `${string}[]`
    ? ""
    : `, or write '${Written<`${Name}?.${OneOf<keyof Wanted & string>}`, "">}'`
  : [Wanted] extends [List]
    ? ", such as []"
    : `, or write '${Written<Name, ":isnull:…|{}">}'`;

/** What a path goes through. A `Date` or a `Formattable` is an interface, and so has no index signature. */
type Fields = Record<string, unknown>;

type List<Item = unknown> = Iterable<Item> & object;

type WrongValue<Wanted, Wrong, Name extends string, AtCall> =
  Wrong extends PromiseLike<unknown>
    ? `The value for '{${Name}}' is a promise: await it`
    : Wrong extends (...args: never[]) => unknown
      ? `The value for '{${Name}}' is a function: call it`
      : [Wanted] extends [Fields]
        ? Wrong extends object
          ? ValuesOf<AdviceByKey<Wanted, Wrong, `${Name}.`, AtCall>>
          : `Pass an object for '${Name}': the template reads '{${Name}.${OneOf<keyof Wanted & string>}}'`
        : [Wanted] extends [List<infer Item>]
          ? Wrong extends List<infer GivenItem>
            ? Advice<Item, GivenItem, `${Name}${Set<Item> extends Wanted ? "[]" : "[0]"}`, AtCall>
            : `Pass an array for '{${Name}}'`
          : NotScalar<Wanted, Wrong, Name>;

type ValuesOf<ByKey> = ByKey[keyof ByKey];

type NotScalar<Wanted, Wrong, Name extends string> =
  IsPlain<Wanted> extends false
    ? never
    : Wrong extends Raw
      ? `Pass a string for '{${Name}}': only a formatter with 'escape' takes raw()`
      : Wrong extends List
        ? number extends Wanted
          ? string extends Wanted
            ? `Write '${Written<Name, ":list">}' to print each item`
            : `Pass a number for '{${Name}}', such as the length. To print each item, write '${Written<Name, ":list">}'`
          : `Write '${Written<Name, ":list:{:…}">}' to print each item`
        : Wrong extends DateLike | Formattable | string | number | bigint | boolean | symbol
          ? WrongSort<Wanted, Wrong, Name>
          : `Name a field of '${Name}', as in '${Written<`${Name}.${FieldOf<Wrong>}`, "">}'`;

/** A select's closed keys, and what a format of the user's takes, are best shown as they are. */
type IsPlain<Wanted> = [Exclude<Wanted, DateLike | Formattable | readonly unknown[]> & Fields] extends [never]
  ? true
  : string extends Wanted
    ? true
    : number extends Wanted
      ? true
      : Date extends Wanted
        ? true
        : false;

type WrongSort<Wanted, Wrong, Name extends string> = string extends Wanted
  ? `Pass a string${number extends Wanted ? " or a number" : ""} for '{${Name}}'`
  : Date | number extends Wanted
    ? `Pass a number or a Date for '{${Name}}'${Wrong extends string ? ", or decimal(text) or date(text)" : ""}`
    : number extends Wanted
      ? `Pass a number for '{${Name}}'${Wrong extends string ? ("1" extends Wanted ? ", or decimal(text)" : ", as Number(text) gives") : ""}`
      : Date extends Wanted
        ? `Pass a Date for '{${Name}}'${Wrong extends string ? ", or date(text)" : Wrong extends number ? ", as new Date(milliseconds) gives" : ""}`
        : [Wanted] extends [Duration]
          ? `Pass duration(milliseconds) for '{${Name}}'`
          : never;

/** `rows[].sku` is written `{rows:list:{.sku}}`. */
type Written<Name extends string, Format extends string> = Name extends `${infer Items}[]${infer Rest}`
  ? `{${Items}:list:${Written<Rest, Format>}}`
  : `{${Name}${Format}}`;

/** A field that can be printed, to show as an example. */
type FieldOf<
  Value,
  Printable = { [Key in keyof Value]-?: Value[Key] extends string | number | boolean | Date ? Key : never },
> = ValuesOf<Printable> & string extends infer Names extends string
  ? "name" extends Names
    ? "name"
    : [Names] extends [never]
      ? "…"
      : OneOf<Names>
  : never;
