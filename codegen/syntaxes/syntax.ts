import type { Version } from "../common/version.js";
import type { FindingCode } from "../findings/finding.js";
import type { Located } from "../findings/place.js";
import type { TemplateScope } from "./handlebars/scope.js";
import type { MessageTree } from "./tree.js";

/** One way to write placeholders in a message. */
export interface Syntax {
  /** For people: `icu`, `${name}`. */
  readonly name: string;
  /** The names of the syntaxes whose placeholders it reads too. */
  readonly includes?: readonly string[] | undefined;
  /** What it parts plural forms by. */
  readonly separator?: string | undefined;
  /** It is a template engine's, which reads a whole file: styles and scripts too. */
  readonly isEngine?: boolean | undefined;
  /** A text with none of these marks is plain, and need not be parsed. A syntax that names no marks parses every text. */
  readonly marks?: RegExp | undefined;
  /** Throws a `FormatError` whose `index` is in `text`. */
  readonly parse: (text: string, scope: ParseScope) => MessageTree;
}

/** Another message, as a message names it. */
export interface Reference {
  readonly key: string;
  /** The message's own bundle, when absent. */
  readonly bundle?: string | undefined;
  /** A term's key. If the message's own bundle lacks it, the one other bundle that has it is meant. */
  readonly term?: string | undefined;
  /** Whether a count is passed, which prefers plural forms to a plain message of the same key. */
  readonly hasCount?: boolean;
  /** A key that is tried before `key` in each locale, as that of one of i18next's contexts is. */
  readonly variant?: string | undefined;
  /** The locale to look in first, if that is not the reader's. */
  readonly locale?: string | undefined;
  /** If the other message leads back to this one, it counts as missing, and is no fault. */
  readonly isOptional?: boolean;
  /** Where the reference is in the piece that is being parsed. */
  readonly index?: number;
  /** How the key is written, and where in that piece. It may leave a context or a folder unsaid. Without it, no use is recorded. */
  readonly name: Located | undefined;
}

/** The message that a reference names. */
export interface Target {
  readonly tree: MessageTree;
  readonly locale: string;
  /** Release 0.2 did not find it, so calls may lack its arguments. */
  readonly isLate?: boolean | undefined;
}

/** What a message may ask while it is parsed. */
export interface ParseScope {
  readonly locale: string;
  /** The locale that the message is parsed for, from which its references are looked up. */
  readonly reader: string;
  readonly isBase: boolean;
  readonly key: string;
  /** Whether values are HTML-escaped. */
  readonly isHtml: boolean;
  /** What the message's text is read with. */
  readonly syntax: Syntax;
  /** The config's order of plural forms for this locale. */
  readonly pluralForms: readonly string[] | undefined;
  /** The app's version of Vue I18n, if it has one. */
  readonly vueI18nVersion: Version | undefined;
  /** The names of the user's own formats. */
  readonly formats: readonly string[];
  /** Parses one piece of the message, which starts at `offset` in the file. */
  parse(text: string, offset: number, syntax?: Syntax): MessageTree;
  /** `index` is in the piece that is being parsed. */
  warn(code: FindingCode, message: string, index?: number): void;
  /** Another message, in this locale or the nearest that has it. */
  refer(reference: Reference): Target | undefined;
  /** The keys that start with the reference's, in the locales that it would be looked up in. */
  keysStartingWith(reference: Reference): ReadonlySet<string>;
  /** How this message's file writes one of its plural forms, in quotes. */
  spellForm(name: string): string;
  /** Records a reference whose key is made at run time, of these pieces with a value between each two. */
  referAtRunTime(pieces: readonly string[], index: number): void;
  /** What a template engine needs besides. It is made when it is asked for. */
  templates(): TemplateScope;
  /** Whether the accessor takes this argument, which only the base decides. */
  takes(name: string): boolean;
}
