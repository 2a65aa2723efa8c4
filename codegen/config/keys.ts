/** The config's way to name messages: `key`, `bundle:key`, and `*` for any text. */

import { pathName } from "../../src/syntax/reference.js";
import { usesOf } from "../../src/tree/uses.js";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { UsageError } from "../finding.js";
import type { Bundle, Entry } from "../model.js";
import { didYouMean } from "../suggest.js";
import type { ArgumentTypes, Config } from "./config.js";

export type KeyTest = (bundle: string, key: string) => boolean;

function keyTest(pattern: string): KeyTest {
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

/** A pattern or an argument that names nothing is a slip, and would otherwise do nothing in silence. */
export function checkKeyPatterns(config: Config, bundles: readonly Bundle[], baseLocale: string): void {
  const entriesOf = (bundle: Bundle): Entry[] => [...(bundle.catalogs.get(baseLocale)?.values() ?? [])];
  const matching = (option: string, pattern: string): Entry[] => {
    const matches = keyTest(pattern);
    const found = bundles.flatMap((bundle) =>
      entriesOf(bundle).filter(({ key }) => matches(bundle.name, key)),
    );
    if (found.length > 0) return found;
    const hint =
      didYouMean(
        pattern,
        bundles.flatMap(entriesOf).map(({ key }) => key),
      ) || " Remove it.";
    throw new UsageError(
      `The config's '${option}' names '${pattern}', which is no key of the base locale.${hint}`,
    );
  };
  for (const pattern of config.literal ?? []) matching("literal", pattern);
  for (const pattern of Object.keys(config.extraArguments ?? {})) matching("extraArguments", pattern);
  for (const [pattern, types] of Object.entries(config.types ?? {})) {
    const entries = matching("types", pattern);
    // A message that does not parse has its own finding.
    if (entries.some(({ message }) => !message)) continue;
    const names = new Set(entries.flatMap(argumentNames));
    const stray = Object.keys(types).find((name) => !names.has(name));
    if (stray === undefined) continue;
    const hint = didYouMean(stray, names) || " Remove it, or move it to 'extraArguments'.";
    throw new UsageError(
      `The config's 'types' names '${stray}', which is no argument of '${pattern}'.${hint}`,
    );
  }
}

function argumentNames({ message = [], declared }: Entry): string[] {
  const used = usesOf(message).flatMap(({ path }) =>
    path.map((_, index) => pathName(path.slice(0, index + 1))),
  );
  return [...used, ...(declared?.keys() ?? [])];
}
