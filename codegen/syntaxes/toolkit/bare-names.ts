/** Most texts with a placeholder have only `{name}`, and a bundle has few names, so the parser reads each name once. */
import { memoize } from "../../../src/memoize.js";
import type { Grammar } from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";
import type { ValuePart } from "../../../src/tree/message.js";
import type { MessageTree, TreePart } from "../tree.js";

const onlyBareNames = /^[^{}']*(?:\{\w+\}[^{}']*)+$/;

/** The function that it returns gives what `parse` would, or `undefined` for any other text. */
export function bareNamesParser(grammar: Grammar): (text: string) => MessageTree | undefined {
  const partFor = memoize((placeholder: string): ValuePart | false => {
    try {
      const [part] = parse(placeholder, grammar);
      return typeof part === "object" && part.type === "value" && part;
    } catch {
      // The whole text is then parsed, which places the fault.
      return false;
    }
  }, 5000);
  return (text) => {
    if (text.length > 10_000 || !onlyBareNames.test(text)) return undefined;
    const parts: TreePart[] = [];
    let end = 0;
    for (let start = text.indexOf("{"); start >= 0; start = text.indexOf("{", end)) {
      if (start > end) parts.push(text.slice(end, start));
      end = text.indexOf("}", start) + 1;
      const part = partFor(text.slice(start, end));
      if (!part) return undefined;
      const { path, optional, width, format } = part;
      parts.push({ type: "value", path, optional, width, start, end, format });
    }
    if (end < text.length) parts.push(text.slice(end));
    return parts;
  };
}
