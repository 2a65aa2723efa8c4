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
 * An object literal can have no key, and a variable may have any, so that one call can serve a union of accessors.
 * The indexing keeps `tsc` from printing this name in place of the hint.
 */
export type NoArgs = [
  object & { readonly "no placeholders; a locale goes second: ({}, { locale })"?: never },
][0];

export type NoTags = [object & { readonly "the message has no tags"?: never }][0];
