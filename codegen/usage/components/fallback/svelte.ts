/** Scans a Svelte component that no compiler reads. */
import { namesVariable, writeOwnScript } from "../elements.js";
import { scanMarkup, type Tag } from "../markup.js";
import { type Part, Script, type Stretch, slice } from "../script.js";
import { writeDirectiveName, writeStores } from "../svelte/names.js";
import { EndFinder } from "./ends.js";

/** Each tag as code, with `$1` for a group, and what closes the scope that it opens. */
const tags: readonly [shape: RegExp, code: string, closing?: string][] = [
  [/^#each\s(.*)\sas\s(.*?)(?:\((.*)\)\s*)?$/ds, "__each($1, async ($2) => { __use($3);", "});"],
  [/^#await\s(.*)\sthen\s(.+)$/ds, "{ const __awaited = ($1); { const $2 = await __awaited;", "}}"],
  [/^#await\s(.*?)(?:\s(?:then|catch)(?:\s.*)?)?$/ds, "{ const __awaited = $1;", "}"],
  [/^#snippet\s(.*)$/ds, "async function $1 {", "}"],
  [/^:then\s(.*\S.*)$/ds, "const $1 = await __awaited;"],
  [/^@(?=const\s)(.*)$/ds, "$1;"],
  [/^((?:const|let)\s.*)$/ds, "$1;"],
  [/^(?:#\w+|:else\s+if)\b(.*)$/ds, "{ __use($1); {", "}}"],
  [/^:else\s*$/ds, "{", "}"],
  [/^(?:\/\w+\s*|:\w+.*)$/ds, ""],
  [/^(?:@\w+)?(.*)$/ds, "__use($1\n);"],
];

/** The shapes of `#each` and `#await` backtrack, so a tag of theirs that is longer than this is only guessed at. */
const maxBlockTagLength = 2000;

function codeOf([text, offset]: Stretch): [parts: Part[], closing: string] {
  const isTooLong = text.length > maxBlockTagLength && /^#(each|await)/.test(text);
  for (const [shape, code, closing = ""] of isTooLong ? tags.slice(-1) : tags) {
    const groups = shape.exec(text)?.indices;
    if (!groups) continue;
    const parts = code.split(/\$(\d)/).map((part, index): Part => {
      if (index % 2 === 0) return part;
      const range = groups[Number(part)];
      return range ? [text.slice(...range), offset + range[0]] : "";
    });
    return [parts, closing];
  }
  return [[], ""];
}

export function scanSvelte(text: string): Script[] {
  const script = new Script(".ts");
  const ends = new EndFinder(text);
  const fits = (inside: string): boolean => script.accepts(...codeOf([inside.trimStart(), 0]));
  const closings: string[] = [];
  const onBrace = (open: number): number => {
    const end = ends.closingBrace(open, fits);
    if (end === undefined) {
      script.guess(slice(text, open + 1, ends.nextBrace(open)));
      return open + 1;
    }
    const inside = text.slice(open + 1, end).trimStart();
    if (/^(\/\w+\s*$|:else)/.test(inside)) script.close(closings.pop() ?? "");
    const closing = script.statement(...codeOf([inside, end - inside.length]));
    if (/^(#|:else)/.test(inside)) closings.push(closing);
    return end + 1;
  };
  const onTag = ({ name, attributes, content }: Tag): void => {
    if (content && name[0] === "script") writeOwnScript(script, attributes, content);
    if (namesVariable(name[0])) script.guess(name);
    for (const attribute of attributes)
      writeDirectiveName(script, attribute.name, attribute.value !== undefined);
  };
  scanMarkup(text, { onTag, onBraceInText: onBrace, onBraceInTag: onBrace });
  for (const closing of closings.reverse()) script.close(closing);
  writeStores(script);
  return [script];
}
