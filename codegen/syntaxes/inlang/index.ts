/** The patterns of inlang's message format, which Paraglide compiles: values, markup and escapes. */
import { toPath } from "../../../src/syntax/reference.js";
import type { Placeholder } from "../../../src/tree/message.js";
import type { Syntax } from "../syntax.js";
import { bareValue, checkNesting, fail, joined, placeholder } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";

/** Gives the parts for a name that the message declares as a `local`. */
export type Locals = (name: string, place: Placeholder) => MessageTree | undefined;

const markup = String.raw`\{(?<sign>[#/])(?<tag>[^\s{}/]+)(?<options>(?:\|(?:[^|\\]|\\.)*\||[^{}|])*?)(?<isVoid>/)?\}`;
const token = new RegExp(String.raw`\\(?<escaped>[{}\\])|${markup}|\{(?<name>[^{}]*)\}|[^\\{]+|[\s\S]`, "g");

export function inlangWith(locals: Locals): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    let parts: TreePart[] = [];
    const open: { tag: string; index: number; before: TreePart[] }[] = [];
    for (const { 0: source, index, groups = {} } of text.matchAll(token)) {
      const { escaped, sign, tag = "", options = "", isVoid, name } = groups;
      if (options.trim()) {
        const advice = `The options of {#${tag}} do not reach its handler. Set them in the handler.`;
        scope.warn("unsupported-construct", advice, index);
      }
      if (name !== undefined) {
        const path = toPath(name.trim()) ?? fail("Write {name} for a value, and \\{ for a brace", index);
        const place = placeholder(path, index, index + source.length);
        parts.push(...(locals(name.trim(), place) ?? [bareValue(place)]));
      } else if (source === "{") fail("Close this with '}', or write \\{ for a brace", index);
      else if (sign === undefined) parts.push(escaped ?? source);
      else if (sign === "/") {
        const opening = open.pop();
        if (opening?.tag !== tag)
          fail(`Open {/${tag}} with {#${tag}}, and close the inner ones first`, index);
        parts = [...opening.before, { type: "tag", name: tag, children: joined(parts) }];
      } else if (isVoid) parts.push({ type: "tag", name: tag, children: [] });
      else {
        checkNesting(open.push({ tag, index, before: parts }), index);
        parts = [];
      }
    }
    const [unclosed] = open;
    if (unclosed) fail(`Close this with {/${unclosed.tag}}, or write {#${unclosed.tag}/}`, unclosed.index);
    return joined(parts);
  };
  return { name: "inlang", includes: ["composite", "numbered"], parse };
}

export const inlang = inlangWith(() => undefined);
