/**
 * The types that `tsc` must be able to name when it writes the declaration of an inferred type, as for
 * `export const { format } = createFormatter()`. They are not meant to be imported by hand. A published declaration
 * may name any of them, so none is ever removed.
 */
export type { FormatError as OwnFormatError } from "./error.js";
export type { Defaults } from "./syntax/defaults.js";
export type { Delimiters } from "./syntax/delimited.js";
export type { DefaultRules, RulesOf, WithTags } from "./syntax/grammar.js";
export type { FullUse, RequiredUse, TagUse, Use } from "./syntax/use.js";
export type { NoKeys, OptionsIn } from "./types/accessor.js";
export type { OrPassArguments } from "./types/advice/arguments.js";
export type { Advised } from "./types/advice/value.js";
export type { ArgsOf, Flat, Leeway, NoArguments, NoPrintfArguments, Strict } from "./types/args.js";
export type {
  CheckedBase,
  CheckedCatalogs,
  CheckedTranslation,
  Leaves,
  MessagesOf,
  OwnKeys,
} from "./types/catalogs.js";
export type { DeferredFor, DeferredOf, RequiredArgs } from "./types/deferred.js";
export type {
  FromTableFor,
  IfLiteral,
  InLowerCase,
  Known,
  LeewayFor,
  OwnRules,
  Respelled,
  RulesFor,
  Spelled,
  SpelledAs,
  Spelling,
  TemplateFor,
  UnformattedFor,
  UsesFor,
} from "./types/formatter.js";
export type { AccessorRest, ArgsOfKeys, ArgsThen } from "./types/key-args.js";
export type { List } from "./types/lookup.js";
export type { CheckedBy, Parsed, Unknown } from "./types/parsed.js";
export type { ReadBackOf } from "./types/read-back.js";
export type { ElementOf, Handlers, HandlersOf, TagNames, WithoutTags } from "./types/rich.js";
export type { CheckedAlone, FromTable } from "./types/template.js";
export type { KeyParameter, KnownKey, RestByKey, RestParameters, Translate } from "./types/translate.js";
export type { Unprintable } from "./values/types.js";
