/** The tags of rich text. They are paired once the rest has parsed, so plain `format` needs none of this. */

import type { Message, Part } from "../tree/message.js";
import { mapChildren } from "../tree/walk.js";
import type { Failure } from "./problems.js";
import type { Characters, Containing, Space, Until } from "./strings.js";
import type { TagUse } from "./use.js";

const tag = /<(\/?)((?!-)[^\s!-,./:-@[-^`{-~]+)( ?\/)?>/g;
type NotTagName = "" | `-${string}` | Containing<Space | Characters<"!\"#$%&'()*+,./:;<=>?@[\\]^`{|}~">>;

const maxDepth = 32;

/** HTML's void elements, which need no slash. `link` is left out, as messages mostly use it as a pair. */
const voidNames = ["area", "br", "col", "embed", "hr", "img", "input", "source", "track", "wbr"] as const;
type IsVoid<Name extends string> = Lowercase<Name> extends (typeof voidNames)[number] ? true : false;

/** Told of a tag that has no partner or nests too deep, which then stays text. `occurrence` counts the same tag before it. */
export type OnUnpaired = (
  problem: "unclosedTag" | "unopenedTag" | "tagDepth",
  name: string,
  occurrence: number,
) => void;

/** Turns paired and self-closing tags into parts. A pair lies within one branch. */
export function pairTags<Extra extends { readonly type: string }>(
  message: Message<Extra>,
  onUnpaired: OnUnpaired,
  seen = new Map<string, number>(),
): Message<Extra> {
  const parts: Part<Extra>[] = [];
  const open: { name: string; occurrence: number; at: number; depth: number }[] = [];
  const abandon = (from: number): void => {
    for (const { name, occurrence, at } of open.splice(from).reverse()) {
      if (voidNames.some((one) => one === name.toLowerCase()))
        parts[at] = { type: "tag", name, children: [], orText: `<${name}>` };
      else onUnpaired("unclosedTag", name, occurrence);
    }
  };
  for (const part of message) {
    if (typeof part !== "string") {
      parts.push(mapChildren(part, (child) => pairTags(child, onUnpaired, seen)));
      continue;
    }
    let end = 0;
    for (const { 0: source, 1: closes, 2: name = "", 3: closesItself, index } of part.matchAll(tag)) {
      if (closes && closesItself) continue;
      const occurrence = seen.get(source) ?? 0;
      seen.set(source, occurrence + 1);
      if (index > end) parts.push(part.slice(end, index));
      end = index + source.length;
      const partner = closes ? open.findLastIndex((candidate) => candidate.name === name) : -1;
      if (closesItself) {
        parts.push({ type: "tag", name, children: [] });
      } else if (partner >= 0) {
        const depth = open.slice(partner).reduce((most, one) => Math.max(most, one.depth), 1);
        abandon(partner + 1);
        const [{ at = 0 } = {}] = open.splice(partner);
        const outer = open.at(-1);
        if (outer) outer.depth = Math.max(outer.depth, depth + 1);
        if (depth > maxDepth) onUnpaired("tagDepth", name, occurrence);
        parts.push(depth > maxDepth ? source : { type: "tag", name, children: parts.splice(at).slice(1) });
      } else {
        if (closes) onUnpaired("unopenedTag", name, occurrence);
        else open.push({ name, occurrence, at: parts.length, depth: 1 });
        parts.push(source);
      }
    }
    if (end < part.length) parts.push(part.slice(end));
  }
  abandon(0);
  return parts;
}

/** Reads the tags of one run of text. `Open` lists the open ones, innermost first, each before a space. */
export type ReadTags<
  Text extends string,
  Open extends string,
  Found = never,
> = Text extends `${string}<${infer After}`
  ? After extends `${infer Inside}>${infer Rest}`
    ? Inside extends `/${infer Name}`
      ? Name extends NotTagName
        ? ReadTags<After, Open, Found>
        : NeedingClose<Open, Name> extends `${Name} ${infer Outer}`
          ? ReadTags<Rest, Outer, Found | TagUse<Name>>
          : Open extends Containing<` ${Name} `>
            ? UnclosedTag<Open>
            : Failure<"unopenedTag", Name>
      : (
            Inside extends `${infer Name} /`
              ? Name
              : Inside extends `${infer Name}/`
                ? Name
                : Inside
          ) extends infer Name extends string
        ? Name extends NotTagName
          ? ReadTags<After, Open, Found>
          : Name extends Inside
            ? ReadTags<Rest, `${Name} ${Open}`, Found | TagUse<Name, IsVoid<Name>>>
            : ReadTags<Rest, Open, Found | TagUse<Name>>
        : never
    : [Open, Found]
  : [Open, Found];

/** The open tags from the innermost that is not void, or that is `Closing`. */
export type NeedingClose<Open extends string, Closing = never> = Open extends `${infer Name} ${infer Outer}`
  ? [Name extends Closing ? false : IsVoid<Name>] extends [true]
    ? NeedingClose<Outer, Closing>
    : Open
  : Open;

export type UnclosedTag<Open extends string> = Failure<"unclosedTag", Until<NeedingClose<Open>, " ">>;
