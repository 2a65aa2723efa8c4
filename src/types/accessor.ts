/** The types that generated accessors share. */
import type { Options } from "../values/context.js";
import type { Formattable } from "../values/types.js";

/** An accessor's options. It takes any locale, and editors suggest the project's own. */
export interface OptionsIn<Locale extends string> extends Options {
  readonly locale?: Locale | (string & {}) | undefined;
}

/** What a placeholder with no format takes. */
export type PlainValue = string | number | bigint | boolean | Formattable;

/**
 * An object with no keys: a literal can have none, and a variable may have any. `tsc` prints `Hint` when it refuses a key.
 *
 * The hint stands under a symbol, since an editor would offer a string as a completion. The symbol is a well-known one,
 * since an app that emits declarations could not name one of ours. The indexing keeps `tsc` from printing an alias's name
 * in place of the hint.
 */
export type NoKeys<Hint extends string> = [object & { readonly [Symbol.species]?: Hint }][0];

/** It takes any variable, so that one call can serve a union of accessors. */
export type NoArgs = [NoKeys<"no placeholders; a locale goes second: ({}, { locale })">][0];

export type NoTags = [NoKeys<"the message has no tags">][0];
