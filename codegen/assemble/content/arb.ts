/** What Flutter makes of a parsed ARB message. */

import { categoriesOfCounts } from "../../common/plural-categories.js";
import type { ArbPlaceholder } from "../../readers/raw-content.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import { argumentsOf, rewrite } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";
import { flutterFormat } from "./arb-formats.js";

/** Gives each bare placeholder the format that its metadata names. */
export function withArbFormats(
  tree: MessageTree,
  placeholders: ReadonlyMap<string, ArbPlaceholder>,
  scope: ParseScope,
): MessageTree {
  return rewrite(tree, (part) => {
    if (typeof part === "string" || part.type !== "value" || part.format.type !== "bare") return [part];
    const declared = placeholders.get(part.path.join("."));
    // Flutter formats only numbers and dates, and may infer a type that is left out.
    const isLeftBare = !declared || (declared.kind === "value" && declared.hasType);
    return [isLeftBare ? part : flutterFormat(part, declared, scope)];
  });
}

const exactCategories = Object.entries({ "=0": "zero", "=1": "one", "=2": "two" });

/** To Flutter `=1` is `one`, which in Russian is also 21. A form that prints no count is kept to its number. */
export function withArbCategories(tree: MessageTree, { locale }: ParseScope): MessageTree {
  return rewrite(tree, (part) => {
    if (typeof part === "string" || part.type !== "plural" || part.ordinal) return [part];
    const branches = new Map(part.branches);
    for (const [exact, category] of exactCategories) {
      const form = branches.get(exact);
      if (!form || branches.has(category) || !argumentsOf(form).has(part.path[0] ?? "")) continue;
      const servesOthers = (one: string, count: number): boolean => one === category && `=${count}` !== exact;
      if (categoriesOfCounts(locale).some(servesOthers)) branches.set(category, form);
    }
    return [{ ...part, branches }];
  });
}
