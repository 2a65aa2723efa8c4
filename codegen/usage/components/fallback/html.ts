/** The modules in a page of HTML. */
import { type Scripts, writePageScript } from "../elements.js";
import { scanMarkup } from "../markup.js";
import { Script } from "../script.js";

export function scanHtml(text: string): Script[] {
  const scripts: Scripts = [new Script(".ts")];
  scanMarkup(text, {
    onTag({ name, attributes, content }) {
      // A script that imports nothing can reach a bundle only through a global, and is left to the text search.
      const module = content && /\bimport\b/.test(content[0]) ? content : undefined;
      if (name[0].toLowerCase() === "script") writePageScript(scripts, attributes, module);
    },
  });
  return scripts.every((script) => script.isEmpty) ? [] : scripts;
}
