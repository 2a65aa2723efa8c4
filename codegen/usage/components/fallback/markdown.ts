/** Scans a page of VitePress or mdsvex, which is a component of Vue or Svelte. */
import type { Script } from "../script.js";
import { scanSvelte } from "./svelte.js";
import { scanVue } from "./vue.js";

/** The text with spaces for its fenced samples, which are not code. A fence that is never closed hides nothing. */
export function withoutSamples(text: string): string {
  let result = "";
  let opening: { fence: string; index: number } | undefined;
  for (const { 0: line, 1: fence = "", 2: rest = "", index } of text.matchAll(/^[ \t]*(`{3,}|~{3,})(.*)/gm)) {
    // A line such as "```a``` b" has inline code, and opens no sample.
    if (!opening) opening = rest.includes("`") ? undefined : { fence, index };
    else if (fence.startsWith(opening.fence) && !rest.trim()) {
      const sample = text.slice(opening.index, index + line.length);
      result += text.slice(result.length, opening.index) + sample.replace(/./g, " ");
      opening = undefined;
    }
  }
  return result + text.slice(result.length);
}

export function scanMarkdown(text: string): Script[] {
  const page = withoutSamples(text);
  if (!/^<script\b/m.test(page)) return [];
  return /^<script[^<>]*\ssetup\b/m.test(page) ? scanVue(page) : scanSvelte(page);
}
