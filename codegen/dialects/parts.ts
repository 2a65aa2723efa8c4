/** Builds and rewrites message trees. */
import { allParts, mapChildren } from "../../src/tree/walk.js";
import type { CatalogMessage, CatalogPart } from "../model.js";

/** The same message with neighbouring texts joined and empty ones dropped. */
export function joined(parts: CatalogMessage): CatalogMessage {
  const result: CatalogPart[] = [];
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
  toParts: (match: RegExpExecArray) => CatalogMessage,
): CatalogMessage {
  const parts: CatalogPart[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(end, match.index));
    for (const part of toParts(match)) parts.push(part);
    end = match.index + match[0].length;
  }
  parts.push(text.slice(end));
  return joined(parts);
}

/** Replaces every part at every depth, the innermost first. */
export function rewrite(
  message: CatalogMessage,
  replace: (part: CatalogPart) => CatalogMessage,
): CatalogMessage {
  return joined(message.flatMap((part) => replace(mapChildren(part, (child) => rewrite(child, replace)))));
}

/** The first name in the path of every argument. */
export function argumentsOf(message: CatalogMessage): Set<string> {
  const names = new Set<string>();
  for (const part of allParts(message)) {
    if (typeof part === "object" && "path" in part && part.path[0] !== undefined) names.add(part.path[0]);
  }
  return names;
}
