/** Scans an Astro component that no compiler reads. */
import { namesVariable, type Scripts, writePageScript } from "../elements.js";
import { scanMarkup, type Tag } from "../markup.js";
import { Script, slice } from "../script.js";
import { EndFinder } from "./ends.js";

export function scanAstro(text: string): Script[] {
  const script = new Script(".tsx");
  const scripts: Scripts = [script];
  const [front = "", opening = "", code] = /^(\s*---)([\s\S]*?\n)---/.exec(text) ?? [];
  if (code) script.write([[code, opening.length], "\n;"]);

  const ends = new EndFinder(text);
  const onBrace = (open: number): number => {
    const close = ends.closingBrace(open, (inside) => script.parses(`__use(${inside}\n);`));
    if (close === undefined) script.guess(slice(text, open + 1, ends.nextBrace(open)));
    else script.use(slice(text, open + 1, close));
    return (close ?? open) + 1;
  };
  const onTag = ({ name, attributes, content }: Tag): void => {
    if (name[0] === "script") writePageScript(scripts, attributes, content);
    else if (namesVariable(name[0])) script.guess(name);
  };
  scanMarkup(text, { onTag, onBraceInText: onBrace, onBraceInTag: onBrace }, front.length);
  return scripts;
}
