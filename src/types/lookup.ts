/** The type of a `<bundle>.lookup` module. `Messages` maps each key to its arguments. */
import type { ArgsOfKeys, ArgsThen } from "./key-args.js";
import type { Translate } from "./translate.js";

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
