/** The scripts in files that are not all code. */
import { extname } from "node:path";
import { closingBrace, rawElement, Script, type Stretch, stretchOf } from "./script.js";
import { svelteScripts } from "./svelte.js";
import { vueScripts } from "./vue.js";

/** In a page, each `<script>` is a module of its own. */
function pageScripts(text: string, onExpression?: (open: number) => number, from = 0): Script[] {
  const scripts: Script[] = [];
  const token = new RegExp(String.raw`${rawElement}|\{`, "dg");
  token.lastIndex = from;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const content = stretchOf(match, "content");
    if (content && match.groups?.raw === "script" && /\bimport\b/.test(content[0])) {
      scripts.push(new Script(".ts"));
      scripts.at(-1)?.write([content]);
    }
    // `define:vars={…}` is in the opening tag.
    const [opening, start] =
      match[0] === "{" ? ["{", match.index] : (stretchOf(match, "rawAttributes") ?? ["", 0]);
    let end = 0;
    for (const { index } of opening.matchAll(/\{/g))
      if (start + index >= end) end = onExpression?.(start + index) ?? 0;
    token.lastIndex = Math.max(token.lastIndex, end);
  }
  return scripts;
}

function astroScripts(text: string): Script[] {
  const script = new Script(".tsx");
  const front = /^\s*---([\s\S]*?)^---/dm.exec(text);
  if (front) script.write([stretchOf(front, 1) as Stretch, "\n;"]);
  const onExpression = (open: number): number => {
    const end = closingBrace(text, open, (inside) => script.parses(`__use(${inside}\n);`));
    script.use([text.slice(open + 1, end), open + 1]);
    return end;
  };
  return [script, ...pageScripts(text, onExpression, front ? front.index + front[0].length : 0)];
}

function mdxScripts(text: string): Script[] {
  const script = new Script(".tsx");
  for (const block of text.matchAll(/(?:^.*\S.*(?:\r?\n|$))+/gm)) {
    const stretch: Stretch = [block[0], block.index];
    if (/^(import|export)\s/.test(block[0])) script.statement([stretch, "\n;"]);
    else if (block[0].includes("{")) script.guess(stretch);
  }
  return [script];
}

/** A page of VitePress or mdsvex is a component. The samples in it are not code. */
function markdownScripts(text: string): Script[] {
  const page = text.replace(/^ *(`{3,}|~{3,})[\s\S]*?^ *\1/gm, (sample) => sample.replace(/./g, " "));
  if (!/^<script\b/m.test(page)) return [];
  return /^<script[^>]*\ssetup\b/m.test(page) ? vueScripts(page) : svelteScripts(page);
}

const readers = new Map<string, (text: string) => Script[]>([
  [".vue", vueScripts],
  [".svelte", svelteScripts],
  [".astro", astroScripts],
  [".mdx", mdxScripts],
  [".md", markdownScripts],
  [".svx", markdownScripts],
  [".html", pageScripts],
]);

export const isComponent = (path: string): boolean => readers.has(extname(path));

export const scriptsIn = (path: string, text: string): Script[] => readers.get(extname(path))?.(text) ?? [];
