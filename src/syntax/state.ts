/** Where a parser is. Each rule takes a state and moves it on, so neither parser recurses. */

import type { Message, Part } from "../tree/message.js";
import type { Scope, TopScope } from "./forms/scope.js";
import type { Grammar } from "./grammar.js";
import type { Head, Opening } from "./head.js";
import { type Fail, failure } from "./problems.js";

export interface State {
  readonly text: string;
  readonly grammar: Grammar;
  index: number;
  /** The parts of the template or branch being read. */
  parts: Part[];
  block: Block | undefined;
  /** Braces that a numbered message opened as text and has not closed. */
  textBraces: number;
}

/** A placeholder with branches, whose `}` is still to come. */
export interface Block {
  readonly head: Head & Opening;
  /** How errors name it: `n, plural`. */
  readonly label: string;
  readonly start: number;
  /** By key. Forms are keyed by their position. */
  readonly branches: Map<string, Message>;
  offset: number;
  /** Whether a key or the closing brace comes next, and not a branch's text. */
  awaitsKey: boolean;
  /** Whether `|` parts its branches. */
  readonly hasForms: boolean;
  /** Whether `#`, `{}` and `{.field}` mean something here. */
  readonly hasCount: boolean | undefined;
  readonly hasCurrent: boolean | undefined;
  readonly hasItem: boolean | undefined;
  readonly depth: number;
  readonly outerParts: Part[];
  readonly outer: Block | undefined;
}

export function failAt(state: State, index: number): Fail {
  return (problem, detail) => {
    throw failure(problem, detail, state.text, index);
  };
}

/** What a rule of the type parser returns, unless it fails: the unread text, new uses, and the frame. */
export interface Step<Rest, Found, Next> {
  rest: Rest;
  found: Found;
  frame: Next;
}

/**
 * `counted` is a branch that tells its number, by `#` or by an exact key.
 * `form` is a branch that `|` ends.
 */
export type Mode = "top" | "key" | "branch" | "counted" | "form";

/** The part of the type parser's state that changes within a block. */
export interface Frame<In = Mode, Of = AnyBlock, Keys = unknown, Tags = string> {
  mode: In;
  block: Of;
  /** The keys so far, with `false` once a branch has hidden its number. For forms, a `|` for each. */
  keys: Keys;
  /** The open tags, innermost first, each followed by a space. */
  tags: Tags;
}

/** The twin of `Block`. */
export interface TypeBlock<Word, Label, Path, HasCount, In, Depth, Outer> {
  keyword: Word;
  label: Label;
  path: Path;
  hasCount: HasCount;
  scope: In;
  depth: Depth;
  outer: Outer;
}

export type AnyBlock = TypeBlock<string, string, string, boolean, Scope, number, unknown>;

export type TopFrame = Frame<"top", TypeBlock<"", "", "", false, TopScope, 0, undefined>, never, "">;
