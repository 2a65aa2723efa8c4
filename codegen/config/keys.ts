/** The config's way to name messages: `key`, `bundle:key`, and `*` for any text. */

import { escapeRegExp } from "../../src/text/escape-regexp.js";
import type { ArgumentTypes, Config } from "./config.js";

export type KeyTest = (bundle: string, key: string) => boolean;

export function keyTest(pattern: string): KeyTest {
  const shape = new RegExp(`^${pattern.split("*").map(escapeRegExp).join(".*")}$`, "s");
  return (bundle, key) => shape.test(key) || shape.test(`${bundle}:${key}`);
}

export function anyKeyTest(patterns: readonly string[] = []): KeyTest {
  const tests = patterns.map(keyTest);
  return (bundle, key) => tests.some((matches) => matches(bundle, key));
}

/** Returns the function that gives a message's entries of `types` or `extraArguments`. */
export function typesByKey(
  table: Config["types"] = {},
): (bundle: string, key: string) => Map<string, string> {
  const rows = Object.entries(table).map(([pattern, types]): [KeyTest, ArgumentTypes] => [
    keyTest(pattern),
    types,
  ]);
  return (bundle, key) =>
    new Map(rows.flatMap(([matches, types]) => (matches(bundle, key) ? Object.entries(types) : [])));
}
