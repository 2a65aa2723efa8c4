/** The types of `t(key, args)`. `Messages` maps each key to its arguments. */

/** What serves every one of the keys. */
export type ArgsOfKeys<Messages, Key extends keyof Messages> = (
  Key extends unknown
    ? (args: Messages[Key]) => void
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
 * It has one signature, as with two overloads each call would be tried against every deferred message. The last
 * branch leaves a wrong key to be reported as that.
 */
export type Translate<Messages, Settings, Deferred = DeferredOf<Messages>> = <
  Key extends keyof Messages | Deferred,
>(
  key: Key,
  ...rest: [Key] extends [string]
    ? ArgsThen<ArgsOfKeys<Messages, Key & keyof Messages>, Settings>
    : [Key] extends [object]
      ? [options?: Settings]
      : unknown[]
) => string;

/** `Lists` maps the key of each list to the keys of its items. */
export type List<Messages, Lists, Settings> = <Prefix extends keyof Lists>(
  prefix: Prefix,
  ...rest: ArgsThen<ArgsOfKeys<Messages, Lists[Prefix] & keyof Messages>, Settings>
) => string[];

export interface Lookup<Messages, Lists, Settings> {
  readonly t: Translate<Messages, Settings>;
  readonly has: (key: unknown) => key is keyof Messages;
  readonly list: List<Messages, Lists, Settings>;
}
