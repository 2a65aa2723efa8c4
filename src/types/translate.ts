/** The type of `t(key, args)`, in a lookup and from `createTranslator`. */
import type { PassArguments } from "./advice/arguments.js";
import type { WrongKey } from "./advice/key.js";
import type { DeferredFor, DeferredOf, WithoutArguments } from "./deferred.js";
import type { Boxed, IsSettled, Misfits } from "./generic.js";
import type { ArgsOfKeys, ArgsThen } from "./key-args.js";

/**
 * It has one signature, so that an error names the argument and not the overloads. A wrong `Key` is replaced by its
 * constraint, so `Given` has the key as it was passed. `Second` has what follows it.
 */
export type Translate<Messages, Settings, Deferred = DeferredOf<Messages>, Keys = keyof Messages> = <
  Key extends Keys | Deferred,
  Given extends string | object = string | object,
  Second = NotGiven,
  AtCall extends number = 1,
>(
  key: KeyParameter<Messages, Key, Given, Second, AtCall>,
  ...rest: RestParameters<Messages, Settings, Key, Given, Second, AtCall>
) => string;

export interface NotGiven {
  readonly isNotGiven: true;
}

/** Most calls are `"plain"`, and pay for no other test. */
type CallKind<Messages, Key, Given, Second, AtCall> =
  AtCall[] extends IsSettled<Given>
    ? AtCall[] extends Misfits<Key, Given>
      ? "replaced"
      : AtCall[] extends LacksArguments<Messages, Key, Second, AtCall>
        ? "lacking"
        : "plain"
    : "generic";

/** Only for `any` does `0 extends 1 & Type` hold. */
type LacksArguments<Messages, Key, Second, AtCall> = Second[] extends NotGiven[]
  ? AtCall[] extends IsSettled<Second> & IsSettled<Key>
    ? 0 extends 1 & (Key | Second)
      ? never
      : [Key] extends [string]
        ? Misfits<Record<never, never>, ArgsOfKeys<Messages, Key>>
        : never
    : never
  : never;

/**
 * A function that stands in for `t` sees `AtCall` as its constraint, and so gets a plain `Key`. The last branch is never
 * taken: the compiler infers `Given` from it.
 */
export type KeyParameter<Messages, Key, Given, Second, AtCall> = AtCall extends unknown
  ? number extends AtCall
    ? Key
    : CallKind<Messages, Key, Given, Second, AtCall> extends "plain"
      ? Key
      : UnusualKey<Messages, Key, Given, Second, AtCall>
  : Given;

/** A sentence stands in brackets, as an editor would offer a bare one among the keys. */
type UnusualKey<Messages, Key, Given, Second, AtCall> =
  CallKind<Messages, Key, Given, Second, AtCall> extends "lacking"
    ? [PassArguments<ArgsOfKeys<Messages, Key>>]
    : AtCall[] extends Misfits<Given, Key> & Misfits<Given, object>
      ? [WrongKey<Exclude<Given, Key> & string, Key>]
      : Key | GenericDeferred<Messages, Key, Given, AtCall>;

/**
 * Anything may follow a key whose type is a sentence, since a wrong count would be reported in its place. The compiler
 * infers `Second` from the last branch, which is never taken.
 */
export type RestParameters<Messages, Settings, Key, Given, Second, AtCall> =
  CallKind<Messages, Key, Given, Second, AtCall> extends "plain"
    ? RestByKey<Messages, Settings, Key>
    : CallKind<Messages, Key, Given, Second, AtCall> extends "generic"
      ? RestByKey<Messages, Settings, Key> | GenericRest<Messages, Settings, Key, AtCall>
      : [Given] extends [object]
        ? [options?: Settings]
        : 1 extends AtCall
          ? unknown[]
          : [second?: Second, third?: unknown];

/** Anything may follow a key of type `any`, such as the `Deferred<any>` of an error that was caught. */
export type RestByKey<Messages, Settings, Key> = [Key] extends [string]
  ? 0 extends 1 & Key
    ? unknown[]
    : ArgsThen<ArgsOfKeys<Messages, Key>, Settings>
  : [Key] extends [object]
    ? [options?: Settings]
    : unknown[];

/** `{ key, args }` in a wrapper, where the key's type is a parameter. `Allowed` has no object if `t` takes no deferred message. */
type GenericDeferred<Messages, Allowed, Given, AtCall> =
  Boxed<Given, AtCall> extends
    | { readonly key: infer Key extends keyof Messages }[]
    | WithoutArguments<Messages>[infer Key extends keyof Messages][]
    | object
    ? AtCall[] extends IsSettled<Key>
      ? never
      : [Allowed] extends [string]
        ? never
        : DeferredFor<Messages, Key>
    : never;

/**
 * What follows a first argument whose type is a wrapper's parameter. Only inference looks at that parameter's
 * constraint: `Own` is the parameter if it is a key, and else all of the keys.
 */
type GenericRest<Messages, Settings, Key, AtCall> =
  Boxed<Key, AtCall> extends (infer Own extends keyof Messages)[] | object
    ? AtCall[] extends IsSettled<Own>
      ? [options?: Settings]
      : [args: Messages[Own], options?: Settings]
    : never;
