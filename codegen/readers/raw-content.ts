/** What a raw message, or one of its forms, says. Each has a `text` as its author sees it, which is empty for a blank. */
import type { Pattern } from "@fluent/syntax";
import type { Arithmetic } from "../common/arithmetic.js";
import type { Located } from "../findings/place.js";

export type RawContent = RawText | RawForms | RawReference;

/** Stands in a text for a NUL or a broken byte, so that only its message is lost. Unicode keeps it for such use. */
export const damageMark = "\ufdd0";

export interface RawText extends Located {
  readonly kind: "text";
  readonly convention?: Convention | undefined;
}

export interface RawForms extends Located {
  readonly kind: "forms";
  readonly selector: Selector;
  /** By plural category, by device, or by position. */
  readonly forms: ReadonlyMap<string, RawContent>;
}

/** A message that only names another, and so follows it into every locale. */
export interface RawReference extends Located {
  readonly kind: "reference";
  /** Android's `@string/name`, or a Ruby symbol. */
  readonly style: "android" | "symbol";
  /** Absent if it lies outside these files. */
  readonly target: string | undefined;
  /** As the file spells it. */
  readonly written: string;
}

/** What picks one of a set of forms. */
export type Selector =
  /** The plural category of `count`. With `hasExactZero`, `zero` is for 0 in every language, as in Rails and i18next. */
  | { readonly by: "count"; readonly ordinal: boolean; readonly hasExactZero: boolean }
  /** The plural category of the first number among the printf conversions of `key` and of the forms. */
  | { readonly by: "conversion"; readonly key: string }
  | { readonly by: "device" }
  | PluralRule;

/** gettext's `Plural-Forms`. */
export interface PluralRule {
  readonly by: "rule";
  /** Its value is a form's position. */
  readonly rule: Arithmetic;
  /** The position of the form for each everyday count, from 0. */
  readonly formOfCount: readonly number[];
}

/** What a file format adds to the syntax of a text. */
export type Convention =
  /** A whole file, or with `isField` a string of its front matter. With `isHandlebars`, its extension says so. */
  | {
      readonly name: "template";
      readonly isHtml: boolean;
      readonly isHandlebars: boolean;
      readonly isField?: true;
    }
  /** A form of Lingui's gettext plurals, where `#` is the count. */
  | { readonly name: "lingui-form" }
  | { readonly name: "fluent"; readonly pattern: Pattern }
  /** An entry that its file format's parser refuses, in a file whose other entries it reads. */
  | { readonly name: "broken"; readonly advice: string; readonly index: number }
  | InlangConvention
  /** Flutter's reading of exact plural keys. */
  | { readonly name: "arb" }
  /** What each `$NAME$` stands for, by its lower-case name. */
  | { readonly name: "web-extension"; readonly placeholders: ReadonlyMap<string, string> }
  | XliffConvention
  | AppleConvention;

/** Stands around the name of an XLIFF inline argument. XML cannot hold this character. */
export const argumentMark = "\uffff";
export const markedArgument = /\uffff([^\uffff]*)\uffff/g;

export interface XliffConvention {
  readonly name: "xliff";
  /** The text, with `argumentMark` around each inline argument. */
  readonly marked: string;
  /** Its own syntax, if that is not the bundle's. */
  readonly syntax: "unquoted-icu" | undefined;
}

export interface InlangConvention {
  readonly name: "inlang";
  readonly declarations: readonly string[];
  readonly selectors: readonly string[];
  /** Each pattern, by its keys: `count=1, gender=*`. */
  readonly patterns: readonly (readonly [keys: string, pattern: Located])[];
}

export interface AppleConvention {
  readonly name: "apple";
  /** The text, without the forms of its substitutions. */
  readonly format: string;
  /** What each `%#@name@` stands for. */
  readonly substitutions: ReadonlyMap<string, Substitution> | undefined;
  /** It is the first of an App Shortcut's several phrases. */
  readonly hasOtherPhrases: boolean;
}

export interface Substitution {
  /** From 0. When absent, it is the argument that the `%#@name@` stands at. */
  readonly argument: number | undefined;
  /** What `%arg` stands for, such as `lld`. */
  readonly specifier: string;
  /** By plural category. */
  readonly forms: ReadonlyMap<string, Located>;
}

/** The metadata of one placeholder, as the file writes it. */
export interface ArbPlaceholder {
  readonly kind: "value" | "number" | "date";
  readonly hasType: boolean;
  /** A constructor of Dart's `NumberFormat` or `DateFormat`, or with `isCustomDateFormat`, a pattern. */
  readonly format: string | undefined;
  readonly isCustomDateFormat: boolean;
  readonly optionalParameters: ReadonlyMap<string, string>;
}

export const rawText = ({ text, offset }: Located, convention?: Convention): RawText => ({
  kind: "text",
  text,
  offset,
  convention,
});

/** The forms as their author sees them. Empty if they are all blank. */
export function describeForms(forms: ReadonlyMap<string, Located>, prefix = ""): string {
  return [...forms].flatMap(([name, { text }]) => (text ? `${prefix}${name}: ${text}` : [])).join("\n");
}

export function rawForms(selector: Selector, forms: RawForms["forms"], offset: number): RawForms {
  return { kind: "forms", text: describeForms(forms), offset, selector, forms };
}

export const byCount: Selector = { by: "count", ordinal: false, hasExactZero: false };
