/** The config's way to name messages: `key`, `bundle:key`, and `*` for any text. */

import { escapeRegExp } from "../../src/text/escape-regexp.js";
import type { ArgumentTypes, Config } from "./config.js";

/** A reference, a command and the config may call a bundle by its name or by its path. */
export interface BundleName {
  /** Its module's path in the output folder, with `/` and no extension: `messages`, `model/Messages`. */
  readonly name: string;
  /** Its files' whole path below the locale, which `name` is or ends: `views/player`. */
  readonly path: string;
}

export type KeyTest = (bundle: BundleName, key: string) => boolean;

export function keyTest(pattern: string): KeyTest {
  const shape = new RegExp(`^${pattern.split("*").map(escapeRegExp).join(".*")}$`, "s");
  // A path counts only when it is written out, so that a `*` takes in no bundle by a name that its module does not have.
  return ({ name, path }, key) =>
    shape.test(key) || shape.test(`${pattern.startsWith(`${path}:`) ? path : name}:${key}`);
}

export function anyKeyTest(patterns: readonly string[] = []): KeyTest {
  const tests = patterns.map(keyTest);
  if (tests.length === 0) return () => false;
  return (bundle, key) => tests.some((matches) => matches(bundle, key));
}

/** Returns the function that gives a message's entries of `types` or `extraArguments`. */
export function typesByKey(
  table: Config["types"] = {},
): (bundle: BundleName, key: string) => Map<string, string> {
  const rows = Object.entries(table).map(([pattern, types]): [KeyTest, ArgumentTypes] => [
    keyTest(pattern),
    types,
  ]);
  return (bundle, key) =>
    new Map(rows.flatMap(([matches, types]) => (matches(bundle, key) ? Object.entries(types) : [])));
}
