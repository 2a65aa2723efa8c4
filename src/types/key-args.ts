/** From keys to their arguments. `Messages` maps each key to its own. */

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
