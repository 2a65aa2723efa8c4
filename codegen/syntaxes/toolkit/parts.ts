/** Builds and rewrites message trees. */

import { FormatError } from "../../../src/error.js";
import type { Placeholder, TestPart, ValuePart } from "../../../src/tree/message.js";
import { allParts, mapChildren } from "../../../src/tree/walk.js";
import { limits } from "../../common/limits.js";
import type { ExtraPart, MessageTree, TreePart } from "../tree.js";

export function fail(message: string, index = 0): never {
  throw new FormatError("syntax", message, "", index);
}

export function checkNesting(depth: number, index: number): void {
  if (depth > limits.depth) fail(`Nest at most ${limits.depth} levels deep`, index);
}

/** A path's steps become nested types, which later stages follow by recursion. */
export function checkPaths(message: MessageTree): void {
  for (const part of allParts(message)) {
    if (typeof part === "object" && "path" in part && part.path.length > limits.chain)
      fail(`Give a path at most ${limits.chain} steps`, part.start);
  }
}

export function placeholder(path: readonly string[], start = 0, end = start): Placeholder {
  return { path, width: 0, start, end };
}

/** A value that prints as `String` prints it. */
export function bareValue(place: Placeholder): ValuePart {
  return { type: "value", ...place, format: { type: "bare", numbers: "string" } };
}

/** `absent` prints when the argument is `null` or left out. In `present`, an empty path is the argument. */
export function ifAbsent(place: Placeholder, absent: MessageTree, present: MessageTree): TestPart<ExtraPart> {
  const optional = place.path.map((_, index) => index + 1);
  return { type: "test", ...place, optional, by: "isnull", keys: [], forms: [absent, present] };
}

/** `counted` prints when the argument at `path` is a number. */
export function ifCount(
  uncounted: MessageTree,
  counted: MessageTree,
  path: readonly string[] = ["count"],
): MessageTree {
  const optional = path.map((_, index) => index + 1);
  return [{ type: "if-count", ...placeholder(path), optional, forms: [uncounted, counted], isLate: true }];
}

/** The same message with plurals that keep to the rules of `locale`, whatever message they come to stand in. */
export function inLanguage(message: MessageTree, locale: string): MessageTree {
  return rewrite(message, (part) => [
    typeof part === "object" && part.type === "plural" ? { locale, ...part } : part,
  ]);
}

/** The same message with neighbouring texts joined and empty ones dropped. */
export function joined(parts: MessageTree): MessageTree {
  const result: TreePart[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (typeof part === "string" && typeof last === "string") result[result.length - 1] = last + part;
    else if (part !== "") result.push(part);
  }
  return result;
}

/** The message that results when each match of the global `pattern` becomes parts, and the rest is text. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  toParts: (match: RegExpExecArray) => MessageTree,
): MessageTree {
  // `matchAll` would copy the pattern for each text. The matches are all found first, as `toParts` may use it too.
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    if (match[0] === "") pattern.lastIndex++;
  }
  if (matches.length === 0) return text ? [text] : [];
  const parts: TreePart[] = [];
  let end = 0;
  for (const match of matches) {
    parts.push(text.slice(end, match.index));
    for (const part of toParts(match)) parts.push(part);
    end = match.index + match[0].length;
  }
  parts.push(text.slice(end));
  return joined(parts);
}

/** Replaces every part at every depth, the innermost first. */
export function rewrite(message: MessageTree, replace: (part: TreePart) => MessageTree): MessageTree {
  return joined(message.flatMap((part) => replace(mapChildren(part, (child) => rewrite(child, replace)))));
}

/** The first name in the path of every argument. */
export function argumentsOf(message: MessageTree): Set<string> {
  const names = new Set<string>();
  for (const part of allParts(message)) {
    if (typeof part === "object" && "path" in part && part.path[0] !== undefined) names.add(part.path[0]);
    if (typeof part === "object" && part.type === "counted" && part.orArgument) names.add(part.orArgument);
  }
  return names;
}
