/** Between the branches of a plural or select: keys, offsets, and the closing brace. */

import type { Part, Placeholder } from "../tree/message.js";
import type { Failure } from "./problems.js";
import { type AnyBlock, type Block, type Frame, failAt, type State, type Step } from "./state.js";
import type { Containing, Digit, Skip, Space, Trim } from "./strings.js";
import { trim } from "./strings.js";
import type { SelectKind, UseAt } from "./use.js";

export const pluralCategories = ["zero", "one", "two", "few", "many", "other"] as const;

export function startBranch(state: State, block: Block, key: string): void {
  state.parts = [];
  block.branches.set(key, state.parts);
  block.awaitsKey = false;
}

/** Reads up to the brace that opens the next branch or closes the block. */
export function readKey(state: State, block: Block): void {
  const brace = /[{}]/g;
  brace.lastIndex = state.index;
  const found = brace.exec(state.text) ?? failAt(state, block.start)("unclosed", block.label);
  const written = state.text.slice(state.index, found.index).trimStart();
  const fail = failAt(state, found.index - written.length);
  const isPlural = block.head.keyword !== "select";
  let key = trim(written);
  state.index = found.index + 1;

  if (found[0] === "}") {
    const failAtBlock = failAt(state, block.start);
    if (key) fail("noBranchText", key);
    if (block.branches.size === 0) failAtBlock("noBranches", block.label);
    if (isPlural && !block.branches.has("other")) failAtBlock("noOther", block.label);
    const { head, offset, branches } = block;
    closeBlock(
      state,
      block,
      isPlural
        ? { type: "plural", ordinal: head.keyword !== "plural", offset, branches }
        : { type: "select", branches },
    );
    return;
  }
  if (isPlural && block.branches.size === 0 && key.startsWith("offset:")) {
    const [, offset, rest = ""] = /^(\d+)\s(.+)$/s.exec(trim(key.slice(7))) ?? fail("offset", key);
    block.offset = Number(offset);
    key = trim(rest);
  }
  if (isPlural ? !isPluralKey(key) : /^$|[\s,'"]/.test(key)) fail(isPlural ? "pluralKey" : "selectKey", key);
  if (block.branches.has(key)) fail("repeatedKey", key);
  startBranch(state, block, key);
}

export type ReadKey<
  Text extends string,
  Of extends AnyBlock,
  Keys,
  Special,
> = Text extends `${infer Written}{${infer Rest}`
  ? Written extends `${string}}${string}`
    ? CloseCases<Text, Of, Keys>
    : OpenBranch<TakeKey<Trim<Written>, Of["keyword"], Keys>, Rest, Of, Keys, Special>
  : CloseCases<Text, Of, Keys>;

/** A branch of plain text, the common case, is read in the same step as its key. */
type OpenBranch<Key, Rest, Of, Keys, Special> = Key extends string
  ? Rest extends `${infer Body}}${infer After}`
    ? Body extends Containing<"{"> | Special
      ? EnterBranch<Key, Rest, Of, Keys>
      : Step<
          After,
          never,
          KeyFrame<Of, Keys | Key, Body extends Containing<"#"> ? "counted" : BranchMode<Key>>
        >
    : EnterBranch<Key, Rest, Of, Keys>
  : Key;

type EnterBranch<Key, Rest, Of, Keys> = Step<Rest, never, Frame<BranchMode<Key>, Of, Keys | Key, "">>;

type BranchMode<Key> = Key extends `=${string}` ? "counted" : "branch";

/** The frame after a branch that ended in this mode. */
export type KeyFrame<Of, Keys, Ended> = Frame<"key", Of, Ended extends "counted" ? Keys : Keys | false, "">;

type TakeKey<Key extends string, Word, Keys> = Key extends Keys
  ? Failure<"repeatedKey", Key>
  : Word extends "select"
    ? Key extends "" | Containing<Space | "," | "'" | '"'>
      ? Failure<"selectKey", Key>
      : Key
    : [Key, Keys] extends [`offset:${infer Offset}`, never]
      ? Trim<Offset> extends `${Digit}${infer Rest}`
        ? Skip<Rest, Digit> extends `${Space}${infer First}`
          ? PluralKey<Trim<First>>
          : Failure<"offset", Key>
        : Failure<"offset", Key>
      : PluralKey<Key>;

const isPluralKey = (key: string): boolean =>
  (pluralCategories as readonly string[]).includes(key) || /^=-?\d+(\.\d+)?$/.test(key);

type PluralKey<Key extends string> = Key extends (typeof pluralCategories)[number]
  ? Key
  : Key extends `=${"" | "-"}${Digit}${infer Rest}`
    ? Skip<Rest, Digit> extends ""
      ? Key
      : Skip<Rest, Digit> extends `.${Digit}${infer Fraction}`
        ? Skip<Fraction, Digit> extends ""
          ? Key
          : Failure<"pluralKey", Key>
        : Failure<"pluralKey", Key>
    : Failure<"pluralKey", Key>;

type CloseCases<
  Text extends string,
  Of extends AnyBlock,
  Keys,
> = Text extends `${infer Written}}${infer Rest}`
  ? Trim<Written> extends ""
    ? [Keys] extends [never]
      ? Failure<"noBranches", Of["label"]>
      : Of["keyword"] extends "select"
        ? Step<Rest, UseAt<Of["path"], SelectKind<Exclude<Keys, false>>, IsOutermost<Of>>, Of["outer"]>
        : "other" extends Keys
          ? Step<Rest, UseAt<Of["path"], "count", false extends Keys ? false : IsOutermost<Of>>, Of["outer"]>
          : Failure<"noOther", Of["label"]>
    : Failure<"noBranchText", Trim<Written>>
  : Failure<"unclosed", Of["label"]>;

type IsOutermost<Of extends AnyBlock> = Of["depth"] extends 1 ? true : false;

export type Own<Parts> = Parts extends Placeholder ? Omit<Parts, "path" | "width" | "start" | "end"> : never;

/** After the block's `}`. */
export function closeBlock(state: State, { head, start, outerParts, outer }: Block, own: Own<Part>): void {
  const { path, optional, width } = head;
  outerParts.push({ path, optional, width, start, end: state.index, ...own });
  state.parts = outerParts;
  state.block = outer;
}
