/** i18next's contexts, with which `friend_male` is also `friend` for `context: "male"`. */

import type { ParseScope } from "../syntaxes/syntax.js";
import { establishedArguments, withLateArguments } from "../syntaxes/toolkit/late-arguments.js";
import { argumentsOf, placeholder } from "../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { GroupedByKey, GroupedMessage } from "./plurals/grouped.js";

/** The messages that have contexts or are aliases, marked so. */
export function markedIn(messages: GroupedByKey): GroupedMessage[] {
  const contexts = new Map<string, string[]>();
  const aliases = new Set<string>();
  for (const { key, text } of messages.values()) {
    if (text.startsWith("$t(") && /^\$t\([^(),]+\)$/.test(text)) aliases.add(key);
    if (!key.includes("_") || !text) continue;
    const cut = key.lastIndexOf("_");
    const [stem, context] = [key.slice(0, cut), key.slice(cut + 1)];
    const owner = messages.get(stem);
    if (cut === 0 || !owner || /^(other|ordinal|)$/.test(context)) continue;
    if (owner.suffixed?.isPartial && owner.kind === "forms" && owner.sharedKeys?.includes(key)) continue;
    const known = contexts.get(stem);
    if (known) known.push(context);
    else contexts.set(stem, [context]);
  }
  return [...new Set([...aliases, ...contexts.keys()])].map((key) => ({
    ...(messages.get(key) as GroupedMessage),
    isAlias: aliases.has(key),
    contexts: contexts.get(key),
  }));
}

const rootOf = (name: string): string => name.replace(/[.[].*/s, "");

const picksByCount = ([first]: MessageTree): boolean =>
  typeof first === "object" && ["plural", "rule", "if-count"].includes(first.type);

/**
 * The tree with a select on `context`, among the variants that need no argument of their own but a count.
 * `variantOf` is told whether every call has a count.
 */
export function contextSelect(
  tree: MessageTree,
  contexts: readonly string[],
  scope: ParseScope,
  variantOf: (context: string, hasCount: boolean) => MessageTree | undefined,
): MessageTree {
  const own = argumentsOf(tree);
  const established = establishedArguments(tree);
  const roots = new Set([...established].map(rootOf));
  const branches = new Map<string, MessageTree>();
  for (const context of contexts) {
    const variant = variantOf(context, established.has("count"));
    if (!variant) continue;
    const added = [...establishedArguments(variant)].map(rootOf).filter((name) => !roots.has(name));
    // A key such as `file_count: "{{count}}"` beside a plain `file` is seldom meant as its context, but a plural is.
    const fits = (name: string): boolean =>
      (name === "count" && picksByCount(variant)) || (scope.isBase ? own.has(name) : scope.takes(name));
    if (!added.every(fits)) continue;
    const isLate = scope.isBase ? added.length > 0 : added.includes("count");
    branches.set(context, isLate ? withLateArguments(variant, established, tree) : variant);
  }
  if (branches.size === 0) return tree;
  return [{ type: "optional-select", ...placeholder(["context"]), branches: branches.set("other", tree) }];
}
