/** The type of `t(key, args)`, in a lookup and from `createTranslator`. */
import type { Advised, PassArguments } from "./advice.js";
import type { DeferredFor, DeferredOf, WithoutArguments } from "./deferred.js";
import type { Boxed, Inferring, IsSettled, Misfits } from "./generic.js";
import type { ArgsOfKeys, ArgsThen } from "./key-args.js";
import type { WrongKey } from "./near-key.js";

/**
 * It has one signature, so that an error names the argument and not the overloads. A wrong `Key` is replaced by its
 * constraint, so `Given` has the key as it was passed, and `Rest` what follows it.
 */
export type Translate<Messages, Settings, Deferred = DeferredOf<Messages>, Keys = keyof Messages> = <
  Key extends Keys | Deferred,
  Given extends string | object = string | object,
  const Rest extends unknown[] = never,
  AtCall extends number = 1,
>(
  key: KeyParameter<Messages, Keys | Deferred, Key, Given, Rest, AtCall>,
  ...rest: RestParameters<Messages, Settings, Keys, Key, Given, Rest, AtCall>
) => string;

/**
 * A function that stands in for `t` sees `AtCall` as its constraint, and so gets a plain `Key`. The branch with `Given` is
 * never taken.
 */
export type KeyParameter<Messages, Allowed, Key, Given, Rest, AtCall> = AtCall extends unknown
  ? number extends AtCall
    ? Key
    : 1 extends AtCall
      ? KeyAtCall<Messages, Allowed, Key, Given, Rest, AtCall>
      : Given
  : never;

/** A sentence stands in brackets, as an editor would offer a bare one among the keys. */
type KeyAtCall<Messages, Allowed, Key, Given, Rest, AtCall> =
  AtCall[] extends IsWrongKey<Given, Allowed, AtCall>
    ? [WrongKey<Exclude<Given & string, Allowed>, Allowed>]
    : AtCall[] extends LacksArguments<Messages, Key, Rest, AtCall>
      ? [PassArguments<ArgsOfKeys<Messages, Key>>]
      : Key | GenericDeferred<Messages, Allowed, Given, AtCall>;

/**
 * Where the key's type has a sentence, anything may follow it, since a wrong count would be reported first. So it may
 * after a key of type `any`, for which alone `0 extends 1 & Given` holds.
 */
export type RestParameters<Messages, Settings, Keys, Key, Given, Rest extends unknown[], AtCall> =
  | Inferring<Rest, AtCall>
  | (AtCall[] extends IsWrongKey<Given, Keys, AtCall> | LacksArguments<Messages, Key, Rest, AtCall>
      ? unknown[]
      : AtCall[] extends IsSettled<Given>
        ? 0 extends 1 & Given
          ? unknown[]
          : [Given] extends [object]
            ? [options?: Settings]
            : RestByKey<Messages, Settings, Key, NoInfer<Rest[0]>, AtCall>
        : RestByKey<Messages, Settings, Key> | GenericRest<Messages, Settings, Key, AtCall>);

export type RestByKey<Messages, Settings, Key, GivenArgs = never, AtCall = 1> = [Key] extends [string]
  ? ArgsThen<Advised<ArgsOfKeys<Messages, Key>, GivenArgs, AtCall>, Settings>
  : [Key] extends [object]
    ? [options?: Settings]
    : unknown[];

type IsWrongKey<Given, Keys, AtCall> =
  AtCall[] extends Misfits<Given, Keys> ? ([Given] extends [string] ? unknown[] : never) : never;

type LacksArguments<Messages, Key, Rest, AtCall> = AtCall[] extends IsSettled<Rest> & IsSettled<Key>
  ? [Rest, Key] extends [readonly [], string]
    ? 0 extends 1 & Key
      ? never
      : Misfits<Record<never, never>, ArgsOfKeys<Messages, Key>>
    : never
  : never;

/** `{ key, args }` in a wrapper, where the key's type is a parameter. */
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
