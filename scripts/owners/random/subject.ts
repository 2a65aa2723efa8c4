/** What the random comparison needs to know about one library. */
import type { Config, FindingCode } from "../../../codegen/index.js";
import type { Random } from "../../dotnet/random.js";

/** One entry of a resource file. */
export interface Entry {
  readonly bundle: string;
  readonly locale: string;
  readonly key: string;
  readonly text: string;
}

/** One call of an accessor, with what the library prints for it. */
export interface Call {
  readonly bundle: string;
  readonly locale: string;
  readonly key: string;
  readonly args: Readonly<Record<string, unknown>>;
  /** The text is `undefined` when the library throws or refuses the message. */
  readonly expected: string | undefined;
  /** The keys that the message refers to. A finding on one of them counts as a finding on the message. */
  readonly reaches?: readonly string[] | undefined;
  /** The locales that its text may come from, besides its own and the base. Their findings count too. */
  readonly otherLocales?: readonly string[] | undefined;
}

/** A few messages that belong together, and calls of them. Each call is one case. */
export interface Scenario<C extends Call = Call> {
  readonly entries: readonly Entry[];
  readonly calls: readonly C[];
}

/** Scenarios that share their locales and settings, and so are generated in one run. */
export interface Batch<C extends Call = Call> {
  /** The base locale is always `en`. */
  readonly config: Omit<Config, "input" | "out" | "baseLocale">;
  /** Every key of the scenario must start with `prefix`, which has only lower-case letters and digits. */
  scenario(prefix: string): Scenario<C>;
  /** The resource files that hold these entries: their texts, by path. */
  files(entries: readonly Entry[]): Record<string, string>;
}

/** A difference that is meant. */
export interface ListedDifference<C extends Call = Call> {
  /** These words must stand in the subject's section of `docs/reference/syntaxes.md`, or of its `reference.page`. */
  readonly reason: string;
  /** `actual` is `undefined` when the accessor throws or is missing. */
  applies(call: C, actual: string | undefined, scenario: Scenario<C>): boolean;
}

export interface Subject<C extends Call = Call> {
  readonly name: string;
  /** Where the listed differences are documented. The page is a path below `docs`. */
  readonly reference: { readonly page?: string; readonly heading: string };
  readonly listed: readonly ListedDifference<C>[];
  batch(random: Random): Batch<C>;
  /** Narrows the calls that a finding excuses. By default it excuses every call of its message in its locale. */
  isExcusedBy?(code: FindingCode, call: C, actual: string | undefined): boolean;
}

/** `files` for JSON with flat keys, as `<locale>/<bundle>.json`. */
export function jsonFiles(entries: readonly Entry[]): Record<string, string> {
  const catalogs: Record<string, Record<string, string>> = {};
  for (const { bundle, locale, key, text } of entries) {
    const path = `${locale}/${bundle}.json`;
    catalogs[path] ??= {};
    catalogs[path][key] = text;
  }
  return Object.fromEntries(
    Object.entries(catalogs).map(([path, catalog]) => [path, JSON.stringify(catalog, null, 1)]),
  );
}
