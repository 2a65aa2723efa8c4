/** Accessors by keys that are data. */

import { FormatError } from "../error.js";
import type { Lookup } from "../types/lookup.js";
import type { Options } from "../values/context.js";

type Accessor = (args: unknown, options: Options | undefined) => string;

/** `t(key, args, options)` and `t({ key, args }, options)`, over the function that prints a key. */
export const withDeferred =
  (print: (key: string, args: unknown, options: Options | undefined) => string) =>
  (first: string | { key: string; args?: unknown }, second?: unknown, options?: Options): string =>
    typeof first === "object" && first !== null
      ? print(first.key, first.args, second as Options | undefined)
      : print(first, second, options);

export function rejectMessageKey(key: unknown): never {
  throw new FormatError("invalid-argument", `Pass the key of a message, not '${String(key)}'`);
}

/** `lists` has the keys of each list's items, and `thenName` the export that stands for the key `then`. */
export function lookupIn<Messages, Lists, Settings>(
  accessors: object,
  lists: readonly (readonly [prefix: string, indexes: readonly number[]])[],
  thenName?: string,
): Lookup<Messages, Lists, Settings> {
  const byKey = new Map<unknown, Accessor>(
    Object.entries(accessors).map(([name, accessor]) => [name === thenName ? "then" : name, accessor]),
  );
  const indexesOf = new Map(lists);
  const print = (key: string, args: unknown, options: Options | undefined): string =>
    (byKey.get(key) ?? rejectMessageKey(key))(args, options);
  const list = (prefix: string, args: unknown, options?: Options): string[] => {
    const indexes = indexesOf.get(prefix);
    if (!indexes) throw new FormatError("invalid-argument", `Pass the key of a list, not '${prefix}'`);
    return indexes.map((index) => print(`${prefix}.${index}`, args, options));
  };
  return { t: withDeferred(print), has: (key: unknown) => byKey.has(key), list } as unknown as Lookup<
    Messages,
    Lists,
    Settings
  >;
}
