/** The type parser's result, in place of a tree: the union of the ways a template uses its arguments. */

/**
 * A name alone is a bare placeholder outside any branch, the common case. Otherwise it is
 * `[name, kind, whether the text always reveals it]`. A path nests: `{a.b:N2}` is
 * `["a", ["b", "number", true], true]`, and a list's items have the name `[]`.
 */
export type Use = string | FullUse;
export type FullUse = [name: string, kind: unknown, revealed: boolean];

/** The kinds that need no more than a word. `count` is a plural's, and `forms` a short plural's. */
export type SimpleKind = "value" | "number" | "date" | "either" | "count" | "forms" | "anything";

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

/** `Path` has its steps joined by dots. */
export type UseAt<Path extends string, Kind, Revealed> = Path extends `${infer Name}.${infer Rest}`
  ? [Name, UseAt<Rest, Kind, Revealed>, Revealed]
  : [Path, Kind, Revealed];
