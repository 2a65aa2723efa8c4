/** What reading hands to the rest of the generator: parsed messages, by bundle and locale. */
import type { Message, Part, Placeholder } from "../src/tree/message.js";

export type ExtraPart = RulePart | CallPart | OptionalSelectPart;
export type CatalogMessage = Message<ExtraPart>;
export type CatalogPart = Part<ExtraPart>;

/** Forms picked by arithmetic on a number: gettext's `Plural-Forms` and Java's `choice`. */
export interface RulePart extends Placeholder {
  readonly type: "rule";
  /**
   * A TypeScript expression in `n: number` whose value is a form's index, such as `n !== 1 ? 1 : 0`.
   * It goes into generated code, so it is printed from a parsed rule and never copied from a file.
   * An index with no form takes the last.
   */
  readonly expression: string;
  readonly forms: readonly CatalogMessage[];
}

/** A value printed by a format that the template language cannot write, such as `%+08.2f`. */
export interface CallPart extends Placeholder {
  readonly type: "call";
  /** An export of `bracework/runtime` that takes `parameters` and returns a `Printer`. */
  readonly factory: string;
  /** Plain JSON data. */
  readonly parameters: readonly unknown[];
  readonly kind: "value" | "number" | "date" | "list";
}

/** A select whose argument may be left out, as i18next's `context` may. `other` is always there. */
export interface OptionalSelectPart extends Placeholder {
  readonly type: "optional-select";
  readonly branches: ReadonlyMap<string, CatalogMessage>;
}

/** A decoded resource file. */
export interface SourceText {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

export interface Entry {
  readonly key: string;
  readonly source: SourceText;
  /** Where the key and the message start in `source.text`. */
  readonly keyOffset: number;
  readonly textOffset: number;
  /** The message as its author sees it, for doc comments. Empty when it is blank. */
  readonly text: string;
  /** The note to translators. */
  readonly note?: string | undefined;
  /** Absent when the text does not parse; a finding then says why. */
  readonly message: CatalogMessage | undefined;
  /** Values are HTML-escaped. */
  readonly html?: boolean | undefined;
  /**
   * Arguments that the file declares beside the text, by name: ARB's `placeholders`, or the specifiers
   * in a string catalog's key. The accessor takes them, so a translation may use one that the base omits.
   */
  readonly declared?: ReadonlyMap<string, "value" | "number" | "date"> | undefined;
  /** The file says that this message is not to be translated, so no locale is missing it. */
  readonly untranslatable?: boolean | undefined;
}

export interface Bundle {
  /** The module's path in the output folder, with `/` and no extension: `messages`, `model/Messages`. */
  readonly name: string;
  /** The name of the message syntax, for people: `icu`, `${name}`. */
  readonly syntax: string;
  /** The keys that other messages refer to. */
  readonly referred: ReadonlySet<string>;
  /** Entries by canonical locale and key. The base locale is always there. */
  readonly catalogs: ReadonlyMap<string, ReadonlyMap<string, Entry>>;
}

export interface Sources {
  readonly baseLocale: string;
  readonly bundles: readonly Bundle[];
}

export type SyntaxName = "composite" | "numbered" | "icu" | "java" | "i18next" | "printf" | "rails";

/** The part of the config that decides what is read, and how. */
export interface ReadOptions {
  /** An absolute folder, file, or pattern with `{locale}` and `{bundle}`. */
  readonly input: string;
  /** The absolute output folder, which is never read as input. */
  readonly out?: string | undefined;
  readonly baseLocale?: string | undefined;
  /** A name, or a pair of delimiters. Detected when absent. */
  readonly syntax?: SyntaxName | readonly [open: string, close: string] | undefined;
  /** The encoding of files that are not UTF-8 and declare none. */
  readonly encoding?: string | undefined;
  /** Whether a message is plain text, whatever it looks like. */
  readonly isLiteral: (bundle: string, key: string) => boolean;
  /** The names of the user's own formats. */
  readonly formats: readonly string[];
}
