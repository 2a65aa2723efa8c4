/** The variations of the template language that the parser knows. */
export interface Grammar {
  /** How text escapes a brace: by doubling it, with ICU's apostrophes, or not at all (ARB). */
  readonly quoting: "braces" | "apostrophes" | "none";
  /** Asked of each apostrophe that would start quoted text or escape the next, by its index. If so, it is only an apostrophe. */
  readonly isApostrophe?: (index: number) => boolean;
  /** How a bare placeholder prints a number. */
  readonly numbers: "culture" | "string";
  /** Only a brace that opens with a number starts a placeholder; any other is text. */
  readonly numbered?: boolean;
  /** The names of the user's own formats. */
  readonly formats?: readonly string[];
}

export const composite: Grammar = { quoting: "braces", numbers: "culture" };
export const icu: Grammar = { quoting: "apostrophes", numbers: "string" };

/** The type parser's twin of `Grammar`. */
export interface Rules {
  quoting: "braces" | "apostrophes";
  /** The user's own formats: each name with the type that it takes. */
  formats: object;
  /** Whether tags are read. */
  tags: boolean;
  /** Matches text that is more than plain characters, so that the common case can jump over the rest. */
  special: string;
  delimiters: readonly [string, string] | undefined;
}

export interface RulesOf<
  Quoting extends Rules["quoting"],
  Formats extends object,
  Delimiters extends Rules["delimiters"],
  Tags extends boolean,
> {
  quoting: Quoting;
  formats: Formats;
  tags: Tags;
  special: `${string}${"}" | (Quoting extends "apostrophes" ? "'" : never) | (Tags extends true ? "<" : never)}${string}`;
  delimiters: Delimiters;
}

export type DefaultRules = RulesOf<"braces", object, undefined, false>;

export type WithTags<Base extends Rules, Tags extends boolean = true> = RulesOf<
  Base["quoting"],
  Base["formats"],
  Base["delimiters"],
  Tags
>;
