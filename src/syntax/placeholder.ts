/** What follows a `{`: literal text, a whole placeholder, or the start of a block. */
import { startBranch } from "./branches.js";
import type { Rules } from "./grammar.js";
import {
  type BlockHead,
  type CasesKeyword,
  type Head,
  type Keyword,
  type ReadHead,
  readHead,
  type ValueHead,
} from "./head.js";
import type { Failed, Failure } from "./problems.js";
import { type SkipQuoted, takeQuoted } from "./quoted.js";
import { type ReadSpecifier, readSpecifier } from "./specifier.js";
import {
  type AnyBlock,
  type Block,
  type Frame,
  failAt,
  type State,
  type Step,
  type TypeBlock,
} from "./state.js";
import { type Space, type Successor, type Trim, trim, type Until, until } from "./strings.js";
import type { UseAt } from "./use.js";

const maxDepth = 32;

export function readPlaceholder(state: State): void {
  const { text, grammar, index } = state;
  const start = index - 1;
  const fail = failAt(state, start);
  if (text[index] === "'") {
    state.index++;
    if (!takeQuoted(state) || text[state.index++] !== "}") fail("unclosedLiteral", "");
    return;
  }

  const toBrace = /[^{}]*/y;
  toBrace.lastIndex = index;
  const [written = ""] = toBrace.exec(text) ?? [];
  const end = toBrace.lastIndex;
  const isClosed = text[end] === "}";
  const unclosed = (): never => fail("unclosed", trim(until(written, "\n")));
  // Where no `}` comes next, the missing brace is the likely fault, unless branches start here.
  if (!isClosed && !opensBranches.test(written)) unclosed();
  const head = readHead(written, grammar, fail);
  if (head.path.length === 0 && !state.block?.hasCurrent) fail("unnamed", written);

  if (head.keyword) {
    state.index = end - head.rest.length;
    openBlock(state, head, start);
  } else {
    if (!isClosed) unclosed();
    state.index = end + 1;
    state.parts.push({
      type: "value",
      path: head.path,
      width: head.width,
      start,
      end: state.index,
      format: head.format,
    });
  }
}

const opensBranches = /,.*,|:(p|plural|list):/s;
type OpensBranches = `${string},${string},${string}` | `${string}:${"p" | "plural" | "list"}:${string}`;

export type ReadPlaceholder<
  Text extends string,
  At extends Frame,
  R extends Rules,
> = Text extends `'${infer Quoted}`
  ? SkipQuoted<Quoted> extends `}${infer Rest}`
    ? Step<Rest, never, At>
    : Failure<"unclosedLiteral">
  : Until<Until<Text, "}">, "{"> extends infer Written extends string
    ? Text extends `${Written}${infer Rest}`
      ? Rest extends `}${string}`
        ? AfterHead<ReadHead<Written, R>, Written, Rest, At, R>
        : Written extends OpensBranches
          ? AfterHead<ReadHead<Written, R>, Written, Rest, At, R>
          : Unclosed<Written>
      : never
    : never;

type Unclosed<Written extends string> = Failure<"unclosed", Trim<Until<Written, "\n">>>;

type AfterHead<
  Read,
  Written extends string,
  Rest extends string,
  At extends Frame,
  R extends Rules,
> = Read extends {
  path: infer Path extends string;
}
  ? (Path extends "" ? At["block"]["current"] : Path) extends infer FullPath extends string
    ? FullPath extends ""
      ? Failure<"unnamed", Written>
      : Read extends BlockHead<
            infer Name extends string,
            string,
            infer Word extends Keyword,
            infer First extends string
          >
        ? OpenBlock<Name, FullPath, Word, `${First}${Rest}`, At, R>
        : Rest extends `}${infer After}`
          ? Step<After, ValueUse<Read, FullPath, At>, At>
          : Unclosed<Written>
    : never
  : Read;

/** In a short plural, `{}` prints the count, so it asks no more of the argument. */
type ValueUse<Read, FullPath extends string, At extends Frame> =
  Read extends ValueHead<infer Path, infer Kind>
    ? [Path, Kind, FullPath extends `${string}.[]` ? "item" : "count"] extends ["", "value", "count"]
      ? never
      : UseAt<FullPath, Kind, At["mode"] extends "top" ? true : false>
    : never;

function openBlock(
  state: State,
  { name, path, width, keyword }: Head & { keyword: Keyword },
  start: number,
): void {
  const outer = state.block;
  const hasForms = keyword === "forms" || keyword === "list";
  const block: Block = {
    keyword,
    label: hasForms ? `${name}:${keyword === "list" ? "list" : "plural"}` : `${name}, ${keyword}`,
    path,
    width,
    start,
    branches: new Map(),
    offset: 0,
    awaitsKey: true,
    hasCount: (!hasForms && keyword !== "select") || outer?.hasCount === true,
    hasCurrent: hasForms || outer?.hasCurrent === true,
    depth: (outer?.depth ?? 0) + 1,
    outerParts: state.parts,
    outer,
  };
  if (block.depth > maxDepth) failAt(state, start)("depth", name);
  state.block = block;
  if (hasForms) startBranch(state, block, "0");
  if (keyword === "list") readItemFormat(state, start);
}

type OpenBlock<
  Name extends string,
  Path extends string,
  Word extends Keyword,
  Rest extends string,
  At extends Frame,
  R extends Rules,
  Outer extends AnyBlock = At["block"],
  Depth = Successor[Outer["depth"]],
> = Outer["depth"] extends typeof maxDepth
  ? Failure<"depth", Name>
  : Word extends CasesKeyword
    ? Step<
        Rest,
        never,
        Frame<
          "key",
          TypeBlock<
            Word,
            `${Name}, ${Word}`,
            Path,
            Word extends "select" ? Outer["hasCount"] : true,
            Outer["current"],
            Depth,
            At
          >,
          never,
          ""
        >
      >
    : Word extends "list"
      ? ReadItemFormat<
          Rest,
          `${Path}.[]`,
          Depth extends 1 ? true : false,
          Frame<
            "form",
            TypeBlock<Word, `${Name}:list`, Path, Outer["hasCount"], `${Path}.[]`, Depth, At>,
            "",
            ""
          >,
          R
        >
      : Step<
          Rest,
          UseAt<Path, "forms", false>,
          Frame<"form", TypeBlock<Word, `${Name}:plural`, Path, Outer["hasCount"], Path, Depth, At>, "", "">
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
      : Step<Text, UseAt<Items, "anything", Revealed>, Next>
    : never;
