/** The scripts in files that are not all code. */
import { dirname, extname, resolve } from "node:path";
import { compilerFor } from "./compilers.js";
import { scanAstro } from "./fallback/astro.js";
import { scanHtml } from "./fallback/html.js";
import { scanMarkdown } from "./fallback/markdown.js";
import { scanMdx } from "./fallback/mdx.js";
import { scanSvelte } from "./fallback/svelte.js";
import { scanVue } from "./fallback/vue.js";
import type { Script, Stretch } from "./script.js";

export interface Component {
  /** The first is the component's own module. A page with no code has none. */
  readonly scripts: readonly Script[];
  /** Stretches that were not understood as code. They get a whole-word text search for keys. */
  readonly texts: readonly Stretch[];
}

/** A scanner finds the plain uses in a file that no compiler reads. It cannot prove that there are no others. */
const scanners = new Map<string, (text: string) => Script[]>([
  [".vue", scanVue],
  [".svelte", scanSvelte],
  [".astro", scanAstro],
  [".mdx", scanMdx],
  [".md", scanMarkdown],
  [".svx", scanMarkdown],
  [".html", scanHtml],
  [".htm", scanHtml],
]);

export const isComponent = (path: string): boolean => scanners.has(extname(path));

async function readWithCompiler(path: string, text: string): Promise<Script[] | undefined> {
  const read = await compilerFor(extname(path), dirname(resolve(path)));
  try {
    return await read?.(text);
  } catch {
    // The framework's own build reports the file's errors, and the scanner takes over here.
    return undefined;
  }
}

/** `text` has no byte order mark, and its lines end in `\n`. */
export async function readComponent(path: string, text: string): Promise<Component> {
  const compiled = await readWithCompiler(path, text);
  const scripts = compiled ?? scanners.get(extname(path))?.(text) ?? [];
  // A syntax error in a `<script>`, such as an unclosed comment, can swallow the template's code after it.
  const isUnderstood = compiled?.every((script) => script.parses(script.text));
  return { scripts, texts: isUnderstood ? scripts.flatMap((script) => script.texts) : [[text, 0]] };
}
