/** Handlebars' own parser, which also removes the white space that `~` and a block's own line leave out. */
import { createRequire } from "node:module";
import { memoize } from "../../../src/memoize.js";
import { fail } from "../toolkit/parts.js";
import type { Position, Program } from "./nodes.js";

export interface Template {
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

/** A partial is asked for by each template that includes it. */
export const parseTemplate = memoize((text: string): Template => {
  const lineStarts = [
    0,
    ...[...text.matchAll(/\r\n?|\n/g)].map(({ 0: source, index }) => index + source.length),
  ];
  const indexOf = ({ line, column }: Position): number => (lineStarts[line - 1] ?? 0) + column;
  // A syntax cannot wait, so this is how the parser loads only when it is needed.
  const { parse }: { parse(text: string): Program } = createRequire(import.meta.url)("@handlebars/parser");
  try {
    return { program: parse(text), indexOf };
  } catch (error) {
    if (error instanceof RangeError) fail("Nest fewer blocks");
    const { hash, lineNumber = (hash?.line ?? 0) + 1, column = 0 } = error as ParseError;
    return fail(adviceFor(error as ParseError), indexOf({ line: lineNumber, column }));
  }
}, 100);
