/** For `missing: "keep"`: notes on each placeholder the text that stands in for an argument that is `undefined`. */
import { pathName } from "../../../src/syntax/reference.js";
import type { Placeholder } from "../../../src/tree/message.js";
import type { Kept, MessageTree } from "../tree.js";
import { rewrite } from "./parts.js";

/** A placeholder that no text spells, such as the plural that joins `item_one` and `item_other`, is named in braces. */
function spellingOf({ path, start, end }: Placeholder, text: string): string {
  const written = text.slice(start, end);
  const name = path.findLast((step) => /^\D/.test(step) && step[0] !== "[") ?? "";
  return written !== "" && written.includes(name) ? written : `{${pathName(path)}}`;
}

/** `text` is what the tree was parsed from. A placeholder from another text has been given its own spelling. */
export const withKeptPlaceholders = (tree: MessageTree, text: string): MessageTree =>
  rewrite(tree, (part) => {
    if (typeof part === "string" || !("path" in part) || "kept" in part) return [part];
    const kept: Kept = { kept: spellingOf(part, text) };
    return [{ ...part, ...kept }];
  });
