/**
 * Isolates syntax from right-to-left text. Brackets take their direction from their neighbours, so without this
 * a browser shows `<b>` as `<b<`, and mixes a plural's keywords with its branches. No character is added.
 */
import { type Child, element } from "../dom.js";

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export const hasRightToLeft = (text: string): boolean => rightToLeft.test(text);

const tag = /<\/?[a-z\d][^<>]*>|&#?\w+;/;

/** The syntax that has no braces around it. */
const bareSyntax = [
  tag,
  // These are the conversions of printf, Python and Qt.
  /%(?:\d+\$|\(\w+\))?[-+#0,]*\d*(?:\.\d+)?(?:#@\w+@|l{0,2}[a-z@])|%\d+/,
  // These are references, and placeholders such as `$1`, `$NAME$` and `:name`.
  /\$t\([^()]*\)|@(?:\.\w+)?:[\w.]+|\$\w+\$?|(?<!\S):[a-z]\w*|__\w+__/,
  // This is the label before each of a message's plural forms.
  /^[=\w]+(?=: )/,
];

const textTokens = new RegExp(`${bareSyntax.map(({ source }) => source).join("|")}|[%$]?\\{`, "gim");

const syntax = (...children: Child[]): HTMLElement => element("bdi", { dir: "ltr" }, ...children);

const prose = (text: string): Child =>
  hasRightToLeft(text) ? element("bdi", { dir: "rtl" }, ...isolateSyntax(text)) : text;

/** The offset after the brace that closes the one at `start`, or -1. */
function endOfBraces(text: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < text.length; at++) {
    if (text[at] === "{") depth++;
    if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return -1;
}

/** A placeholder reads from left to right, and each of its branches from right to left. */
function placeholder(source: string): Child[] {
  if (!hasRightToLeft(source)) return [source];
  const hasBracedBranches = /^\{[^{}:,]*,/.test(source);
  // Other syntaxes part their forms with bars, as in `{n:p:a|b}`, or with lines, as Fluent does.
  const head = /^[%$]?\{+(?:[\w.$ ()|-]*:)*/.exec(source)?.[0] ?? "";
  const children: Child[] = [head];
  let start = head.length;
  const add = (end: number, next: number): void => {
    children.push(prose(source.slice(start, end)), source.slice(end, next));
    start = next;
  };
  for (let at = start; at < source.length - 1; at++) {
    const separator = hasBracedBranches
      ? undefined
      : /^(?:\||\n\s*(?:\*?\[\w+\] ?)?)/.exec(source.slice(at))?.[0];
    if (separator) {
      add(at, at + separator.length);
      at = start - 1;
    } else if (source[at] === "{") {
      const end = endOfBraces(source, at);
      if (hasBracedBranches) {
        add(at, at + 1);
        add(end - 1, end);
      }
      at = Math.max(at, end - 1);
    }
  }
  add(Math.max(start, source.length - 1), source.length);
  return children;
}

function isolate(text: string, tokens: RegExp): Child[] {
  if (!hasRightToLeft(text)) return [text];
  const children: Child[] = [];
  let done = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const isBraced = token.endsWith("{");
    const end = isBraced ? endOfBraces(text, index + token.length - 1) : index + token.length;
    if (index < done || end < 0) continue;
    children.push(
      text.slice(done, index),
      syntax(...(isBraced ? placeholder(text.slice(index, end)) : [token])),
    );
    done = end;
  }
  return [...children, text.slice(done)];
}

/** For a message as it is written. */
export const isolateSyntax = (text: string): Child[] => isolate(text, textTokens);

/** For a message as it is printed, where only tags are left of the syntax. */
export const isolateTags = (text: string): Child[] => isolate(text, new RegExp(tag, "gi"));

/** For a line of a file, which reads from left to right around the text that it holds. */
export function isolateLine(line: string): Child[] {
  const first = line.search(rightToLeft);
  if (first < 0) return [line];
  if (/^[^"<]*"/.test(line)) return line.split(/(")((?:[^"\\]|\\.)*)("|$)/).map(prose);
  const head = /^\s*(?:<[^<>]*>|[\w.-]+\s*[:=]\s*)?/.exec(line.slice(0, first))?.[0] ?? "";
  return [head, prose(line.slice(head.length))];
}
