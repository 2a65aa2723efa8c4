/** How a formatter's settings type its functions. */
import type { Inspection } from "../inspect.js";
import type { Settings } from "../settings.js";
import type { DefaultRules, Rules, RulesOf, WithTags } from "../syntax/grammar.js";
import type { FullUse, Use } from "../syntax/use.js";
import type { ParsedTemplate, ParseOptions } from "../untrusted/parse-template.js";
import type { Options } from "../values/context.js";
import type { Raw } from "../values/raw.js";
import type { Advised } from "./advice/value.js";
import type { ArgsOf, Leeway } from "./args.js";
import type { CheckedBy, Parsed } from "./parsed.js";
import type { ReadBackOf } from "./read-back.js";
import type { ElementOf, HandlersOf, TagHandler, WithoutTags } from "./rich.js";
import type { CheckedAlone, FromTable } from "./template.js";

/** Settings with a stray key are checked as plain `Settings`, so that the compiler names the key and suggests another. */
export type Known<S> = [StrayKey<S, Settings> | StrayIn<S, "symbols"> | StrayIn<S, "defaults">] extends [
  never,
]
  ? S & Settings
  : Settings;

type StrayKey<Given, Allowed> = Exclude<keyof Given, keyof NonNullable<Allowed>>;
type StrayIn<S, Name extends keyof Settings> = Name extends keyof S
  ? StrayKey<NonNullable<S[Name]>, Settings[Name]>
  : never;

/** `boolean` counts too: it is what `true` widens to in a variable. */
type IgnoresCase<S> = S extends { ignoreCase: infer Flag } ? (true extends Flag ? true : false) : false;

/** The default rules are named, as a wrapper's `Checked<T>` is too complex to compare with an equal copy of them. */
export type RulesFor<S> = [
  (S extends unknown ? keyof S : never) & ("syntax" | "formats" | "delimiters"),
] extends [never]
  ? DefaultRules
  : OwnRules<S>;

export type OwnRules<S> = RulesOf<
  S extends { syntax: "icu" } ? "apostrophes" : "braces",
  S extends { formats: infer Formats }
    ? {
        [Name in keyof Formats]: Formats[Name] extends (value: infer Takes, ...rest: never) => unknown
          ? Takes
          : never;
      }
    : object,
  S extends { delimiters: infer Pair extends readonly [string, string] } ? Pair : undefined,
  false
>;

export type LeewayFor<S, Element = never> = Leeway<
  Element | (S extends { escape: NonNullable<Settings["escape"]> } ? Raw : never),
  S extends { missing: Exclude<Settings["missing"], "throw" | undefined> } ? true : false
>;

export type UsesFor<Text extends string, S, R extends Rules = RulesFor<S>> =
  IgnoresCase<S> extends true ? InLowerCase<Parsed<Text, R>> : Parsed<Text, R>;

export type InLowerCase<Uses> = Uses extends FullUse
  ? Uses extends [unknown, unknown, ...infer Flags]
    ? [Lowercase<Uses[0]>, Uses[1] extends FullUse ? InLowerCase<Uses[1]> : Uses[1], ...Flags]
    : never
  : Uses extends Use & string
    ? Lowercase<Uses>
    : Uses;

/**
 * Under `ignoreCase`, the keys take the caller's spelling, or lower case, as a generic wrapper passes them.
 * `Given` is inferred from a branch that is never taken.
 */
export type Spelled<Wanted, Given, S> =
  IgnoresCase<S> extends true
    ? ([Given] extends [never] ? Given : Respelled<Wanted, Given>) | Wanted
    : Wanted;

export type Respelled<Wanted, Given> = [Wanted] extends [readonly (infer Item)[]]
  ? [Wanted, Given] extends [{ length: 0 } | readonly Item[], readonly (infer GivenItem)[]]
    ? number extends Wanted["length"]
      ? readonly Respelled<Item, GivenItem>[]
      : Wanted
    : Wanted
  : [NonNullable<Wanted>] extends [Record<string, unknown>]
    ? Wanted extends object
      ? {
          [Key in keyof Wanted as Spelling<Key, keyof Given>]: Respelled<
            Wanted[Key],
            Given[Spelling<Key, keyof Given> & keyof Given]
          >;
        }
      : Wanted
    : Wanted;

export type Spelling<Key, Spellings> = [SpelledAs<Key, Spellings>] extends [never]
  ? Key
  : SpelledAs<Key, Spellings>;

export type SpelledAs<Key, Spellings> = Spellings extends string
  ? Lowercase<Spellings> extends Key
    ? Spellings
    : never
  : never;

/** `Args`, for a formatter's settings. */
export type ArgsFor<Text extends string, S> =
  // The test keeps this alias while `Text` is generic. TypeScript 6.0 cannot match a wrapper's type without it.
  never extends Text ? ArgsOf<UsesFor<Text, S>, LeewayFor<S>, Text> : never;

/** `Checked`, for a formatter's settings. */
export type CheckedFor<Text extends string, S> = IfLiteral<Text, S, CheckedBy<Text, RulesFor<S>>>;

/** `FromTable`, for a formatter's settings. */
export type FromTableFor<Text, S, AtCall> = Allowed<FromTable<Text, RulesFor<S>, AtCall>, S>;

type Allowed<Texts, S> = Texts extends string
  ? IfLiteral<Texts, S, true> extends true
    ? Texts
    : never
  : never;

/** Only a literal makes a required key in a `Record`. */
export type IfLiteral<Text extends string, S, Then> = S extends { literalOnly: true }
  ? (
      Text extends unknown
        ? Record<never, never> extends Record<Text, 1>
          ? true
          : never
        : never
    ) extends never
    ? Then
    : string extends Text
      ? "This template's type is string. Add 'as const' where it is declared, or write it here as a literal"
      : "Write the template as a literal, and pass what varies as an argument"
  : Then;

export type UnformattedFor<Text extends string, S> = Text extends unknown
  ? ReadBackOf<UsesFor<Text, S>>
  : never;

export type TemplateFor<Arguments, S> =
  Record<never, never> extends Arguments
    ? <Given>(args?: Spelled<Arguments, Given, S>, options?: Options) => string
    : <Given>(args: Spelled<Arguments, Given, S>, options?: Options) => string;

/** The library's functions, bound to settings and typed by them. */
export interface Formatter<S = Record<never, never>> {
  /** Fills a template. */
  format<Text extends string, const Given, AtCall extends number = 1>(
    template: CheckedFor<Text, S> | FromTableFor<Text, S, AtCall>,
    args: Advised<Spelled<ArgsFor<Text, S>, Given, S>, Given, AtCall>,
    options?: Options,
  ): string;
  /** Prints a template that needs no arguments. */
  format<Text extends string>(
    template: IfLiteral<Text, S, CheckedAlone<Text, RulesFor<S>, LeewayFor<S>>>,
  ): string;
  /** Parses a template once, and returns the function that fills it. */
  template<Text extends string>(text: CheckedFor<Text, S>): TemplateFor<ArgsFor<Text, S>, S>;
  /** Fills a template whose tags become whatever their handlers return. */
  formatRich<
    Text extends string,
    const Given,
    Tags extends Record<string, TagHandler>,
    Element = unknown,
    AtCall extends number = 1,
  >(
    template: IfLiteral<Text, S, CheckedBy<Text, WithTags<RulesFor<S>>>>,
    args: Advised<
      Spelled<
        ArgsOf<
          WithoutTags<UsesFor<Text, S, WithTags<RulesFor<S>>>>,
          LeewayFor<S, NoInfer<ElementOf<Tags, Element>> & {}>
        >,
        Given,
        S
      >,
      Given,
      AtCall
    >,
    tags: HandlersOf<Parsed<Text, WithTags<RulesFor<S>>>, Tags>,
    options?: Options,
  ): (string | ElementOf<Tags, Element>)[];
  /** The arguments that give this text, or `undefined`. */
  unformat<Text extends string>(
    template: CheckedFor<Text, S>,
    text: string,
    options?: Options,
  ): UnformattedFor<Text, S> | undefined;
  /** Every reading of the text, found as it is asked for. */
  unformatAll<Text extends string>(
    template: CheckedFor<Text, S>,
    text: string,
    options?: Options,
  ): Generator<UnformattedFor<Text, S>, void, undefined>;
  /** Reads a text that arrives at run time, and may come from anyone. It can use only the arguments of `like`. */
  parseTemplate<Like extends string>(
    text: string | null | undefined,
    options: ParseOptions<CheckedFor<Like, S>>,
  ): ParsedTemplate<TemplateFor<ArgsFor<Like, S>, S>>;
  /** Checks a template that is only known at run time. It never throws. */
  inspect(template: string): Inspection;
}
