/** The start of a template file, as its reader sees it. A whole email would fill a hover. */

const longestExcerpt = 500;
const mostLines = 15;

/** Each of these also ends with the file, so that one that is never closed costs a single pass. */
const hidden = /<!--.*?(?:-->|$)|<(style|script)\b.*?(?:<\/\1\s*>|$)/gis;
const handlebarsComment = /\{\{~?!(?:--.*?(?:--~?\}\}|$)|.*?(?:\}\}|$))/gs;
/** A quoted value may hold a `>`. */
const tag = /<(?:\/?([a-z][\w:-]*)|[!?])(?:=\s*"[^"]*"|=\s*'[^']*'|[^>=]+|=)*(?:>|$)/gi;

const blockTag =
  /^(?:address|article|aside|blockquote|br|center|d[dlt]|div|figure|footer|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|table|title|tr)$/i;

/** An email pads its preview text with hundreds of spaces that have no width. */
const space = /(?:[\s\u00ad\u200b]|&(?:nbsp|zwnj|shy|#(?:160|173|847|8199|8203|8204|65279));)+/g;

/** Where the placeholder starts that is still open at the end of the text, or -1. */
function openPlaceholderIn(text: string): number {
  let [depth, start] = [0, -1];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "}") depth = Math.max(depth - 1, 0);
    else if (depth++ === 0) start = index;
  }
  return depth > 0 ? start : -1;
}

/** What stands for a tag among the words. */
const gapFor = (_: string, name = ""): string =>
  blockTag.test(name) ? "\n" : /^t[dh]$/i.test(name) ? " " : "";

/** A paragraph for each block. Entities stay, since editors show a hover as Markdown, which decodes them. */
function visibleText(html: string): string {
  const blocks = html.replace(hidden, "").replace(space, " ").replace(tag, gapFor).split("\n");
  let text = "";
  for (const block of blocks) {
    const words = block.replace(space, " ").trim();
    if (!words) continue;
    // A list's placeholder may hold blocks, and reads best in one piece.
    text += text && (openPlaceholderIn(text) < 0 ? "\n\n" : " ");
    text += words;
    if (text.length > longestExcerpt) break;
  }
  return text;
}

/** Cuts between words, and before a placeholder that would lose its end. */
function shortened(text: string): string {
  const lines = text.slice(0, longestExcerpt).split("\n").slice(0, mostLines).join("\n");
  if (lines === text) return text;
  const wordEnd = /\s/.test(text.charAt(lines.length)) ? lines.length : lines.search(/\s\S{0,40}$/);
  const words = wordEnd > 0 ? lines.slice(0, wordEnd) : lines.replace(/\p{Cs}$/u, "");
  const open = openPlaceholderIn(words);
  return `${(open > 0 ? words.slice(0, open) : words).trimEnd()} …`;
}

export function excerptOf(
  template: string,
  { isHtml, isHandlebars }: Record<"isHtml" | "isHandlebars", boolean>,
): string {
  const text = isHandlebars ? template.replace(handlebarsComment, "") : template;
  return shortened(isHtml ? visibleText(text) : text.trim());
}
