/** The `$NAME$` and `$1` of a browser extension's `messages.json`. */

import type { Syntax } from "./syntax.js";
import { bareValue, fail, placeholder, replaceMatches } from "./toolkit/parts.js";
import type { MessageTree } from "./tree.js";

const positional = /\$(?<number>[1-9])|\$(?<dollars>\$+)/g;
const token = new RegExp(String.raw`\$(?<name>[A-Za-z_@][\w@]*)\$|${positional.source}`, "g");

function positionalParts({ groups = {} }: RegExpExecArray, start: number, end: number): MessageTree {
  return [groups.dollars ?? bareValue(placeholder([String(Number(groups.number) - 1)], start, end))];
}

/** `contents` is what each of the message's placeholders stands for, by its lower-case name. */
export function webExtension(contents: ReadonlyMap<string, string>): Syntax {
  return {
    name: "$NAME$",
    parse: (text) =>
      replaceMatches(text, token, (match) => {
        const [start, end] = [match.index, match.index + match[0].length];
        const name = match.groups?.name;
        if (name === undefined) return positionalParts(match, start, end);
        const content = contents.get(name.toLowerCase()) ?? fail(`Add '${name}' to the placeholders`, start);
        return replaceMatches(content, positional, (inner) => positionalParts(inner, start, end));
      }),
  };
}
