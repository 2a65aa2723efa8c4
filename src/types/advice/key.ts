/** What `tsc` says of a key that no message has. For an argument, the compiler suggests no spelling of its own. */
import type { OneOf } from "./one-of.js";

export type WrongKey<Given extends string, Keys> =
  OneOf<Given> extends infer Key extends string
    ? [Near<Key, Keys>] extends [never]
      ? `No message has the key '${Key}'`
      : `No message has the key '${Key}'. Did you mean '${OneOf<Near<Key, Keys>>}'?`
    : never;

/** The keys that are one slip away, or else those that have more steps before it. */
type Near<Given extends string, Keys> =
  OneSlipFrom<
    Lowercase<Given>,
    Extract<Keys, Shapes<Given> | Capitalize<Given> | Lowercase<Given>>
  > extends infer Found
    ? [Found] extends [never]
      ? Extract<Keys, `${string}.${Given}`>
      : Found
    : never;

/** The key with any text in place of two neighbouring characters. Matching these is far cheaper than comparing each key. */
type Shapes<
  Text extends string,
  Before extends string = "",
  Found = never,
> = Text extends `${infer First}${infer Second}${infer Rest}`
  ? Shapes<`${Second}${Rest}`, `${Before}${First}`, Found | `${Before}${string}${Rest}`>
  : Found;

type OneSlipFrom<Given extends string, Keys> = Keys extends string
  ? IsOneSlip<Given, Lowercase<Keys>> extends true
    ? Keys
    : never
  : never;

/** After their common start, one has a character more, another character, or two in the other order. */
type IsOneSlip<Left, Right> = [Left, Right] extends [
  `${infer A}${infer LeftRest}`,
  `${infer B}${infer RightRest}`,
]
  ? A extends B
    ? IsOneSlip<LeftRest, RightRest>
    : LeftRest extends RightRest | Right
      ? true
      : Left extends RightRest
        ? true
        : LeftRest extends `${B}${infer Rest}`
          ? RightRest extends `${A}${Rest}`
            ? true
            : false
          : false
  : `${Left & string}${Right & string}` extends `${infer _First}${infer _Second}${string}`
    ? false
    : true;
