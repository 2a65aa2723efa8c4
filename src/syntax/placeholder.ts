/** What follows a `{`: literal text, a whole placeholder, or the start of a block. */
import type { Message } from "../tree/message.js";
import { nextForm, type OpenForms } from "./forms/index.js";
import type { Resolved, TopScope } from "./forms/scope.js";
import type { Rules } from "./grammar.js";
import {
  type BlockHead,
  type CasesKeyword,
  type Head,
  type Opening,
  type ReadHead,
  readHead,
  type ValueHead,
} from "./head.js";
import type { Failure } from "./problems.js";
import { type SkipQuoted, takeQuoted } from "./quoted.js";
import {
  type AnyBlock,
  type Block,
  type Frame,
  failAt,
  type State,
  type Step,
  type TypeBlock,
} from "./state.js";
import { type Containing, type Successor, type Trim, trim, type Until, until } from "./strings.js";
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
  const label = (): string => trim(until(written, "\n"));
  // Where no `}` comes next, the missing brace is the likely fault, unless branches start here.
  if (!isClosed && !/,.*,|:/s.test(written))
    fail(/[ ,](plural|select|selectordinal)[ ,]/.test(written) ? "comma" : "unclosed", label());
  const head = readHead(written, grammar, isClosed ? "closed" : "open", fail);
  const { path, optional, width } = head;
  if (path[0] ? path[0][0] === "[" && !state.block?.hasItem : !state.block?.hasCurrent)
    fail("unnamed", written);

  if ("rest" in head) {
    state.index = end - head.rest.length;
    openBlock(state, head, start, label);
    return;
  }
  if (!isClosed) fail("unclosed", label());
  state.index = end + 1;
  if (!head.keyword) {
    state.parts.push({ type: "value", path, optional, width, start, end: end + 1, format: head.format });
    return;
  }
  const format = { type: "bare", numbers: grammar.numbers } as const;
  const forms = head.nouns.map(
    (noun): Message => [{ type: "value", path: [], width: 0, start, end: end + 1, format }, ` ${noun}`],
  );
  state.parts.push({ type: "forms", path, optional, width, start, end: end + 1, forms, also: undefined });
}

type OpensBranches = `${string},${string},${string}` | `${string}:${string}`;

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
          ? AfterHead<ReadHead<Written, R, "open">, Written, Rest, At, R>
          : Written extends Containing<`${" " | ","}${CasesKeyword}${" " | ","}`>
            ? Failure<"comma", Trim<Until<Written, "\n">>>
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
  ? (
      At["block"]["scope"] extends TopScope
        ? Path extends `[${string}`
          ? ""
          : Path
        : Resolved<Path, At["block"]["scope"]>
    ) extends infer FullPath extends string
    ? FullPath extends ""
      ? Failure<"unnamed", Written>
      : Read extends BlockHead<
            infer Name extends string,
            string,
            infer Word extends string,
            infer First extends string
          >
        ? OpenBlock<Name, Written, FullPath, Word, `${First}${Rest}`, At, R>
        : Rest extends `}${infer After}`
          ? Step<After, ValueUse<Read, FullPath, At>, At>
          : Unclosed<Written>
    : never
  : Read;

type ValueUse<Read, FullPath extends string, At extends Frame> =
  Read extends ValueHead<infer Path, infer Kind>
    ? [Path, Kind, At["block"]["scope"]["echoes"]] extends ["", "value", true]
      ? never
      : UseAt<FullPath, Kind, At["mode"] extends "top" ? true : false>
    : never;

function openBlock(state: State, head: Head & Opening, start: number, written: () => string): void {
  const { name, keyword } = head;
  const outer = state.block;
  const hasForms = !/plural|select/.test(keyword);
  const block: Block = {
    head,
    label:
      keyword === "short"
        ? written()
        : name + (hasForms ? ":" : ", ") + (keyword === "forms" ? "plural" : keyword),
    start,
    branches: new Map(),
    offset: 0,
    awaitsKey: true,
    hasForms,
    hasCount: (!hasForms && keyword !== "select") || outer?.hasCount,
    hasCurrent: hasForms || outer?.hasCurrent,
    hasItem: keyword === "list" || outer?.hasItem,
    depth: (outer?.depth ?? 0) + 1,
    outerParts: state.parts,
    outer,
  };
  if (block.depth > maxDepth) failAt(state, start)("depth", name);
  state.block = block;
  if (hasForms) nextForm(state, block);
}

type OpenBlock<
  Name extends string,
  Written extends string,
  Path extends string,
  Word extends string,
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
            Outer["scope"],
            Depth,
            At
          >,
          never,
          ""
        >
      >
    : OpenForms<Rest, Word, LabelOfForms<Name, Written, Word>, Path, At, Depth, R>;

type LabelOfForms<
  Name extends string,
  Written extends string,
  Word extends string,
> = Word extends `choose(${string}`
  ? `${Name}:choose`
  : Word extends `${string}short${string}`
    ? Trim<Until<Written, "\n">>
    : `${Name}:${Word extends "forms" ? "plural" : Word}`;
