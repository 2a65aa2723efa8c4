/** A run of text, and the character that ends it. */
import type { KeyFrame } from "./branches.js";
import { type CloseForms, closeForms, type NextForm, nextForm } from "./forms/index.js";
import type { Rules } from "./grammar.js";
import { type ReadPlaceholder, readPlaceholder } from "./placeholder.js";
import type { Failure } from "./problems.js";
import { type SkipQuoted, takeQuoted } from "./quoted.js";
import { type Frame, failAt, type State, type Step } from "./state.js";
import type { Containing, Until } from "./strings.js";
import type { NeedingClose, ReadTags, UnclosedTag } from "./tags.js";

const stops = /[{}'#|]|$/g;

function addText({ parts }: State, text: string): void {
  const last = parts.length - 1;
  if (typeof parts[last] === "string") parts[last] += text;
  else if (text) parts.push(text);
}

export function readText(state: State): void {
  const { text, block, grammar } = state;
  stops.lastIndex = state.index;
  const { 0: stop, index } = stops.exec(text) as RegExpExecArray;
  const plain = text.slice(state.index, index);
  const inForm = block?.hasForms;
  // SmartFormat would read an escape. In the forms that came before these, it is text.
  if (inForm && plain.includes("\\") && !/forms|list/.test(block.head.keyword))
    failAt(state, block.start)("backslash", block.label);
  addText(state, plain);
  state.index = index + 1;

  const next = text.charAt(state.index);
  const addDoubled = (): void => {
    state.index++;
    addText(state, stop);
  };
  const doublesBraces = !block && grammar.quoting === "braces";

  if (stop === "{") {
    if (doublesBraces && next === "{") addDoubled();
    else if (!grammar.numbered || opensWithNumber(state)) readPlaceholder(state);
    else {
      state.textBraces++;
      addText(state, stop);
    }
  } else if (stop === "}") {
    if (state.textBraces > 0) {
      state.textBraces--;
      addText(state, stop);
    } else if (inForm) closeForms(state, block);
    else if (block) block.awaitsKey = true;
    else if (doublesBraces && next === "}") addDoubled();
    else if (doublesBraces && !grammar.numbered) failAt(state, index)("unopened", "");
    else addText(state, stop);
  } else if (stop === "'" && grammar.quoting === "apostrophes") {
    if (next === "'" && !grammar.isApostrophe?.(index)) addDoubled();
    else if (
      (/[{}<>]/.test(next) || (next === "#" && block?.hasCount) || (next === "|" && inForm)) &&
      !grammar.isApostrophe?.(index)
    )
      takeQuoted(state);
    else addText(state, stop);
  } else if (stop === "|" && inForm) nextForm(state, block);
  else if (stop === "#" && block?.hasCount) state.parts.push({ type: "count" });
  else addText(state, stop);
}

/** `{1st}` and a GUID do not count. `{}`, `{:N0}` and `{.sku}` do, where they have a value. */
function opensWithNumber({ text, index, block }: State): boolean {
  const opening = block?.hasCurrent ? /[\s\p{Cf}]*(\d+(?![\w-])|[},:])/uy : /[\s\p{Cf}]*\d+(?![\w-])/uy;
  opening.lastIndex = index;
  return opening.test(text) || (block?.hasItem === true && text[index] === ".");
}

export type ReadText<Text extends string, At extends Frame, R extends Rules> =
  PlainText<Until<Until<Text, "}">, "{">, At["mode"], R["quoting"]> extends infer Plain extends string
    ? Text extends `${Plain}${infer Rest}`
      ? Plain extends RefusedIn<At["mode"], At["block"]["keyword"]>
        ? Failure<"backslash", At["block"]["label"]>
        : R["tags"] extends true
          ? ReadTags<Plain, At["tags"]> extends infer Tags
            ? Tags extends [infer Open, infer Found]
              ? AddUses<AtStop<Rest, Frame<At["mode"], At["block"], At["keys"], Open & string>, R>, Found>
              : Tags
            : never
          : [At["mode"], Plain] extends ["branch", `${string}#${string}`]
            ? AtStop<Rest, Frame<"counted", At["block"], At["keys"], "">, R>
            : AtStop<Rest, At, R>
      : never
    : never;

type RefusedIn<In, Word> = In extends "form"
  ? Word extends "forms" | "list"
    ? never
    : Containing<"\\">
  : never;

type PlainText<Text extends string, In, Quoting> = [In, Quoting] extends ["form", "braces"]
  ? Until<Text, "|">
  : Quoting extends "braces"
    ? Text
    : Until<In extends "form" ? Until<Text, "|"> : Text, "'">;

type AddUses<Next, More> =
  Next extends Step<infer Rest, infer Found, infer At> ? Step<Rest, Found | More, At> : Next;

/** The rest is `undefined` once the template has ended. */
type AtStop<Text extends string, At extends Frame, R extends Rules> = Text extends `}${infer Rest}`
  ? At["mode"] extends "top"
    ? R["quoting"] extends "braces"
      ? Rest extends `}${infer After}`
        ? Step<After, never, At>
        : Failure<"unopened">
      : Step<Rest, never, At>
    : NeedingClose<At["tags"]> extends ""
      ? At["mode"] extends "form"
        ? CloseForms<Rest, At["block"], At["keys"] & string>
        : Step<Rest, never, KeyFrame<At["block"], At["keys"], At["mode"]>>
      : UnclosedTag<At["tags"]>
  : Text extends `{${infer Rest}`
    ? [At["mode"], R["quoting"], Rest] extends ["top", "braces", `{${infer After}`]
      ? Step<After, never, At>
      : ReadPlaceholder<Rest, At, R>
    : Text extends `'${infer Rest}`
      ? Step<AfterApostrophe<Rest, At>, never, At>
      : [Text, At["mode"]] extends ["", Exclude<Frame["mode"], "top">]
        ? Failure<"unclosed", At["block"]["label"]>
        : NeedingClose<At["tags"]> extends ""
          ? Text extends `|${infer Rest}`
            ? NextForm<Rest, At["block"], At["keys"] & string>
            : Step<undefined, never, At>
          : UnclosedTag<At["tags"]>;

type AfterApostrophe<Text extends string, At extends Frame> = Text extends `'${infer Rest}`
  ? Rest
  : Text extends `${
        | "{"
        | "}"
        | "<"
        | ">"
        | (At["block"]["hasCount"] extends true ? "#" : never)
        | (At["mode"] extends "form" ? "|" : never)}${string}`
    ? SkipQuoted<Text>
    : Text;
