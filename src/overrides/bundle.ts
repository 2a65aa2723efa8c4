/** What a `<bundle>.overrides` module tells the library. Committed output writes this out, so it only ever gains members. */
import type { Fields } from "../contract/parameters.js";
import type { Sort } from "../contract/sorts.js";
import type { Settings } from "../settings.js";
import type { KnownTags } from "../untrusted/rich-text.js";
import type { Context, Options } from "../values/context.js";

/** What an override of one message is held to. */
export interface Contract extends KnownTags {
  readonly args?: Fields;
  /** The name of its accessor, if that is not its key. */
  readonly accessor?: string;
  /** Its values are escaped. */
  readonly isHtml?: boolean;
  /** Its rich accessor takes tags for text. */
  readonly hasNoTags?: boolean;
  /** For each of the locales, `1` if it has a text of its own and `0` if it falls back. By default each has one. */
  readonly translated?: string;
}

/** One bundle's accessors, and all that its overrides are read by. */
export interface Bundle<Accessors, RichAccessors> {
  readonly m: Accessors;
  readonly rich?: RichAccessors;
  /** By key. */
  readonly contracts: Readonly<Record<string, Contract>>;
  /** The base comes first. */
  readonly locales: readonly string[];
  readonly getContext: (options?: Options) => Context;
  readonly settings?: Pick<Settings, "defaults" | "isolate" | "missing">;
  readonly keepBlanks?: boolean;
  /** The app's own formats, each with the sorts of value that it takes. */
  readonly formats?: Readonly<
    Record<string, { readonly format: (...given: never[]) => unknown; readonly takes: readonly Sort[] }>
  >;
}
