/** Finds the message that a reference names, in the nearest locale that has it. */

import type { Reference, Target } from "../syntaxes/syntax.js";
import { withLateCount } from "../syntaxes/toolkit/late-arguments.js";
import { argumentsOf, inLanguage } from "../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import { type Chain, unlessCyclic } from "./chain.js";
import type { GroupedBundle } from "./groups.js";
import type { GroupedMessage } from "./plurals/grouped.js";

export interface Lookup {
  readonly chain: Chain;
  readonly bundle: GroupedBundle;
  /** The locales to look in, the nearest first. A blank counts as a text only in the last. */
  readonly locales: readonly string[];
  /** The message that refers. */
  readonly from: GroupedMessage;
  /** Gives `undefined` for a translation that does not parse. */
  readonly treeIn: (message: GroupedMessage, locale: string) => MessageTree | undefined;
}

/** The nearest text that has the key itself, with no suffix, from `locale` on. */
function bareTree({ bundle, locales, treeIn }: Lookup, key: string, locale: string): MessageTree | undefined {
  for (const one of locales.slice(locales.indexOf(locale))) {
    const written = bundle.written.get(one)?.get(key);
    const tree = written?.text ? treeIn(written, one) : undefined;
    if (tree) return one === locale ? tree : inLanguage(tree, one);
  }
  return undefined;
}

/** i18next hands a call's count on to every reference, so a plural with a bare key picks a form only if there is one. */
function pluralTree(
  lookup: Lookup,
  plural: GroupedMessage,
  locale: string,
  hasCount: boolean,
): MessageTree | undefined {
  const { chain, from, treeIn } = lookup;
  const { key, suffixed, sharedKeys } = plural;
  const isOwnForm = chain.open.includes(plural) || sharedKeys?.includes(from.key);
  if (hasCount && !suffixed?.isCountOptional && !isOwnForm) return treeIn(plural, locale);
  const bare = bareTree(lookup, key, locale);
  if (!bare) return treeIn(plural, locale);
  // In `repeat_one: "$t(repeat) one"`, only the bare key can be meant.
  const forms = isOwnForm ? undefined : unlessCyclic(chain, () => treeIn(plural, locale));
  // Forms that do not parse fall back, unless their own locale has the bare key.
  if (!forms && !isOwnForm && !lookup.bundle.written.get(locale)?.get(key)?.text) return undefined;
  if (!forms || !argumentsOf(forms).has("count")) return bare;
  return suffixed?.isCountOptional ? forms : withLateCount(bare, forms);
}

/** `onTried` is told each key that is looked for, once. */
export function findTarget(
  lookup: Lookup,
  { key, variant, hasCount = false }: Pick<Reference, "key" | "variant" | "hasCount">,
  onTried?: (key: string) => void,
): Target | undefined {
  const { bundle, locales, treeIn } = lookup;
  for (const [position, locale] of locales.entries()) {
    for (const name of variant === undefined ? [key] : [variant, key]) {
      if (position === 0) onTried?.(name);
      const [joined, written] = [
        bundle.grouped.get(locale)?.get(name),
        bundle.written.get(locale)?.get(name),
      ];
      const message: GroupedMessage | undefined = hasCount || !written?.text ? (joined ?? written) : written;
      if (!message || (!message.text && locale !== locales.at(-1))) continue;
      const tree =
        joined?.suffixed && joined.text
          ? pluralTree(lookup, joined, locale, hasCount)
          : treeIn(message, locale);
      // Release 0.2 had no message for forms that are messages themselves.
      if (tree)
        return { tree, locale, isLate: message.suffixed?.isPartial && !message.suffixed.isCountOptional };
    }
  }
  return undefined;
}

/** What i18next prints when `key` has no form for a call in `locale`: the key without its context, or a fallback's text. */
export function inheritedTree(lookup: Lookup, key: string, locale: string): MessageTree | undefined {
  const { bundle, locales, chain } = lookup;
  const isText = (one: string): boolean => Boolean(bundle.written.get(one)?.get(key)?.text);
  const stem = locales.some(isText) ? key : key.replace(/_[^_]*$/, "");
  const farther = locales.slice(locales.indexOf(locale)).filter((one) => stem !== key || one !== locale);
  const target = unlessCyclic(chain, () =>
    findTarget({ ...lookup, locales: farther }, { key: stem, hasCount: true }),
  );
  return target && inLanguage(target.tree, target.locale);
}
