import type { XliffConvention } from "../../readers/raw-content.js";
import { argumentMark, markedArgument } from "../../readers/raw-content.js";
import { syntaxFor } from "../../syntaxes/index.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import { bareValue, placeholder, replaceMatches, rewrite } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";

/** Parses the text around the inline arguments of XLIFF, which may stand inside its branches. */
export function xliffTree(
  { marked, syntax }: XliffConvention,
  offset: number,
  scope: ParseScope,
): MessageTree {
  if (marked.includes("<block_")) {
    const advice = "Angular's control flow becomes tags, so every branch prints. Write an ICU select.";
    if (scope.isBase) scope.warn("unsupported-construct", advice);
  }
  return rewrite(scope.parse(marked, offset, syntax && syntaxFor(syntax)), (part) => {
    const piece = typeof part === "string" ? part : part.type === "quoted" ? part.text : "";
    return piece.includes(argumentMark)
      ? replaceMatches(piece, markedArgument, ([, name = ""]) => [bareValue(placeholder([name]))])
      : [part];
  });
}
