/** The messages that no code uses. */
import type { AssembledBundle, AssembledBundles, AssembledMessage } from "../assemble/assembled.js";
import { placeOfKey } from "../check/place.js";
import { finding, type Report } from "../findings/finding.js";
import { contextsOf } from "../syntaxes/tree.js";
import type { CodeUsage, Usage } from "./usage.js";

/** Whether another message names this one, or one of its forms. */
export const isReferredTo = (
  { referred }: AssembledBundle,
  { key, formKeys = [] }: AssembledMessage,
): boolean => [key, ...formKeys].some((one) => referred.has(one));

/** The keys that `key` stands for in some context, in any locale. */
export const contextKeysOf = ({ catalogs }: AssembledBundle, key: string): string[] =>
  [...catalogs.values()].flatMap((catalog) =>
    [...(contextsOf(catalog.get(key)?.tree)?.keys() ?? [])].flatMap((context) =>
      context === "other" ? [] : `${key}_${context}`,
    ),
  );

/** Of the base. There are none in a bundle whose use cannot be decided. */
export function unusedIn(
  bundle: AssembledBundle,
  baseLocale: string,
  { uses, undecidable }: Usage,
): AssembledMessage[] {
  const messages = undecidable.size > 0 ? [] : [...(bundle.catalogs.get(baseLocale)?.values() ?? [])];
  const isUsed = ({ key, isItem }: AssembledMessage): boolean =>
    uses.has(key) ||
    (isItem && uses.has(key.replace(/\d+$/, ""))) ||
    [...bundle.catalogs.values()].some((catalog) => {
      const own = catalog.get(key);
      return own !== undefined && isReferredTo(bundle, own);
    });
  const used = new Set(messages.filter(isUsed).flatMap(({ key }) => [key, ...contextKeysOf(bundle, key)]));
  return messages.filter(({ key }) => !used.has(key));
}

export function reportUnused(
  { bundles, baseLocale }: AssembledBundles,
  { byBundle }: CodeUsage,
  report: Report,
): void {
  for (const bundle of bundles) {
    const usage = byBundle.get(bundle.name) as Usage;
    const [place] = usage.undecidable.values();
    if (place) {
      const text = `Any key of '${bundle.name}' may be used here, so none is reported as unused. Name each key in the code to have them checked.`;
      report(finding("undecidable-usage", text, place));
    }
    for (const message of unusedIn(bundle, baseLocale, usage))
      report(
        finding(
          "unused-key",
          "No code uses this key. Remove it with 'bracework prune --unused'.",
          placeOfKey(message, baseLocale),
        ),
      );
  }
}
