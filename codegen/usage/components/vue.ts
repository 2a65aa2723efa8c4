/** A single-file component of Vue. */
import { attributes, rawElement, Script, type Stretch, stretchOf } from "./script.js";

const token = new RegExp(
  String.raw`${rawElement}|\{\{(?<shown>[\s\S]*?)\}\}|<(?<closing>/)?(?<tag>[A-Za-z][^\s/>]*)(?<attributes>${attributes})>`,
  "dg",
);
const attribute = /([^\s="'/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/dg;
const voidElement = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Writes an element's directives, and returns what closes the scopes that they open. */
function writeDirectives([text, from]: Stretch, script: Script): string {
  const all = [...text.matchAll(attribute)].map((match) => ({
    name: stretchOf(match, 1, from) as Stretch,
    value: stretchOf(match, 2, from) ?? stretchOf(match, 3, from) ?? stretchOf(match, 4, from),
  }));
  const isSlot = (name: string): boolean => /^(#|v-slot|slot-scope$)/.test(name);
  // `v-if` does not see the item of `v-for`, and only the children see a slot's names.
  const rankOf = (name: string): number =>
    /^v-(else-)?if$/.test(name) ? 0 : name === "v-for" ? 1 : isSlot(name) ? 3 : 2;
  let closing = "";
  for (const { name, value } of all.sort((a, b) => rankOf(a.name[0]) - rankOf(b.name[0]))) {
    const [written, offset] = name;
    if (!/^(v-|[:@#.]|slot-scope$)/.test(written)) continue;
    script.quote = value && /["']/.exec(text.charAt(value[1] - from - 1))?.[0];
    const computed = /\[(.*)\]/d.exec(written);
    if (computed) script.use(stretchOf(computed, 1, offset) as Stretch);
    const loop =
      written === "v-for" && value && /^\s*\(?([\s\S]*?)\)?\s+(?:in|of)\s+([\s\S]*)$/d.exec(value[0]);
    if (!value) script.guess(name);
    else if (loop) {
      const [names, list] = [1, 2].map((group) => stretchOf(loop, group, value[1])) as [Stretch, Stretch];
      closing += script.statement(["__each(", list, ", (", names, ") => {"], "});");
    } else if (isSlot(written)) closing += script.statement(["__scope((", value, ") => {"], "});");
    else if (/^(@|v-on:)/.test(written)) script.statement(["{", value, "\n}"]);
    else script.use(value);
  }
  script.quote = undefined;
  return closing;
}

export function vueScripts(text: string): Script[] {
  const script = new Script(/<script[^>]*\slang=["']?[jt]sx/.test(text) ? ".tsx" : ".ts");
  const open: { tag: string; closing: string; isVerbatim: boolean }[] = [];
  const close = (depth: number): void => script.write(open.splice(depth).map(({ closing }) => closing));
  for (const match of text.matchAll(token)) {
    const { raw, tag = "", closing } = match.groups ?? {};
    const [content, shown, own] = ["content", "shown", "attributes"].map((name) => stretchOf(match, name));
    const isVerbatim = open.at(-1)?.isVerbatim === true || /\sv-pre(?![\w-])/.test(own?.[0] ?? "");
    if (content && raw === "script") script.write([content, "\n;"]);
    else if (content)
      for (const bound of content[0].matchAll(/(?<=v-bind\().*/dg))
        script.guess(stretchOf(bound, 0, content[1]) as Stretch);
    else if (shown && !isVerbatim) script.use(shown);
    else if (closing) {
      const depth = open.findLastIndex((one) => one.tag === tag);
      if (depth >= 0) close(depth);
    } else if (own) {
      open.push({ tag, isVerbatim, closing: isVerbatim ? "" : writeDirectives(own, script) });
      if (own[0].endsWith("/") || voidElement.test(tag)) close(open.length - 1);
      if (tag === "template" && /\slang=["']?(?!html)\w/.test(own[0])) {
        const start = match.index + match[0].length;
        script.guess([text.slice(start, text.indexOf("</template", start)), start]);
      }
    }
  }
  close(0);
  return [script];
}
