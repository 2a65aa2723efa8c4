/** The state of one run's parsing. */

import type { Version } from "../common/version.js";
import type { Config } from "../config/config.js";
import type { KeyTest } from "../config/keys.js";
import type { Report } from "../findings/finding.js";
import type { Recall } from "../findings/memory.js";
import type { RawFile } from "../readers/raw.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { ComputedReference, Mention } from "./assembled.js";
import type { Chain } from "./chain.js";
import type { GroupedBundle } from "./groups.js";
import type { GroupedMessage } from "./plurals/grouped.js";
import type { TemplateOptions } from "./templates/options.js";

/** What parsing starts from. */
export interface Unparsed {
  /** By name. */
  readonly bundles: ReadonlyMap<string, GroupedBundle>;
  /** The names and paths of the bundles that are left out, as their base cannot be read. */
  readonly unread: ReadonlySet<string>;
  readonly baseLocale: string;
  /** The names of the user's own formats. */
  readonly formats: readonly string[];
  readonly pluralForms: Config["pluralForms"];
  readonly keepsMissing: boolean;
  readonly templates: TemplateOptions;
  readonly vueI18nVersion: Version | undefined;
  readonly isLiteral: KeyTest;
  readonly report: Report;
  readonly files: readonly RawFile[];
  readonly recall: Recall;
}

/** What the messages of one run share. */
export interface Parsing extends Unparsed, Chain {
  /** A locale, then those that it falls back on before the base. */
  readonly lineageOf: (locale: string) => readonly string[];
  /** The keys of a bundle that references have named so far. */
  readonly referredIn: (bundle: GroupedBundle) => Map<string, Mention[]>;
  readonly computedIn: (bundle: GroupedBundle) => ComputedReference[];
  /** The base's messages that follow what they name into every locale: references, and templates that serve them all. */
  readonly followersIn: (bundle: GroupedBundle) => readonly GroupedMessage[];
  /** The trees that others have asked for, by message and by the locale that asked. */
  readonly parsed: Map<GroupedMessage, Map<string, MessageTree | undefined>>;
  readonly compact: (tree: MessageTree) => MessageTree;
  /** The characters that references have added. */
  expanded: number;
}
