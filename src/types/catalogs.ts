/** The types of catalogs that are written in code. */

import type { DateKind, FullUse, NumberKind, SelectKind } from "../syntax/use.js";
import type { OptionsIn } from "./accessor.js";
import type { ArgsFor, CheckedFor, UsesFor } from "./formatter.js";
import type { Translate } from "./translate.js";

/** What a translation of `Base` may hold, once it has been checked. */
export type Translation<Base> = {
  readonly [Key in keyof Base]?: Base[Key] extends string ? string : Translation<Base[Key]>;
};

/** `{ a: { b: "x" } }` gives `["a.b", "x"]`. A catalog whose keys are unknown has any key. */
export type Leaves<Catalog, Prefix extends string = ""> = string extends keyof Catalog
  ? [`${Prefix}${string}`, string]
  : {
      [Key in OwnKeys<Catalog>]: Catalog[Key] extends string
        ? [`${Prefix}${Key}`, Catalog[Key]]
        : Leaves<Catalog[Key], `${Prefix}${Key}.`>;
    }[OwnKeys<Catalog>];

export type OwnKeys<Catalog> = keyof Catalog &
  (Catalog extends readonly unknown[] ? `${number}` : string | number);

/** Each key's arguments are worked out when it is first used. */
export type MessagesOf<All, S> = {
  [Leaf in All as Leaf extends [infer Key extends string, unknown] ? Key : never]: Leaf extends [
    unknown,
    infer Text extends string,
  ]
    ? Exclude<ArgsFor<Text, S>, undefined>
    : never;
};

/** The `t` of `createTranslator`. */
export type Translator<Base, Locale extends string = string, S = Record<never, never>> = Translate<
  MessagesOf<Leaves<Base>, S>,
  OptionsIn<Locale>,
  never
>;

/** Each text itself, or else the sentence that says what is wrong with it. */
export type CheckedBase<Base, S> = {
  readonly [Key in keyof Base]: Base[Key] extends string
    ? CheckedFor<Base[Key], S>
    : CheckedBase<Base[Key], S>;
};

/** A catalog whose keys are unknown, such as one from a database, is checked when it prints. */
export type CheckedTranslation<Base, Given, S> = string extends keyof Given
  ? Given
  : CheckedTexts<Base, Given, S>;

type CheckedTexts<Base, Given, S> = {
  readonly [Key in keyof Given]: Key extends keyof Base
    ? Base[Key] extends string
      ? NonNullable<Given[Key]> extends string
        ? CheckedText<Base[Key], NonNullable<Given[Key]>, S>
        : string
      : NonNullable<Given[Key]> extends object
        ? CheckedTranslation<Base[Key], NonNullable<Given[Key]>, S>
        : Translation<Base[Key]>
    : `The base has no key '${Key & (string | number)}'`;
};

export type CheckedCatalogs<Catalogs, BaseLocale extends keyof Catalogs, S> = {
  readonly [Locale in keyof Catalogs]: Locale extends BaseLocale
    ? CheckedBase<Catalogs[Locale], S>
    : CheckedTranslation<Catalogs[BaseLocale], Catalogs[Locale], S>;
};

type CheckedText<Base extends string, Text extends string, S> = string extends Base | Text
  ? CheckedFor<Text, S>
  : Text extends CheckedFor<Text, S>
    ? Misuse<Placed<UsesFor<Text, S>>, Placed<UsesFor<Base, S>>> extends infer Sentence
      ? [Sentence] extends [never]
        ? Text
        : Sentence
      : never
    : CheckedFor<Text, S>;

/** Each use as its whole path and its kind. */
type Placed<Uses, Prefix extends string = ""> = Uses extends string
  ? [Uses, "value"]
  : Uses extends FullUse
    ? Uses[1] extends FullUse
      ? Placed<Uses[1], `${Prefix}${Uses[0]}.`>
      : [`${Prefix}${Uses[0]}`, Uses[1]]
    : never;

/** A translation may format what the base leaves bare, but not take a number for a date. */
type Misuse<Own, Known> = Own extends [infer Path extends string, infer Kind]
  ? [Extract<Known, [Path | (Kind extends "forms" ? `${Path}.[]${string}` : never), unknown]>] extends [never]
    ? `The base has no '${Path}'`
    : [Extract<Known, [Path, Clashing<Kind>]>] extends [never]
      ? never
      : `Use '${Path}' as the base does`
  : never;

type Clashing<Kind> = Kind extends DateKind
  ? NumberKind | SelectKind<unknown>
  : Kind extends NumberKind
    ? DateKind | SelectKind<unknown>
    : Kind extends SelectKind<unknown>
      ? DateKind
      : never;
