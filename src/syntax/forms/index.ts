/** The branches that `|` parts: those of a short plural, a list, `cond`, `choose` and `isnull`. */
import type { Part, TestPart } from "../../tree/message.js";
import { closeBlock, type Own, startBranch } from "../branches.js";
import type { Rules } from "../grammar.js";
import type { Fail, Failed, Failure } from "../problems.js";
import { type ReadSpecifier, readSpecifier } from "../specifier.js";
import {
  type AnyBlock,
  type Block,
  type Frame,
  failAt,
  type State,
  type Step,
  type TypeBlock,
} from "../state.js";
import type { Space, Split, Until } from "../strings.js";
import type { ChooseKind, UseAt } from "../use.js";
import { type IsComparison, takeComparison } from "./comparison.js";
import type { Optional, Scope, Unmarked } from "./scope.js";

/** After the head, or a `|`. */
export function nextForm(state: State, block: Block): void {
  const { size } = block.branches;
  const isList = block.head.keyword === "list";
  if (isList && size > 3) failAt(state, block.start)("listForms", block.label);
  startBranch(state, block, `${size}`);
  if (isList && size === 0) readItemFormat(state, block.start);
}

/** `Outer` is the scope around the block. */
export type OpenForms<
  Rest extends string,
  Word extends string,
  Label,
  Path extends string,
  At extends Frame,
  Depth,
  R extends Rules,
  Outer extends Scope = At["block"]["scope"],
> = (
  Word extends "list"
    ? [Word, Path, Scope<`${Path}.[]`, false, `${Path}.[]`, Outer["guards"]>]
    : [Word, IsComparison<Rest>] extends ["cond", true]
      ? ["compare", Path, Scope<Path, true, Outer["item"], Outer["guards"]>]
      : TakesAbsent<Word> extends true
        ? [Word, Optional<Path>, FormScope<Word, Optional<Path>, "", Outer>]
        : [Word, Path, Scope<Path, true, Outer["item"], Outer["guards"]>]
) extends [infer Keyword, infer Own, infer In]
  ? Frame<
      "form",
      TypeBlock<Keyword, Label, Own, At["block"]["hasCount"], In, Depth, At>,
      "",
      ""
    > extends infer Next
    ? Word extends "list"
      ? ReadItemFormat<Rest, `${Path}.[]`, Depth extends 1 ? true : false, Next, R>
      : Step<Rest, never, Next>
    : never
  : never;

type TakesAbsent<Word> = Word extends `choose(${infer Keys})`
  ? "null" extends Lowercase<Split<Keys, "|">>
    ? true
    : false
  : Word extends "cond" | "isnull"
    ? true
    : false;

/** An absent value takes the first form of `isnull`, and the second of `cond`. */
type FormScope<Word, Path extends string, Bars, Outer extends Scope> = Scope<
  Path,
  Word extends "isnull" ? false : true,
  Outer["item"],
  | Outer["guards"]
  | (Path extends `[#]${string}`
      ? never
      : [Word, Bars] extends ["isnull", `|${string}`] | ["cond", "" | `||${string}`]
        ? Unmarked<Path>
        : never)
>;

export type NextForm<Rest, Of extends AnyBlock, Bars extends string> = [Of["keyword"], Bars] extends [
  "list",
  "|||",
]
  ? Failure<"listForms", Of["label"]>
  : Step<
      Rest,
      never,
      Frame<"form", Of["keyword"] extends "cond" | "isnull" ? InForm<Of, `${Bars}|`> : Of, `${Bars}|`, "">
    >;

type InForm<Of extends AnyBlock, Bars> = TypeBlock<
  Of["keyword"],
  Of["label"],
  Of["path"],
  Of["hasCount"],
  FormScope<Of["keyword"], Of["path"], Bars, (Of["outer"] & Frame)["block"]["scope"]>,
  Of["depth"],
  Of["outer"]
>;

/** As in SmartFormat, a list's first form is the items' format when it holds no placeholder. */
function readItemFormat(state: State, start: number): void {
  const toEnd = /[^{|}]*(?=[|}])/y;
  toEnd.lastIndex = state.index;
  const [specifier] = toEnd.exec(state.text) ?? [];
  if (specifier === undefined) return;
  const fail = failAt(state, start);
  if (/^[\s,;/-]/.test(specifier)) fail("listItem", specifier);
  const format = readSpecifier(specifier, state.grammar, fail);
  state.parts.push({ type: "value", path: [], width: 0, start: state.index, end: toEnd.lastIndex, format });
  state.index = toEnd.lastIndex;
}

type ReadItemFormat<Text extends string, Items extends string, Revealed, Next, R extends Rules> =
  Until<Until<Until<Text, "}">, "|">, "{"> extends infer Specifier extends string
    ? Text extends `${Specifier}${infer Rest extends `${"|" | "}"}${string}`}`
      ? (
          Specifier extends `${Space | "," | ";" | "/" | "-"}${string}`
            ? Failure<"listItem", Specifier>
            : ReadSpecifier<Specifier, R>
        ) extends infer Kind
        ? Kind extends Failed
          ? Kind
          : Step<Rest, UseAt<Items, Kind, Revealed>, Next>
        : never
      : Step<Text, UseAt<Optional<Items>, "anything", Revealed>, Next>
    : never;

/** After the block's `}`. */
export function closeForms(state: State, block: Block): void {
  closeBlock(state, block, partOf(block, failAt(state, block.start)));
}

/** `cond` and `isnull` take an absent value, as `choose(null)` does. */
function partOf({ head, branches, label }: Block, fail: Fail): Own<Part> {
  const { keyword, path, optional = [], orPattern, keys = ["null"] } = head;
  const forms = [...branches.values()] as Part[][];
  const spare = forms.length - keys.length;
  if (keyword === "list") return { type: keyword, forms };
  if (keyword === "forms") return { type: keyword, forms, also: "array" };
  if (keyword === "choose" || keyword === "isnull" ? spare < 0 || spare > 1 : spare < 1)
    fail(/choose|isnull/.test(keyword) ? "formCount" : "oneForm", label);
  if (keyword === "short") return { type: "forms", forms, also: "boolean", orPattern };
  const first = keyword === "cond" && takeComparison(forms[0] as Part[]);
  const own = first ? forms.map((form, index) => (index ? takeComparison(form) : first)) : keys;
  return {
    type: "test",
    by: first ? "compare" : (keyword as TestPart["by"]),
    keys: own,
    forms,
    optional: own.some((key) => /^null$/i.test(key)) ? [...optional, path.length] : optional,
  };
}

export type CloseForms<Rest, Of extends AnyBlock, Bars extends string> = Of["keyword"] extends "list"
  ? Step<Rest, never, Of["outer"]>
  : KindOfForms<Of["keyword"], Bars, Of["label"]> extends infer Kind
    ? Kind extends Failed
      ? Kind
      : Step<
          Rest,
          UseAt<Of["path"], Kind, [Kind, Of["depth"]] extends ["date-or-short", 1] ? true : false>,
          Of["outer"]
        >
    : never;

type KindOfForms<Word, Bars extends string, Label extends string> = Word extends "forms"
  ? Word
  : Word extends "isnull"
    ? Bars extends "" | "|"
      ? "anything"
      : Failure<"formCount", Label>
    : Word extends `choose(${infer Keys})`
      ? Bars extends `${BarsIn<Keys>}${"" | "|"}`
        ? ChooseKind<Split<Keys, "|">, Bars extends BarsIn<Keys> ? false : true>
        : Failure<"formCount", Label>
      : Bars extends ""
        ? Failure<"oneForm", Label>
        : Word extends "compare"
          ? "count"
          : Word;

type BarsIn<Text, Bars extends string = ""> = Text extends `${string}|${infer Rest}`
  ? BarsIn<Rest, `${Bars}|`>
  : Bars;
