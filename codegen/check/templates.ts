/** What can be wrong in a template as a whole, and what the later stages need to know of one. */
import type { Sort } from "../../src/contract/sorts.js";
import { allParts, childrenOf } from "../../src/tree/walk.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { finding, type Report } from "../findings/finding.js";
import { quoted } from "../findings/suggest.js";
import type { MessageTree, TreePart } from "../syntaxes/tree.js";
import type { Argument } from "./argument.js";
import type { SignatureOf } from "./operands.js";
import { placeAt, placeOfKey } from "./place.js";

type PartOf<Type extends string> = Extract<TreePart, { type: Type }>;

/** The parts of this type at any depth. It is asked of every text, so it makes nothing for one that has none. */
export function partsOfType<Type extends string>(
  tree: MessageTree,
  type: Type,
  found?: PartOf<Type>[],
): PartOf<Type>[] | undefined {
  for (const part of tree) {
    if (typeof part === "string" || part.type === "value") continue;
    if (part.type === type) found = [...(found ?? []), part as PartOf<Type>];
    for (const child of childrenOf(part)) found = partsOfType(child, type, found);
  }
  return found;
}

/** A block helper is given its branches as strings, so such a template has no rich text. */
export const hasBlockHelper = (tree: MessageTree): boolean =>
  partsOfType(tree, "helper")?.some(({ forms, parameters }) => forms.length > parameters.length) === true;

/** The keys of the messages that others include as partials. */
export function includedKeys(messages: Iterable<AssembledMessage>): Set<string> {
  const keys = new Set<string>();
  for (const { tree = [] } of messages)
    for (const { key } of partsOfType(tree, "partial") ?? []) keys.add(key);
  return keys;
}

/** A subject line in an `.hbs` file would print `&amp;`. */
export function checkEscapedText(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  report: Report,
): void {
  const parts = [...allParts(tree)];
  const hasMarkup = parts.some((part) => typeof part === "string" && /<[a-z!/]/i.test(part));
  const escapes = parts.some(
    (part) =>
      typeof part === "object" &&
      (part.type === "message"
        ? part.escapes === "all"
        : /^(value|print)$/.test(part.type) && !("isUnescaped" in part)),
  );
  if (hasMarkup || !escapes) return;
  const advice = `This template has no HTML tag, but its values are escaped, so '&' prints as '&amp;'. If it is plain text, list '${message.key}' under 'plainText' in the config.`;
  report(finding("escaped-text", advice, placeOfKey(message, locale)));
}

/** What the message takes for this value, if it does not take the value. */
function wantedInstead(asked: Argument, sorts: readonly Sort[], [value]: MessageTree): string | undefined {
  const literal = typeof value === "object" && value.type === "given" ? value.children[0] : value;
  const key = typeof literal === "object" && literal.type === "literal" ? `${literal.value}` : undefined;
  if (asked.isClosed)
    return key !== undefined && asked.keys.includes(key) ? undefined : `one of ${quoted(asked.keys)}`;
  if (sorts.every((sort) => asked.sorts.includes(sort))) return undefined;
  return asked.sorts.filter((sort) => sort !== "numeral").join(" or ") || "a duration";
}

/** Holds each literal and each helper's result in a `{{t}}` to the message's signature, and returns whether all fit. */
export function checkMessageValues(
  message: AssembledMessage,
  locale: string,
  isBase: boolean,
  signatureOf: SignatureOf,
  report: Report,
): boolean {
  let fits = true;
  for (const part of partsOfType(message.tree ?? [], "message") ?? []) {
    for (const [index, name] of part.names.entries()) {
      const [asked, sorts] = [signatureOf(part.message)?.members.get(name), part.sorts[index]];
      const wanted = asked && sorts && wantedInstead(asked, sorts, part.forms[index] ?? []);
      if (!wanted) continue;
      const advice = `'${part.message.key}' takes ${wanted} for '${name}'. Pass that.`;
      report(
        finding(
          isBase ? "invalid-message" : "invalid-translation",
          advice,
          placeAt(message, locale, part.start),
        ),
      );
      fits = false;
    }
  }
  return fits;
}
