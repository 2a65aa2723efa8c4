/** What `assemble` gives: parsed messages, by bundle and locale. */
import type { SyntaxName } from "../config/config.js";
import type { BundleName } from "../config/keys.js";
import type { Located, Place, SourceText } from "../findings/place.js";
import type { MessageTree } from "../syntaxes/tree.js";

export interface AssembledBundles {
  readonly baseLocale: string;
  /** Sorted by name. */
  readonly bundles: readonly AssembledBundle[];
  /** False if a bundle is left out, as its base cannot be read. */
  readonly isWhole: boolean;
}

export interface AssembledBundle extends ParsedBundle {
  /** The paths of each locale's files. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** By locale, the base's spelling of each key that is written in another Unicode form. */
  readonly spellings: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** The locales with a file that cannot be read, which may have what they seem to lack. */
  readonly brokenLocales: readonly string[];
  /** If its syntax is detected: the one that a dependency of the project would read it with. */
  readonly librarySyntax: SyntaxName | undefined;
}

export interface ParsedBundle extends BundleName {
  /** The name of its syntax, for people: `icu`, `${name}`. */
  readonly syntax: string;
  /** Where other messages refer to each key. A run that recalls catalogs misses theirs. */
  readonly referred: ReadonlyMap<string, readonly Mention[]>;
  /** Its messages' references whose keys are made at run time. A run that recalls catalogs misses theirs too. */
  readonly computedReferences: readonly ComputedReference[];
  /** By canonical locale. The base locale is always there. */
  readonly catalogs: ReadonlyMap<string, AssembledCatalog>;
}

/** One message's reference to another. */
export interface Mention {
  readonly source: SourceText;
  /** The key of the message that refers. */
  readonly by: string;
  /** The text that it stands in. */
  readonly piece: Located;
  /** How the key is written, at or after an offset in `piece`. */
  readonly name: Located;
  /** In a template: the name of a partial, a name that the config gives one, or the key of a `{{t}}`. */
  readonly form?: "partial" | "alias" | "message" | undefined;
}

/** A reference such as `$t(status.{{name}})`. */
export interface ComputedReference {
  /** The key's fixed pieces, with a value between each two. */
  readonly pieces: readonly string[];
  readonly place: Place;
}

/** By key. */
export type AssembledCatalog = ReadonlyMap<string, AssembledMessage>;

export type DeclaredArguments = ReadonlyMap<string, "value" | "number" | "date">;

export interface AssembledMessage {
  readonly key: string;
  readonly source: SourceText;
  /** Where the key and the text start in `source.text`. */
  readonly keyOffset: number;
  readonly textOffset: number;
  /** The message as its author sees it, for doc comments. Empty when it is blank. */
  readonly text: string;
  /** The note to translators. */
  readonly note: string | undefined;
  /** Absent when the text does not parse; a finding then says why. */
  readonly tree: MessageTree | undefined;
  /** The keys that its plural forms are written under, if each has its own. */
  readonly formKeys: readonly string[] | undefined;
  /** In a plural of i18next, the keys of the other messages that serve it as forms, as `item_other` may serve `item`. */
  readonly sharedKeys: readonly string[] | undefined;
  /** It is an item of a list, and its key ends in its index. */
  readonly isItem: boolean;
  /** Values are HTML-escaped. */
  readonly html: boolean;
  /**
   * In the base, the arguments that the file declares beside the text. The accessor takes them, so a translation
   * may use one that the base's text omits.
   */
  readonly declared: DeclaredArguments | undefined;
  /** The file says that this message is not to be translated, so no locale is missing it. */
  readonly untranslatable: boolean;
}
