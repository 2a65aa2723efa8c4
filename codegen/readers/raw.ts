/** What the readers give: messages that are found but not parsed. All of it is plain data. */
import type { SyntaxName } from "../config/config.js";
import type { ResourceFile } from "../discover/resource-file.js";
import type { Place, SourceText } from "../findings/place.js";
import type { ArbPlaceholder, RawContent } from "./raw-content.js";

/** A syntax by its name, or by the delimiters of its placeholders. */
export type NamedSyntax =
  | SyntaxName
  | "unquoted-icu"
  | "angular"
  | "fluent"
  | "android-printf"
  | "apple-printf"
  | "c-format"
  | "java-printf-format"
  | "php-format"
  | "python"
  | "qt"
  | "shell"
  | "mediawiki"
  | "web-extension"
  | "plain"
  | readonly [open: string, close: string];

/** What one reader makes of one file. */
export interface RawContents {
  readonly catalogs: readonly RawCatalog[];
  /** The texts that were translated from, in file formats that hold both sides. */
  readonly originals?: readonly RawMessage[] | undefined;
  /** The base locale, as the file declares it. */
  readonly sourceLocale?: string | undefined;
  /** The syntax that the file format's own tools use. */
  readonly usual?: NamedSyntax | undefined;
  /** They use no other, so there is nothing to detect. */
  readonly isFixed?: boolean | undefined;
  /** The syntax of the library that the file says it is for. */
  readonly library?: SyntaxName | undefined;
  /** They use the first of two messages with one key, where most tools use the last. */
  readonly keepsFirst?: boolean | undefined;
}

export interface RawFile extends RawContents {
  readonly file: ResourceFile;
  /** Its extensions, which tell one file format from another. */
  readonly fileFormat: string;
  readonly source: SourceText;
  /** It cannot be read, as a finding says, and so has no catalogs. */
  readonly isBroken?: boolean;
  /** The paths of the other files that a module's messages were gathered from. */
  readonly imports: readonly string[];
  /** Where it may have messages that were not read. One with a key may have only that key, and those under it. */
  readonly omissions: readonly Place[];
}

export interface RawCatalog {
  /** Absent when neither the path nor the file names one. */
  readonly locale: string | undefined;
  readonly messages: readonly RawMessage[];
}

/** A text, a set of forms or a reference, under a key. */
export type RawMessage = RawHead & RawContent;

/** What a message has besides its content. */
export interface RawHead {
  readonly key: string;
  readonly source: SourceText;
  /** Where a finding about the key points. */
  readonly keyOffset: number;
  /** The entries that write the message. Most have one; ARB's metadata is a second, and Xcode exports one for each form. */
  readonly spans: readonly EntrySpan[];
  readonly holder?: Holder | undefined;
  /** The note to translators. */
  readonly note?: string | undefined;
  /** The file says that this message is not to be translated. */
  readonly untranslatable?: boolean | undefined;
  /** It has no accessor, and is there for other messages to refer to, as Fluent's terms are. */
  readonly isPrivate?: boolean | undefined;
  /** The syntax that the file marks this message with, as a PO flag does. Its translations share it. */
  readonly syntax?: NamedSyntax | undefined;
  readonly parameters?: DeclaredParameters | undefined;
  readonly relation?: Relation | undefined;
  /** The advice to give if the message does not parse, when the reader has seen a slip in the file that would cause that. */
  readonly likelyCause?: string | undefined;
}

/** Offsets in `source.text`. An end is the first offset after. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A whole entry, without the separator after it. A comment beside it is no part of it, but for a PO entry's own.
 * The key's span has its quotes, and of a nested key only the last step. It is empty where the entry does not spell
 * its key, as an item of a list does not.
 */
export interface EntrySpan extends Span {
  readonly keyStart: number;
  readonly keyEnd: number;
}

/** What an entry stands in, and takes the start of its key from: an object, a list, or a message with attributes. */
export interface Holder {
  readonly key: string;
  readonly source: SourceText;
  readonly span: EntrySpan;
  /** All that it holds is about its messages, so nothing else can join it, and it goes when they do. */
  readonly isEntry: boolean;
  readonly holder: Holder | undefined;
}

/** The arguments that a file declares beside the text. */
export type DeclaredParameters =
  | { readonly kind: "arb"; readonly placeholders: ReadonlyMap<string, ArbPlaceholder> }
  | { readonly kind: "names"; readonly names: readonly string[] }
  /** Those of the printf conversions in `text`, as the key of Xcode's string catalog has them. */
  | { readonly kind: "conversions"; readonly text: string };

/** How a message stands to the other keys of its bundle, where one file cannot settle that. */
export type Relation =
  /** It is in an object of only plural categories. If `isCertain`, it is a form even when it is the only one. */
  | { readonly kind: "form"; readonly of: string; readonly isCertain: boolean }
  /** It takes `qualifiedKey` if another kind of resource has its name. */
  | { readonly kind: "namesake"; readonly qualifiedKey: string }
  /** It is an object, whose fields are messages of their own if the base has them as such. */
  | { readonly kind: "object"; readonly fields: readonly RawMessage[] }
  /** It replaces a message of the same key by design, as a .stringsdict does a .strings file's. */
  | { readonly kind: "override" };
