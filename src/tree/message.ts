/**
 * The message tree, which every syntax parses to and every consumer reads.
 * `Extra` lets the generator add parts that only resource files can express.
 */
export type Message<Extra = never> = readonly Part<Extra>[];

export type Part<Extra = never> =
  | string
  | QuotedPart
  | ValuePart
  | CountPart
  | PluralPart<Extra>
  | SelectPart<Extra>
  | FormsPart<Extra>
  | ListPart<Extra>
  | TestPart<Extra>
  | TagPart<Extra>
  | Extra;

/** What every part that reads an argument has. */
export interface Placeholder {
  /**
   * `["order", "lines", "0"]` for `{order.lines[0]}`. Empty for `{}`, the value or item of the nearest set of forms.
   * In a list, `{.sku}` is `["[]", "sku"]` and `{.#}` is `["[#]"]`.
   */
  readonly path: readonly string[];
  /** The lengths of the path at which the value may be absent, and is then `null`: `[1]` for `{user?.name}`. */
  readonly optional?: readonly number[] | undefined;
  /** How many lists a path that starts with `[]` or `[#]` passes over. Only Handlebars can say it, with `../`. */
  readonly outer?: number | undefined;
  /** The least width; negative aligns left, and 0 is none. */
  readonly width: number;
  /** Where the placeholder's source starts and ends in the template. */
  readonly start: number;
  readonly end: number;
}

/** Text that was quoted, so it is never read as a tag. */
export interface QuotedPart {
  readonly type: "quoted";
  readonly text: string;
}

export interface ValuePart extends Placeholder {
  readonly type: "value";
  readonly format: Format;
}

/** `#`: the number of the nearest plural, less its offset. */
export interface CountPart {
  readonly type: "count";
}

export interface PluralPart<Extra = never> extends Placeholder {
  readonly type: "plural";
  readonly ordinal: boolean;
  readonly offset: number;
  /** By `=N` or by CLDR category. `other` is always there. */
  readonly branches: ReadonlyMap<string, Message<Extra>>;
}

export interface SelectPart<Extra = never> extends Placeholder {
  readonly type: "select";
  readonly branches: ReadonlyMap<string, Message<Extra>>;
}

/** The short plural: `{n:p:life|lives}`, `{n:life|lives}` or `{n:life/lives}`. */
export interface FormsPart<Extra = never> extends Placeholder {
  readonly type: "forms";
  readonly forms: readonly Message<Extra>[];
  /** What it takes besides a count. An array counts by its length, and a boolean picks the first form or the second. */
  readonly also: "array" | "boolean" | undefined;
  /** The date format that its text is too, as in `{d:dd|MM}`. The value decides. */
  readonly orPattern?: string | undefined;
}

/** `cond`, `choose` and `isnull`. Unlike other branches, they are asked about `null` too. */
export interface TestPart<Extra = never> extends Placeholder {
  readonly type: "test";
  /** `compare` is a `cond` whose forms start with comparisons. */
  readonly by: "cond" | "compare" | "choose" | "isnull";
  /** The keys to choose from, or each form's comparison, such as `>0&<10`. */
  readonly keys: readonly string[];
  readonly forms: readonly Message<Extra>[];
}

export interface ListPart<Extra = never> extends Placeholder {
  readonly type: "list";
  /** The item, then the separator, the last separator and the separator of a pair, as far as given. */
  readonly forms: readonly Message<Extra>[];
}

/** `<name>…</name>` or `<name/>`. Only rich text has these; elsewhere a tag is text. */
export interface TagPart<Extra = never> {
  readonly type: "tag";
  readonly name: string;
  readonly children: Message<Extra>;
  /** For a void tag with no slash, such as `<br>`: what prints if there is no handler. */
  readonly orText?: string;
}

export type Format = BareFormat | PatternFormat | NamedFormat | IntlNumberFormat | IntlDateFormat;

export interface BareFormat {
  readonly type: "bare";
  /** Whether a number prints as .NET prints it in the culture, or as `String` does. */
  readonly numbers: "culture" | "string";
}

/** A standard or custom .NET format. */
export interface PatternFormat {
  readonly type: "pattern";
  readonly kind: "number" | "date" | "either";
  readonly pattern: string;
}

export interface NamedFormat {
  readonly type: "named";
  readonly name: string;
  readonly argument: string | undefined;
  readonly isBuiltIn: boolean;
}

/** ICU's `number`. With `style: "currency"` and no currency, the call gives it. */
export interface IntlNumberFormat {
  readonly type: "intl-number";
  readonly options: Intl.NumberFormatOptions;
  /** What the number is multiplied by first. */
  readonly scale: number;
}

/** ICU's `date` and `time`. */
export interface IntlDateFormat {
  readonly type: "intl-date";
  readonly options: Intl.DateTimeFormatOptions;
}
