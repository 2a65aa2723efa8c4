/** One thing to format. It has the same shape for .NET, for us and in the recorded answers. */
export interface Question {
  readonly kind:
    | "long"
    | "double"
    | "bigint"
    | "decimal"
    | "date"
    | "plural"
    | "list"
    | "forms"
    | "timespan"
    | "culture";
  /** Invariant text: digits or ticks, an ISO instant, a JSON array or object, or the names of culture properties. */
  readonly value: string;
  /** A .NET format, or a whole SmartFormat template for a plural, a list or other forms. */
  readonly format: string;
  readonly locale: string;
  readonly timeZone?: string | undefined;
  /** Culture properties for .NET to use in place of its own. */
  readonly data?: CultureData;
}

/** Values of `NumberFormatInfo` and `DateTimeFormatInfo` properties, by name. */
export type CultureData = Record<string, unknown>;

/** The text, or `null` for an error. */
export type Answer = string | null;

/** A question with both answers. */
export interface Outcome {
  readonly question: Question;
  readonly theirs: Answer;
  readonly ours: Answer;
}
