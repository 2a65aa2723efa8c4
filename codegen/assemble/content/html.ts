/** An HTML template, whose styles and scripts are text. */

import type { RawContent } from "../../readers/raw-content.js";
import type { ParseScope, Syntax } from "../../syntaxes/syntax.js";
import { joined } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";

/** CSS and scripts are full of braces that are no placeholders. */
const literalElement = /(<style\b[\s\S]*?(?:<\/style\s*>|$)|<script\b[\s\S]*?(?:<\/script\s*>|$))/i;

export function withoutLiteralElements(html: string): string {
  return html
    .split(literalElement)
    .filter((_, index) => index % 2 === 0)
    .join("");
}

export function htmlTree(html: string, scope: ParseScope, offset: number, syntax?: Syntax): MessageTree {
  let end = offset;
  return joined(
    html.split(literalElement).flatMap((piece, index) => {
      end += piece.length;
      return index % 2 === 0 ? scope.parse(piece, end - piece.length, syntax) : [piece];
    }),
  );
}

export const isHtml = (content: RawContent): boolean =>
  content.kind === "text" && content.convention?.name === "template" && content.convention.isHtml;
