/** Scans a page of MDX. Its imports and exports are code, and its expressions and tags are guessed at. */
import { namesVariable } from "../elements.js";
import { Script, slice } from "../script.js";
import { EndFinder } from "./ends.js";
import { withoutSamples } from "./markdown.js";

/** The end of the paragraph that goes on at `from`, or -1 past the end of the text. */
function paragraphEnd(text: string, from: number): number {
  const blankLine = /\n[ \t]*\n/g;
  blankLine.lastIndex = from;
  return from > text.length ? -1 : (blankLine.exec(text)?.index ?? text.length);
}

export function scanMdx(source: string): Script[] {
  const text = withoutSamples(source);
  const script = new Script(".tsx");
  const ends = new EndFinder(text);
  const token = /^(?<keyword>import|export)\b|\\.|`[^`\n]*`|<(?<tag>[A-Za-z_$][\w$.]*)|\{/gm;
  let guessedTo = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { keyword, tag } = match.groups ?? {};
    const { index } = match;
    if (tag && namesVariable(tag)) script.guess([tag, index + 1]);
    else if (keyword && index >= guessedTo) {
      // As in MDX itself, a blank line ends the block only if the code before it is whole.
      const first = paragraphEnd(text, index);
      const fits = (code: string): boolean => script.parses(code);
      const end = fits(text.slice(index, first))
        ? first
        : ends.firstFit(index, text.length, (from) => paragraphEnd(text, from), fits);
      if (end === undefined) {
        script.guess(slice(source, index, first));
        guessedTo = first;
      } else {
        script.statement([slice(source, index, end), "\n;"]);
        token.lastIndex = end;
      }
    } else if (match[0] === "{") {
      const end = ends.closingBrace(index, (inside) => script.parses(`__use(${inside}\n);`)) ?? text.length;
      script.guess(slice(source, index + 1, end));
      token.lastIndex = end;
    }
  }
  return [script];
}
