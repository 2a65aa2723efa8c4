/** Templates with other delimiters, such as `%name%`. Whatever is not a well-formed placeholder is text. */

import type { Message, Part } from "../tree/message.js";
import type { Grammar, Rules } from "./grammar.js";
import { type Head, type ReadHead, readHead, type ValueHead } from "./head.js";
import { checkTemplate } from "./parse.js";
import { failure } from "./problems.js";
import type { Containing, Space, Successor, Until } from "./strings.js";
import type { NeedingClose, ReadTags, UnclosedTag } from "./tags.js";
import type { UseAt } from "./use.js";

export type Delimiters = readonly [open: string, close: string];

const malformed = new Error("Not a placeholder");

/** `start` is where the placeholder opens in `text`. A date field or a number format of another library's is a fault here too. */
function readInside(
  inside: string,
  [open, close]: Delimiters,
  grammar: Grammar,
  text: string,
  start: number,
): Head | undefined {
  // With one delimiter for both ends, `50% off, 20% on` would otherwise hold a placeholder.
  if (open === close && /^[^,:]*\s/.test(inside)) return undefined;
  try {
    return readHead(inside, grammar, "delimited", (problem, detail) => {
      throw problem.startsWith("foreign") ? failure(problem, detail, text, start) : malformed;
    });
  } catch (error) {
    if (error !== malformed) throw error;
    return undefined;
  }
}

export function parseDelimited(text: string, delimiters: Delimiters, grammar: Grammar): Message {
  checkTemplate(text);
  const [open, close] = delimiters;
  const parts: Part[] = [];
  let taken = 0;
  for (let from = text.indexOf(open); from >= 0; ) {
    const closeAt = text.indexOf(close, from + open.length);
    if (closeAt < 0) break;
    // The innermost opening counts, so `<<<a>>>` is `<<a>>` in angle brackets.
    const start = text.lastIndexOf(open, closeAt - open.length);
    const head = readInside(text.slice(start + open.length, closeAt), delimiters, grammar, text, start);
    if (head && !head.keyword && /^[^[]/.test(head.path[0] ?? "")) {
      if (start > taken) parts.push(text.slice(taken, start));
      taken = closeAt + close.length;
      parts.push({
        type: "value",
        path: head.path,
        optional: head.optional,
        width: head.width,
        start,
        end: taken,
        format: head.format,
      });
    }
    from = text.indexOf(open, Math.max(taken, start + 1));
  }
  if (taken < text.length) parts.push(text.slice(taken));
  return parts;
}

export type ParseDelimited<Text extends string, Pair extends Delimiters, R extends Rules> = Resume<
  Scan<Text, never, "", Pair[0], Pair[1], R, 0>,
  Pair,
  R
>;

/** Restarts `Scan` before it reaches TypeScript's limit, and reads the tags of what was text. */
type Resume<Result, Pair extends Delimiters, R extends Rules> = Result extends [
  infer Rest,
  infer Uses,
  infer Plain extends string,
]
  ? Rest extends string
    ? Resume<Scan<Rest, Uses, Plain, Pair[0], Pair[1], R, 0>, Pair, R>
    : R["tags"] extends true
      ? WithTagUses<ReadTags<Plain, "">, Uses>
      : Uses
  : never;

type WithTagUses<Tags, Uses> = Tags extends [infer Open extends string, infer Found]
  ? NeedingClose<Open> extends ""
    ? Uses | Found
    : UnclosedTag<Open>
  : Tags;

/** `Plain` gathers the text, with a mark that no tag can span where each placeholder was. */
type Scan<
  Text extends string,
  Uses,
  Plain extends string,
  Open extends string,
  Close extends string,
  R extends Rules,
  Steps extends number,
> = Steps extends 100
  ? [Text, Uses, Plain]
  : Text extends `${infer Before}${Open}${infer Inside}${Close}${infer Rest}`
    ? Open extends `${infer First}${infer Others}`
      ? ReadInside<Inside, Others, Open, Close, R> extends ValueHead<infer Path extends string, infer Kind>
        ? Scan<Rest, Uses | UseAt<Path, Kind, true>, `${Plain}${Before}#`, Open, Close, R, Successor[Steps]>
        : ReadInside<Inside, Others, Open, Close, R> extends { problem: `foreign${string}` }
          ? [undefined, ReadInside<Inside, Others, Open, Close, R>, ""]
          : Scan<
              `${Others}${Inside}${Close}${Rest}`,
              Uses,
              `${Plain}${Before}${First}`,
              Open,
              Close,
              R,
              Successor[Steps]
            >
      : never
    : [undefined, Uses, `${Plain}${Text}`];

type ReadInside<Inside extends string, OpenTail extends string, Open extends string, Close, R extends Rules> =
  `${OpenTail}${Inside}` extends Containing<Open>
    ? undefined
    : [Open, Until<Until<Inside, ",">, ":">] extends [Close, Containing<Space>]
      ? undefined
      : Exclude<ReadHead<Inside, R, "delimited">, { path: "" | `[${string}` }> extends infer Read
        ? [Read] extends [never]
          ? undefined
          : Read
        : never;
