/** The type parser's result, in place of a tree: the union of the ways a template uses its arguments. */

/**
 * A name alone is a bare placeholder outside any branch, the common case. Otherwise it is
 * `[name, kind, whether the text always reveals it]`. A path nests: `{a.b:N2}` is
 * `["a", ["b", "number", true], true]`, and a list's items have the name `[]`. A use that can do without a value has
 * a fourth member.
 */
export type Use = string | FullUse;
export type FullUse = [name: string, kind: unknown, revealed: boolean, optional?: true];
export type RequiredUse = string | [name: string, kind: unknown, revealed: boolean];

/**
 * The kinds that need no more than a word. `count` is a plural's. A short plural's is `forms` with `p:` and `short`
 * without. If its text is a date format too, it is `short-or-date`, or `date-or-short` where that is the likelier.
 */
export type SimpleKind = NumberKind | DateKind | "value" | "either" | "cond" | "duration" | "anything";

export type NumberKind = "number" | "intl-number" | "count" | "forms" | "short" | "short-or-date";
export type DateKind = "date" | "intl-date" | "date-or-short";

export interface ChooseKind<Keys, HasDefault> {
  choices: Keys;
  hasDefault: HasDefault;
}

export interface SelectKind<Keys> {
  keys: Keys;
}

/** A named format, with the type that it takes. */
export interface NamedKind<Takes> {
  takes: Takes;
}

/** A tag that takes a handler. A void one with no slash can do without. */
export interface TagUse<Name, Optional = false> {
  tag: Name;
  optional: Optional;
}

/** `Path` has its steps joined by dots, and a space before each that may be absent. A position is no argument. */
export type UseAt<Path extends string, Kind, Revealed> = Path extends Intricate
  ? Path extends `[#]${string}`
    ? never
    : Path extends `${infer Step}.${infer Rest}`
      ? UseOfStep<Step, UseAt<Rest, Kind, Revealed>, Revealed>
      : UseOfStep<Path, Kind, Revealed>
  : [Path, Kind, Revealed];

type Intricate = `${string}.${string}` | ` ${string}` | "[#]";

type UseOfStep<Step, Kind, Revealed> = Step extends ` ${infer Name}`
  ? [Name, Kind, Revealed, true]
  : [Step, Kind, Revealed];
