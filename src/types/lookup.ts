/** The types of `t(key, args)`. `Messages` maps each key to its arguments. */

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

/** A message to print later. */
export type DeferredOf<Messages> = {
  [Key in keyof Messages]: Record<never, never> extends Messages[Key]
    ? { readonly key: Key; readonly args?: Messages[Key] }
    : { readonly key: Key; readonly args: Messages[Key] };
}[keyof Messages];

/**
 * It has one signature, so that an error names the argument and not the overloads. The last branch leaves a wrong key
 * to be reported as that.
 */
export type Translate<Messages, Settings, Deferred = DeferredOf<Messages>, Keys = keyof Messages> = <
  Key extends Keys | Deferred,
>(
  key: Key,
  ...rest: [Key] extends [string]
    ? ArgsThen<ArgsOfKeys<Messages, Key>, Settings>
    : [Key] extends [object]
      ? [options?: Settings]
      : unknown[]
) => string;

/** `Lists` maps the key of each list to the keys of its items. */
export type List<Messages, Lists, Settings> = <Prefix extends keyof Lists>(
  prefix: Prefix,
  ...rest: ArgsThen<ArgsOfKeys<Messages, Lists[Prefix]>, Settings>
) => string[];

export interface Lookup<Messages, Lists, Settings> {
  readonly t: Translate<Messages, Settings>;
  readonly has: (key: unknown) => key is keyof Messages;
  readonly list: List<Messages, Lists, Settings>;
}
