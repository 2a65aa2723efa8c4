/** What `check` gives: for each key, what its accessor takes and what each locale prints. */
import type { AssembledMessage, ParsedBundle } from "../assemble/assembled.js";
import type { Argument } from "./signature.js";
import type { Wordings } from "./wordings.js";

export interface CheckedBundles {
  /** The base comes first. */
  readonly locales: readonly [string, ...string[]];
  /** By locale, the start of the full tags that it serves though its name does not say so. */
  readonly served: Readonly<Record<string, string>>;
  readonly bundles: readonly CheckedBundle[];
  readonly coverage: readonly Coverage[];
}

export interface CheckedBundle extends Omit<ParsedBundle, "catalogs" | "computedReferences"> {
  /** In the base's order. */
  readonly messages: readonly CheckedMessage[];
}

export interface CheckedMessage {
  readonly base: AssembledMessage;
  readonly signature: Argument;
  /** The base's tags that need a handler, if the config asks for rich text. */
  readonly tags: readonly string[];
  /** Those that can do without: void ones with no slash, such as `<br>`. */
  readonly voidTags: readonly string[];
  /** Whether another template includes it. */
  readonly isPartial: boolean;
  readonly wordings: Wordings;
}

/** How much of the base a locale has. */
export interface Coverage {
  readonly locale: string;
  readonly translated: number;
  readonly total: number;
}
