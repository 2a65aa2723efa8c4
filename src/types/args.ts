/** From a template's uses to the type of its arguments. */
import type { Letter } from "../syntax/strings.js";
import type {
  ChooseKind,
  FullUse,
  NamedKind,
  RequiredUse,
  SelectKind,
  SimpleKind,
  Use,
} from "../syntax/use.js";
import type { Count, DateLike, Duration, Formattable, Items, Numeric, Printable } from "../values/types.js";
import type { NoKeys } from "./accessor.js";
import type { HasConversion } from "./printf.js";
import type { AreIndexes, ToTuple } from "./tuple.js";

/** How settings change the arguments. `Also` is what a bare placeholder takes besides a `Value`. */
export interface Leeway<Also = unknown, Optional = boolean> {
  also: Also;
  optional: Optional;
}

export type Strict = Leeway<never, false>;

/** An object literal can have no key, and a variable may have any. */
export type NoArguments = (NoKeys<"the template has no placeholders"> & object) | undefined;

/** An array with items would be meant for the conversions. Only an array has `Symbol.unscopables`. */
export type NoPrintfArguments =
  | (NoKeys<"a printf conversion such as %s is plain text: write {0}"> & {
      readonly [Symbol.unscopables]?: never;
    })
  | readonly []
  | undefined;

/**
 * Named, bare placeholders are the common case, and take a third of the work.
 * A template that is unknown or malformed takes any object.
 */
export type ArgsOf<Uses, L extends Leeway, Text = ""> = [Uses] extends [never]
  ? true extends HasConversion<Text>
    ? NoPrintfArguments
    : NoArguments
  : [Uses, L["optional"]] extends [Word, false]
    ? { [Name in Uses & string]: Printable | L["also"] }
    : [Uses] extends [Use]
      ? AreIndexes<NameOf<Uses>> extends true
        ? Readonly<Numbered<ToTuple<Fields<Uses, L>, unknown>, L>>
        : Fields<Uses, L>
      : object;

type Word = `${Letter}${string}`;

type Numbered<Tuple, L extends Leeway> = L["optional"] extends true ? Partial<Tuple> : Tuple;

export type NameOf<Uses> = Uses extends FullUse ? Uses[0] : Uses extends string ? Uses : never;
export type KindOf<Uses> = Uses extends FullUse ? Uses[1] : "value";

/** Where two uses share a name, the mapped type hands over their union. */
type Fields<Uses extends Use, L extends Leeway> = L["optional"] extends true
  ? { [One in Uses as NameOf<One>]?: Accepted<KindOf<One>, L> | undefined }
  : [Uses] extends [RequiredUse]
    ? { [One in Uses as NameOf<One>]: Accepted<KindOf<One>, L> }
    : // Behind `infer`, the compiler does not try to work the template out from each call's arguments.
      Flat<SomeOptional<Uses, NameOf<Extract<Uses, RequiredUse>>, L>> extends infer Both extends object
      ? Both
      : never;

/** A name is optional if every use of it can do without. */
type SomeOptional<Uses extends Use, Required, L extends Leeway> = {
  [One in Uses as Extract<NameOf<One>, Required>]: Accepted<KindOf<One>, L>;
} & { [One in Uses as Exclude<NameOf<One>, Required>]?: Accepted<KindOf<One>, L> | null | undefined };

export type Flat<Both> = Both extends unknown ? { [Key in keyof Both]: Both[Key] } : never;

/**
 * What satisfies every kind. It depends on no name or text, so the compiler works it out once.
 * `Accepted<"number" | "count">` is `number | bigint`.
 */
type Accepted<Kinds, L extends Leeway> = Meet<
  Boxed<Exclude<Kinds, FullUse | "value" | "anything">, L> | Nested<Extract<Kinds, FullUse>, L>,
  "value" extends Kinds ? Printable | L["also"] : unknown
>;

type Boxed<Kind, L extends Leeway> = Kind extends SimpleKind
  ? [SimpleTypes[Kind]]
  : Kind extends SelectKind<infer Keys>
    ? [SelectType<Keys>]
    : Kind extends NamedKind<infer Takes>
      ? [Takes | (string extends Takes ? L["also"] : never)]
      : Kind extends ChooseKind<infer Keys extends string, infer HasDefault>
        ? [ChosenKey<Keys> | (HasDefault extends true ? (string & {}) | Count | boolean | null : never)]
        : never;

interface SimpleTypes {
  value: Printable;
  number: Numeric | Formattable;
  date: DateLike | Formattable;
  either: Numeric | DateLike | Formattable;
  "intl-number": Numeric;
  "intl-date": DateLike;
  count: Count;
  forms: Count | readonly unknown[];
  short: Count | boolean;
  "short-or-date": Count | boolean | DateLike;
  "date-or-short": Count | boolean | DateLike;
  cond: string | Count | boolean;
  duration: Duration;
  anything: unknown;
}

/** `string & {}` takes any string without swallowing the keys, so editors still suggest them. */
type SelectType<Keys, All = Keys> = Keys extends "other"
  ?
      | (string & {})
      | ([BooleanKey<All>] extends [never] ? never : boolean)
      | ([NumberKey<All>] extends [never] ? never : Count)
  : Keys extends "true" | "false"
    ? BooleanKey<Keys>
    : Keys | NumberKey<Keys>;

/** `01` and `1e3` are the digits of no number. */
type NumberKey<Keys> = Keys extends `${infer Key extends number}`
  ? number extends Key
    ? never
    : Key
  : never;

type ChosenKey<Keys extends string> = Keys extends unknown
  ? Lowercase<Keys> extends "true" | "false" | "null"
    ? BooleanKey<Lowercase<Keys>>
    : Keys | NumberKey<Keys>
  : never;

export type BooleanKey<Keys> = Keys extends "true" ? true : Keys extends "false" ? false : never;

type Nested<Uses extends FullUse, L extends Leeway> = [Uses] extends [never]
  ? never
  : "[]" extends Uses[0]
    ? [Uses[0]] extends ["[]"]
      ? [Items<ItemOf<Uses, L>>]
      : [readonly ItemOf<Extract<Uses, Item>, L>[]] | Nested<Exclude<Uses, Item>, L>
    : AreIndexes<Uses[0]> extends true
      ? [readonly ItemOf<Uses, L>[] | (IsUnion<Uses[1]> extends true ? Fields<Uses, L> : never)]
      : [Fields<Uses, L>];

type Item = [name: "[]" | `${bigint}`, kind: unknown, revealed: boolean, optional?: true];

/** The indexing keeps `tsc` from printing this name in place of the union. */
type ItemOf<Uses extends FullUse, L extends Leeway> = [
  Accepted<Uses[1], L> | ([Extract<Uses, RequiredUse>] extends [never] ? null | undefined : never),
][0];

type IsUnion<Members, All = Members> = Members extends unknown
  ? [All] extends [Members]
    ? false
    : true
  : never;

/**
 * The intersection of the boxed types and `Bare`. Where it can, it keeps those members of each type that
 * fit all, because a plain intersection of unions shows as `(Date & number) | …`.
 */
type Meet<Boxes extends [unknown], Bare, All = Intersection<Boxes> & Bare> = [Boxes] extends [never]
  ? Bare
  : [Fitting<Boxes, All>] extends [never]
    ? All
    : Fitting<Boxes, All>;

type Fitting<Boxes extends [unknown], All> = Boxes extends unknown ? Extract<Boxes[0], All> : never;

type Intersection<Boxes extends [unknown]> = (
  Boxes extends unknown
    ? (member: Boxes[0]) => void
    : never
) extends (all: infer All) => void
  ? All
  : never;
