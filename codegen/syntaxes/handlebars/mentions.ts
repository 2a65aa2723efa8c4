/**
 * Records each partial and message that a template's tags name. Reading the template does not come to all of them: it
 * ends at a fault, and skips a block that its layout does not print. `prune` and `rename` need those too.
 */
import { findPartial, inlineNamesIn, partialTag } from "./partial-names.js";
import type { Spelling, TemplateScope } from "./scope.js";

const commentOrEscape = /(?<!\\)\\\{\{|\{\{~?!(?:--[\s\S]*?(?:--~?\}\}|$)|[\s\S]*?(?:\}\}|$))/g;
const messageTag = /(?:\{\{~?\{?|\()\s*t\s+(?:"([^"]*)"|'([^']*)')/g;
const closingTag = /\{\{~?\/\s*(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s~}]+))/g;

const spellingsIn = (text: string, tag: RegExp): Spelling[] =>
  [...text.matchAll(tag)].map((match) => {
    const name = match.slice(1).join("");
    return { text: name, offset: match.index + match[0].lastIndexOf(name), file: undefined };
  });

/** The template's text is searched with patterns, since Handlebars' parser refuses one that has a fault. */
export function noteNames(text: string, key: string, templates: TemplateScope): void {
  const tags = text.replace(commentOrEscape, (skipped) => " ".repeat(skipped.length));
  if (!templates.helpers.has("t"))
    for (const name of spellingsIn(tags, messageTag)) templates.noteMessage(name);

  const inlines = new Set(inlineNamesIn(tags));
  const openings = spellingsIn(tags, partialTag).filter((name) => !inlines.has(name.text));
  const opened = new Set(openings.map((name) => name.text));
  // A closing tag with the name of a helper may be the end of that helper's block.
  const closings = spellingsIn(tags, closingTag).filter(
    (name) => opened.has(name.text) && !templates.helpers.has(name.text),
  );
  for (const name of [...openings, ...closings]) {
    const file = findPartial(name.text, key, templates);
    if (file) templates.usePartial(file, name, templates.aliases.has(name.text));
  }
}
