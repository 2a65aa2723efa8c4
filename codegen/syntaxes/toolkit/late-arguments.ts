/**
 * A late placeholder neither requires its argument nor narrows its type. The texts that only some calls reach have
 * such placeholders, as the forms beside i18next's bare key do.
 */
import { pathName } from "../../../src/syntax/reference.js";
import { allParts } from "../../../src/tree/walk.js";
import type { MessageTree, TreePart } from "../tree.js";
import { ifAbsent, ifCount, placeholder, rewrite } from "./parts.js";

const late = <Part extends TreePart & object>(part: Part): Part => ({ ...part, isLate: true });

/** The path of each argument, by its whole name. */
export function pathsOf(tree: MessageTree, withLate: boolean): Map<string, readonly string[]> {
  const paths = new Map<string, readonly string[]>();
  for (const part of allParts(tree)) {
    if (typeof part === "object" && "path" in part && (withLate || !("isLate" in part)))
      paths.set(pathName(part.path), part.path);
  }
  return paths;
}

/** The arguments of the placeholders that are not late, by their whole names. */
export const establishedArguments = (tree: MessageTree): Set<string> => new Set(pathsOf(tree, false).keys());

/**
 * Makes every placeholder late. One whose argument is left out prints as it is written, as in i18next, and a plural
 * then prints `uncounted`. The arguments in `present` are sure to be there, and need no such test.
 */
export function withLateArguments(
  tree: MessageTree,
  present: ReadonlySet<string>,
  uncounted: MessageTree = [],
): MessageTree {
  return rewrite(tree, (part) => {
    if (typeof part === "string" || !("path" in part) || "isLate" in part) return [part];
    const name = pathName(part.path);
    if (present.has(name) || part.type === "optional-select") return [late(part)];
    if (part.type === "plural" || part.type === "rule") return ifCount(uncounted, [late(part)], part.path);
    return [late(ifAbsent(placeholder(part.path, part.start, part.end), [`{{${name}}}`], [late(part)]))];
  });
}

/** `counted` for a number, and otherwise `uncounted`, which alone decides what the accessor requires. */
export function withLateCount(uncounted: MessageTree, counted: MessageTree): MessageTree {
  return ifCount(uncounted, withLateArguments(counted, establishedArguments(uncounted).add("count")));
}

/** A placeholder that prints nothing, and only lets a call pass the argument. */
export const unusedArgument = (path: readonly string[]): TreePart =>
  late(ifAbsent(placeholder(path), [], []));
