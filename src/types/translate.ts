/** The type of `t(key, args)`, in a lookup and from `createTranslator`. */
import type { OrPassArguments } from "./advice/arguments.js";
import type { WrongKey } from "./advice/key.js";
import type { DeferredFor, DeferredOf } from "./deferred.js";
import type { Boxed, IsSettled, Misfits } from "./generic.js";
import type { ArgsOfKeys, ArgsThen } from "./key-args.js";

/**
 * It has one signature, so that an error names the argument and not the overloads. A wrong `Key` is replaced by its
 * constraint, so `Given` has the key as it was passed.
 */
export type Translate<Messages, Settings, Deferred = DeferredOf<Messages>, Keys = keyof Messages> = <
  Key extends Keys | Deferred,
  Given extends string | object = string | object,
  Passed = unknown,
  AtCall extends number = 1,
>(
  key: KeyParameter<Messages, Key, Given, AtCall>,
  ...rest: RestParameters<Messages, Settings, Key, Given, Passed, AtCall>
) => string;

/** Most calls are `"plain"`, and pay for no other test. */
type CallKind<Key, Given, AtCall> =
  AtCall[] extends IsSettled<Given>
    ? AtCall[] extends Misfits<Key, Given>
      ? "replaced"
      : "plain"
    : "generic";

/**
 * A function that stands in for `t` sees `AtCall` as its constraint, and so gets a plain `Key`. The last branch is never
 * taken: the compiler infers `Given` from it.
 */
export type KeyParameter<Messages, Key, Given, AtCall> = AtCall extends unknown
  ? number extends AtCall
    ? Key
    : CallKind<Key, Given, AtCall> extends "plain"
      ? Key
      : UnusualKey<Messages, Key, Given, AtCall>
  : Given;

/** A sentence stands in brackets, as an editor would offer a bare one among the keys. */
type UnusualKey<Messages, Key, Given, AtCall> = AtCall[] extends Misfits<Given, Key> & Misfits<Given, object>
  ? string extends Given
    ? KnownKey<Messages, "Narrow this string to a message's key, as has(key) does">
    : [WrongKey<Exclude<Given, Key> & string, Key>]
  : Key | GenericDeferred<Messages, Key, Given, AtCall>;

/** A function that is given `t` and its arguments tries it with a `string` first, so the hint cannot replace the keys. */
export type KnownKey<Messages, _Hint> = keyof Messages | DeferredOf<Messages>;

/** Anything may follow a wrong key, since a wrong count would be reported in its place. */
export type RestParameters<Messages, Settings, Key, Given, Passed, AtCall> =
  CallKind<Key, Given, AtCall> extends "plain"
    ? RestByKey<Messages, Settings, Key, Passed>
    : CallKind<Key, Given, AtCall> extends "generic"
      ? RestByKey<Messages, Settings, Key> | GenericRest<Messages, Settings, Key, AtCall>
      : [Given] extends [object]
        ? [options?: Settings]
        : unknown[];

/** Only for `any` does `0 extends 1 & Key` hold. The `Deferred<any>` of an error that was caught is such a key. */
export type RestByKey<Messages, Settings, Key, Passed = unknown> = [Key] extends [string]
  ? 0 extends 1 & Key
    ? unknown[]
    : ArgsThen<ArgsOfKeys<Messages, Key>, Settings> | OrPassArguments<ArgsOfKeys<Messages, Key>, Passed>
  : [Key] extends [object]
    ? [options?: Settings]
    : unknown[];

/** `{ key, args }` in a wrapper, where the key's type is a parameter. `Allowed` has no object if `t` takes no deferred message. */
type GenericDeferred<Messages, Allowed, Given, AtCall> =
  Boxed<Given, AtCall> extends
    | { readonly key: infer Key extends keyof Messages }[]
    | DeferredFor<Messages, infer Key extends keyof Messages>[]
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
