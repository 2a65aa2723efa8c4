/** A component of Svelte. */
import { closingBrace, rawElement, Script, type Stretch, stretchOf } from "./script.js";

const token = new RegExp(String.raw`${rawElement}|\{`, "dg");

/** Each tag as code, with `$1` for a group, and what closes the scope that it opens. */
const tags: readonly [shape: RegExp, code: string, closing?: string][] = [
  [/^#each\s(.*)\sas\s(.*?)(?:\((.*)\)\s*)?$/ds, "__each($1, ($2) => { __use($3);", "});"],
  [/^#await\s(.*)\sthen\s(.+)$/ds, "{ const $2 = await ($1);", "}"],
  [/^#await\s(.*?)(?:\s(?:then|catch)(?:\s.*)?)?$/ds, "{ const __awaited = $1;", "}"],
  [/^#snippet\s(.*)$/ds, "function $1 {", "}"],
  [/^:then\s(.*\S.*)$/ds, "const $1 = await __awaited;"],
  [/^@(?=const\s)(.*)$/ds, "$1;"],
  [/^((?:const|let)\s.*)$/ds, "$1;"],
  [/^(?:#\w+|:else\s+if)\b(.*)$/ds, "{ __use($1);", "}"],
  [/^:else\s*$/ds, "{", "}"],
  [/^(?:\/\w+\s*|:\w+.*)$/ds, ""],
  [/^(?:@\w+)?(.*)$/ds, "__use($1\n);"],
];

function codeOf([text, offset]: Stretch): [parts: (string | Stretch)[], closing: string] {
  for (const [shape, code, closing = ""] of tags) {
    const match = shape.exec(text);
    if (!match) continue;
    const parts = code
      .split(/\$(\d)/)
      .map((part, index) => (index % 2 ? (stretchOf(match, Number(part), offset) ?? "") : part));
    return [parts, closing];
  }
  return [[], ""];
}

export function svelteScripts(text: string): Script[] {
  const script = new Script(".ts");
  const fits = (inside: string): boolean => script.accepts(...codeOf([inside.trimStart(), 0]));
  const open: string[] = [];
  token.lastIndex = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const content = stretchOf(match, "content");
    if (content && match.groups?.raw === "script") script.write([content, "\n;"]);
    if (match[0] !== "{") continue;
    const end = closingBrace(text, match.index, fits);
    const inside = text.slice(match.index + 1, end).trimStart();
    token.lastIndex = end + 1;
    if (/^(\/\w+\s*$|:else)/.test(inside)) script.write([open.pop() ?? ""]);
    const closing = script.statement(...codeOf([inside, end - inside.length]));
    if (/^(#|:else)/.test(inside)) open.push(closing);
  }
  script.write(open.reverse());
  return [script];
}
