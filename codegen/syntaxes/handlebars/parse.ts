/** Handlebars' own parser, which also removes the white space that `~` and a block's own line leave out. */
import { createRequire } from "node:module";
import { memoize } from "../../../src/memoize.js";
import { fail } from "../toolkit/parts.js";
import { checkTagNesting } from "./nesting.js";
import type { Block, Position, Program } from "./nodes.js";

export interface Template {
  readonly text: string;
  readonly program: Program;
  indexOf(position: Position): number;
}

interface ParseError extends Error {
  readonly lineNumber?: number;
  readonly column?: number;
  readonly hash?: { readonly line?: number; readonly token?: string };
}

function adviceFor({ message, hash }: ParseError): string {
  const [, open, close] = /^(\S+) doesn't match (\S+)/.exec(message) ?? [];
  if (open) return `Close {{#${open}}} with {{/${open}}}, not with {{/${close}}}`;
  if (hash?.token === "EOF") return "Close each block and each '{{' before the end";
  return `This is not valid Handlebars (${message
    .replace(/ - \d+:\d+$/, "")
    .split("\n")
    .at(-1)}). Correct the tag, or write \\{{ for braces`;
}

interface WhitespaceControl {
  readonly parents: readonly Program[];
  accept(program: Program): Program;
  BlockStatement(block: Block): unknown;
}

interface Parser {
  parseWithoutProcessing(text: string): Program;
  readonly WhitespaceControl: new () => WhitespaceControl;
}

/**
 * The parser alone trims an `else if` otherwise than Handlebars 4, which this follows. That keeps the indent before the
 * closing tag, and from the second `else if` on, takes the `~` of that tag for the closing tag's.
 */
function parseAsHandlebars(text: string): Program {
  // A syntax cannot wait, so this is how the parser loads only when it is needed.
  const parser: Parser = createRequire(import.meta.url)("@handlebars/parser");
  const control = new parser.WhitespaceControl();
  const visitBlock = control.BlockStatement.bind(control);
  const links = new Set<Block>();
  control.BlockStatement = (block) => {
    if (block.inverse) block.inverse.isElseIf = block.inverse.chained;
    const link = block.inverse?.chained && (block.inverse.body[0] as Block);
    if (link && links.has(block)) link.closeStrip = block.inverseStrip;
    if (link) links.add(link);
    const strip = visitBlock(block);
    if (block.inverse && !control.parents[0]?.chained) block.inverse.chained = false;
    return strip;
  };
  return control.accept(parser.parseWithoutProcessing(text));
}

/** A partial is asked for by each template that includes it. */
export const parseTemplate = memoize((text: string): Template => {
  checkTagNesting(text);
  const lineStarts = [
    0,
    ...[...text.matchAll(/\r\n?|\n/g)].map(({ 0: source, index }) => index + source.length),
  ];
  const indexOf = ({ line, column }: Position): number => (lineStarts[line - 1] ?? 0) + column;
  try {
    return { text, program: parseAsHandlebars(text), indexOf };
  } catch (error) {
    if (error instanceof RangeError) fail("Nest fewer blocks");
    const { hash, lineNumber = (hash?.line ?? 0) + 1, column = 0 } = error as ParseError;
    return fail(adviceFor(error as ParseError), indexOf({ line: lineNumber, column }));
  }
}, 100);
