/** From keys and accessors to their arguments. `Messages` maps each key to its own. */
import type { Options } from "../values/context.js";
import type { OrPassArguments } from "./advice/arguments.js";

/** It names no `keyof Messages`, which the compiler would list anew for each call. */
type ArgsOfKey<Messages, Key> = Messages extends Record<Key & string, infer Arguments> ? Arguments : never;

/** What serves every one of the keys. */
export type ArgsOfKeys<Messages, Key> = (
  Key extends unknown
    ? (args: ArgsOfKey<Messages, Key>) => void
    : never
) extends (args: infer All) => void
  ? All
  : never;

export type ArgsThen<Arguments, Settings> =
  Record<never, never> extends Arguments
    ? [args?: Arguments, options?: Settings]
    : [args: Arguments, options?: Settings];

/**
 * What follows an accessor in a call of React's `t`. A function that stands in for `t` sees `AtCall` as its constraint,
 * and so gets a type that it can pass on.
 */
export type AccessorRest<Accessor, Passed, AtCall> = AtCall extends unknown
  ? number extends AtCall
    ? ArgsThen<ArgumentsOf<Accessor>, Options>
    : ArgsThen<ArgumentsOf<Accessor>, Options> | OrPassArguments<ArgumentsOf<Accessor>, Passed>
  : never;

type ArgumentsOf<Accessor> = [Accessor] extends [(args: infer Arguments) => string] ? Arguments : never;
