/** The two parsers' main loops. */
import { FormatError } from "../error.js";
import type { Message } from "../tree/message.js";
import { type ReadKey, readKey } from "./branches.js";
import type { Grammar, Rules } from "./grammar.js";
import type { ReadHead, ValueHead } from "./head.js";
import type { ReadPlaceholder } from "./placeholder.js";
import type { Failed } from "./problems.js";
import type { NotSimple } from "./reference.js";
import { type Frame, failAt, type State, type Step, type TopFrame } from "./state.js";
import type { Containing, Successor } from "./strings.js";
import { type ReadText, readText } from "./text.js";
import type { FullUse, TagUse, Use, UseAt } from "./use.js";

const maxLength = 1_000_000;

export function checkTemplate(text: unknown): void {
  if (typeof text !== "string") throw new FormatError("syntax", "Pass a string as the template");
  if (text.length > maxLength) {
    throw new FormatError("limit", `Split the template: it is over ${maxLength} characters`, text, maxLength);
  }
}

export function parse(text: string, grammar: Grammar): Message {
  checkTemplate(text);
  const state: State = { text, grammar, index: 0, parts: [], block: undefined, textBraces: 0 };
  while (state.index < text.length) {
    if (state.block?.awaitsKey) readKey(state, state.block);
    else readText(state);
  }
  if (state.block) failAt(state, state.block.start)("unclosed", state.block.label);
  return state.parts;
}

/**
 * The union of a literal's uses, or its failure.
 * `Parse<"Hi {name}, {n:N0}", DefaultRules>` is `"name" | ["n", "number", true]`.
 */
export type Parse<Text extends string, R extends Rules> = Resume<SkipSimple<Text, never, R, 0>, R>;

/** TypeScript stops a loop at 1,000 tail calls, so the inner loops pause at 100 steps and this one restarts them. */
type Resume<Result, R extends Rules> = [Result] extends [Finished]
  ? Result
  : Result extends Paused<infer Rest, infer Uses, infer At>
    ? Resume<Continue<Rest, Uses, At, R, 0>, R>
    : never;

type Finished = Use | TagUse<unknown, boolean> | Failed;

interface Paused<Rest, Uses, At> {
  paused: [Rest, Uses, At];
}

/** The common case costs one step: plain text, then a placeholder with no branches. */
type SkipSimple<Text extends string, Uses, R extends Rules, Steps extends number> = Steps extends 100
  ? Paused<Text, Uses, TopFrame>
  : Text extends `${infer Before}{${infer Inside}}${infer Rest}`
    ? Before extends R["special"]
      ? Advance<ReadText<Text, TopFrame, R>, Uses, R, Steps>
      : Inside extends NotSimple
        ? WholeUse<Inside, R> extends FullUse
          ? SkipSimple<Rest, Uses | WholeUse<Inside, R>, R, Successor[Steps]>
          : Advance<
              Inside extends `{${string}`
                ? ReadText<Text, TopFrame, R>
                : ReadPlaceholder<`${Inside}}${Rest}`, TopFrame, R>,
              Uses,
              R,
              Steps
            >
        : SkipSimple<Rest, Uses | Inside, R, Successor[Steps]>
    : Text extends Containing<"{" | "}" | "<">
      ? Advance<ReadText<Text, TopFrame, R>, Uses, R, Steps>
      : Uses;

/** It sees nothing of the text around the placeholder, so the compiler remembers it across templates. */
type WholeUse<Inside extends string, R extends Rules> = Inside extends Containing<"{"> | `'${string}`
  ? undefined
  : ReadHead<Inside, R> extends ValueHead<infer Path extends string, infer Kind>
    ? Path extends "" | `[${string}`
      ? undefined
      : UseAt<Path, Kind, true>
    : undefined;

type Advance<Next, Uses, R extends Rules, Steps extends number> =
  Next extends Step<infer Rest, infer Found, infer At>
    ? Continue<Rest, Uses | Found, At, R, Successor[Steps]>
    : Next;

type Continue<Text, Uses, At, R extends Rules, Steps extends number> = Text extends string
  ? At extends TopFrame
    ? SkipSimple<Text, Uses, R, Steps>
    : Steps extends 100
      ? Paused<Text, Uses, At>
      : At extends Frame<"key">
        ? Advance<ReadKey<Text, At["block"], At["keys"], R["special"]>, Uses, R, Steps>
        : At extends Frame
          ? Advance<ReadText<Text, At, R>, Uses, R, Steps>
          : never
  : Uses;
