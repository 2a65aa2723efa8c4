/**
 * The JSON that nearly every catalog is: strict, with only objects and strings. Reading it takes a third of the time
 * that the library does, which reads all the rest and words every error.
 */
import { limits } from "../../common/limits.js";
import type { Branch, Data } from "./tree.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const unescaped = /"[^"\\\0-\x1f]*"/y;
const escaped = /"[^"\\]*(?:\\.[^"\\]*){1,1000}"/y;

const [space, lineFeed, tab, comma, colon, open, close] = [..." \n\t,:{}"].map((mark) => mark.charCodeAt(0));

/** Gives what `parseJson` would, or `undefined` for any other text. */
export function parsePlainJson(text: string): Data | undefined {
  let at = 0;

  /** The code of the next character that is no white space. */
  function peek(): number {
    let code = text.charCodeAt(at);
    while (code === space || code === lineFeed || code === tab) code = text.charCodeAt(++at);
    return code;
  }

  function string(): string | undefined {
    const start = at;
    unescaped.lastIndex = start;
    if (unescaped.test(text)) {
      at = unescaped.lastIndex;
      return text.slice(start + 1, at - 1);
    }
    escaped.lastIndex = start;
    if (!escaped.test(text)) return undefined;
    at = escaped.lastIndex;
    try {
      return JSON.parse(text.slice(start, at));
    } catch {
      return undefined;
    }
  }

  function value(depth: number): Data | undefined {
    const code = peek();
    const start = at;
    if (code === open) return object(depth + 1);
    const scalar = string();
    return scalar === undefined ? undefined : { type: "scalar", text: scalar, offset: start + 1, start };
  }

  function object(depth: number): Branch | undefined {
    if (depth > limits.depth) return undefined;
    const branch: Branch = { type: "object", offset: at++, members: [] };
    for (let next = peek(); next !== close; next = peek()) {
      if (branch.members.length > 0) {
        if (next !== comma) return undefined;
        at++;
        peek();
      }
      const keyStart = at;
      const name = string();
      const keyEnd = at;
      if (name === undefined || peek() !== colon) return undefined;
      at++;
      const member = value(depth);
      if (!member) return undefined;
      branch.members.push({
        key: { text: name, offset: keyStart, span: { start: keyStart, end: at, keyStart, keyEnd } },
        value: member,
      });
    }
    at++;
    return branch;
  }

  const whole = peek() === open ? object(1) : undefined;
  return Number.isNaN(peek()) ? whole : undefined;
}
