/** A large run holds a million trees, whose spare room and repeated placeholders were half of its memory. */
import { memoize } from "../../src/memoize.js";
import type { ValuePart } from "../../src/tree/message.js";
import type { MessageTree, TreePart } from "../syntaxes/tree.js";

/** Returns the function that copies a tree, with one object for all the bare placeholders that are alike. */
export function compacter(): (tree: MessageTree) => MessageTree {
  const byStart = memoize((_name: string) => new Map<number, ValuePart>(), Infinity);
  const shared = (part: TreePart): TreePart => {
    if (typeof part === "string" || part.type !== "value") return part;
    const { path, start, end, width, format } = part;
    if (format.type !== "bare" || path.length !== 1 || part.optional || part.outer || "isUnescaped" in part)
      return part;
    if ("kept" in part || "written" in part) return part;
    const alike = byStart(path[0] as string);
    const known = alike.get(start);
    if (!known) alike.set(start, part);
    const isSame =
      known?.end === end &&
      known.width === width &&
      known.format.type === "bare" &&
      known.format.numbers === format.numbers;
    return isSame ? known : part;
  };
  return (tree) => tree.map(shared);
}
