/** Refuses deep nesting before Handlebars' parser sees it, as that parser's time grows with the square of the depth. */
import { limits } from "../../common/limits.js";
import { checkNesting, fail } from "../toolkit/parts.js";

/** A tag that no backslash escapes. Its group is its content, unless it is a long comment. */
const tags = /(?<!(?<!\\)\\)\{\{~?(?:!--.*?(?:--~?\}\}|$)|(.*?)(?:\}\}|$))/gs;

function checkParentheses(content: string, index: number): void {
  let depth = 0;
  for (const [token] of content.matchAll(/"[^"]*"|'[^']*'|[()]/g)) {
    if (token === "(") checkNesting(++depth, index);
    else if (token === ")") depth--;
  }
}

export function checkTagNesting(text: string): void {
  // For each open block, this holds the number of `else if` tags that were open before it.
  const open: number[] = [];
  let links = 0;
  for (const { 1: content = "!", index } of text.matchAll(tags)) {
    if (content.startsWith("!")) continue;
    if (/^(#|\^\s*[^\s~])/.test(content)) checkNesting(open.push(links), index);
    else if (content.startsWith("/")) links = open.pop() ?? 0;
    else if (/^\s*else\s+[^\s~]/.test(content) && ++links > limits.chain)
      fail(`Write at most ${limits.chain} {{else if}} in a row`, index);
    if (content.length > limits.depth) checkParentheses(content, index);
  }
}
