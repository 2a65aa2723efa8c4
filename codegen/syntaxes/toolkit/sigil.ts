/** Makes a syntax whose placeholder is a sign and a name. Any brace is text. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { Syntax } from "../syntax.js";
import type { TreePart } from "../tree.js";
import { placeholder, replaceMatches } from "./parts.js";

/** `pattern` captures the name, in any one of its groups. */
export function sigil(
  name: string,
  pattern: RegExp,
  toPart: (written: string, at: (name: string) => Placeholder) => TreePart,
): Syntax {
  return {
    name,
    parse: (text) =>
      replaceMatches(text, pattern, (match) => {
        const at = (own: string): Placeholder =>
          placeholder([own], match.index, match.index + match[0].length);
        return [toPart(match.slice(1).join(""), at)];
      }),
  };
}
