// `tsc` names a type only by a module that is in the program.

export type { MessageProblem, Problem, ProblemCode } from "./contract/problem.js";
export type { FormatErrorCode } from "./error.js";
export { format, template } from "./format.js";
export { formatRich } from "./format-rich.js";
export { createFormatter } from "./formatter.js";
export { type Inspection, inspect, type PlaceholderInfo } from "./inspect.js";
export type {} from "./internal.js";
export { FormatError } from "./public-error.js";
export { argsFrom, type RestArgs } from "./rest-args.js";
export type { Settings } from "./settings.js";
export { createTranslator, type TranslatorSettings, translation } from "./translator.js";
export type { PlaceholderKind } from "./tree/uses.js";
export type { Translation, Translator } from "./types/catalogs.js";
export type { ArgsFor, CheckedFor, Formatter } from "./types/formatter.js";
export type { TagHandler } from "./types/rich.js";
export type { Args, Checked, Template, Unformatted } from "./types/template.js";
export { unformat, unformatAll } from "./unformat/index.js";
export { type ParsedTemplate, type ParseOptions, parseTemplate } from "./untrusted/parse-template.js";
export type { Options, Symbols } from "./values/context.js";
export { date } from "./values/date/check.js";
export { type DurationFields, duration } from "./values/duration/index.js";
export { formatWith } from "./values/formattable.js";
export { decimal } from "./values/number/decimal.js";
export { type Raw, raw } from "./values/raw.js";
export type {
  Count,
  DateLike,
  Duration,
  FormatCall,
  Formattable,
  Items,
  NamedFormatter,
  Numeric,
  Printable,
  TemporalLike,
  Value,
} from "./values/types.js";
