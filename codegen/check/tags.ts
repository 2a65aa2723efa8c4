/** The tags of rich text in a resource file, where one that cannot be paired is text. */

import { pairTags } from "../../src/syntax/tags.js";
import { allParts, childrenOf } from "../../src/tree/walk.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import { didYouMean, quoted } from "../findings/suggest.js";
import { rewrite } from "../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { CheckedMessage } from "./checked.js";
import { placeInText } from "./place.js";

type Tags = Pick<CheckedMessage, "tags" | "voidTags">;

const mayHaveTags = (tree: MessageTree): boolean =>
  tree.some((part) => (typeof part === "string" ? part.includes("<") : childrenOf(part).some(mayHaveTags)));

/** In a resource file an unpaired tag is text. A tree with no tag is returned as it is. */
export const withTagsPaired = (tree: MessageTree): MessageTree =>
  mayHaveTags(tree) ? pairTags(tree, () => {}) : tree;

const noTags: Tags = { tags: [], voidTags: [] };

export function tagsOf(tree: MessageTree): Tags {
  if (tree.every((part) => typeof part === "string" || part.type === "value")) return noTags;
  const [tags, voidTags] = [new Set<string>(), new Set<string>()];
  for (const part of allParts(tree))
    if (typeof part === "object" && part.type === "tag") (part.orText ? voidTags : tags).add(part.name);
  return { tags: [...tags], voidTags: [...voidTags].filter((name) => !tags.has(name)) };
}

const inline = "a|b|br|code|em|i|li|p|span|strong|u";

/** A tag with attributes, a closing one, or the opening one of a common element. `<Enter>` and `<your name>` are prose. */
const unreadTag = new RegExp(`<[A-Za-z][\\w-]*\\s+[\\w:-]+\\s*=|</[\\w-]+>|<(${inline})(\\s[^<>]*)?>`);

export function checkUnreadTags(
  message: AssembledMessage,
  rich: MessageTree,
  locale: string,
  report: Report,
): void {
  if (!message.text.includes("<")) return;
  const found = [...allParts(rich)]
    .map((part) => typeof part === "string" && unreadTag.exec(part)?.[0])
    .find(Boolean);
  if (!found) return;
  const name = /[\w-]+/.exec(found)?.[0];
  const advice = /\s[^\s>]/.test(found)
    ? `<${name}> has attributes, so it prints as text. Write <${name}> alone, and set them in its handler.`
    : `${found} has no partner, so it prints as text. Pair it in the same branch, or write <${name}/>.`;
  report(finding("unsupported-construct", advice, placeInText(message, locale, found)));
}

/** A translation with its tags paired. Whether a void tag needs its handler is the base's to say. */
export function translatedTags(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  base: Tags & Pick<CheckedMessage, "wordings">,
  report: Report,
): MessageTree {
  const paired = withTagsPaired(tree);
  if (paired === tree) return tree;
  checkUnreadTags(message, paired, locale, report);
  if (!message.text.includes("<")) return paired;
  return rewrite(paired, (part) => {
    if (typeof part === "string" || part.type !== "tag") return [part];
    const { name, children, orText } = part;
    if (base.voidTags.includes(name))
      return orText ? [part] : [{ type: "tag", name, children: [], orText: `<${name}/>` }, ...children];
    if (!orText) return [part];
    const isPaired = [...allParts(base.wordings.base.rich)].some(
      (one) => typeof one === "object" && one.type === "tag" && one.name === name && one.children.length > 0,
    );
    if (!isPaired && base.tags.includes(name)) return [part];
    const advice = isPaired
      ? `${orText} has no partner, so it prints as text. Close it, as the base does.`
      : `The base has no ${orText}, so it prints as text. Remove it, or add one to the base.`;
    report(finding("unsupported-construct", advice, placeInText(message, locale, orText)));
    return [orText];
  });
}

/** The tree with only the content of each tag that the base has no handler for. With none, it is returned as it is. */
export function withoutUnknownTags(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  base: Tags,
  report: Report,
): MessageTree {
  const known = [...base.tags, ...base.voidTags];
  const unknown = Object.values(tagsOf(tree))
    .flat()
    .filter((tag) => !known.includes(tag));
  for (const tag of unknown) {
    const text = `The base has no tag '${tag}'. It has ${quoted(known) || "none"}.${didYouMean(tag, known) || " Remove it."}`;
    report(finding("unknown-tag", text, placeInText(message, locale, `<${tag}`)));
  }
  if (unknown.length === 0) return tree;
  return rewrite(tree, (part) =>
    typeof part === "object" && part.type === "tag" && unknown.includes(part.name) ? part.children : [part],
  );
}
