import type { Grammar } from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";
import { allParts } from "../../../src/tree/walk.js";
import type { ParseScope, Syntax } from "../syntax.js";
import type { MessageTree } from "../tree.js";

const placeholderAfterApostrophe = /'[^'{}]*(\{\s*[^\s{}',]+\s*[,}])/g;

/** Warns where an apostrophe has made text of what looks like a placeholder. */
export function warnIfHidden(text: string, message: MessageTree, scope: ParseScope): void {
  const matches = [...text.matchAll(placeholderAfterApostrophe)];
  if (matches.length === 0) return;
  const printed = [...allParts(message)]
    .map((part) => (typeof part === "string" ? part : part.type === "quoted" ? part.text : "\0"))
    .join("");
  // With doubled braces, `'{{0}}'` prints `{0}` on purpose.
  const hidden = matches.find(
    ([, opening = ""]) => printed.includes(opening) && !text.includes("{" + opening),
  );
  if (!hidden) return;
  const advice = `An apostrophe makes text of ${hidden[1]}. Write '' for an apostrophe.`;
  scope.warn("hidden-placeholder", advice, hidden.index);
}

/** What only ICU's quoting explains: `it''s`, `''{name}''` and `'{'`. */
export const icuQuoting = /\p{L}''[\p{L}{]|''\{[^{}]+\}''|'[{}]'/u;

function warnIfQuoted(text: string, grammar: Grammar, scope: ParseScope): void {
  const match = icuQuoting.exec(text);
  // Where a lone brace is text, so is one in quotes.
  if (!match || (grammar.numbered && !match[0].includes("''"))) return;
  const advice = `${match[0]} looks like ICU's quoting, but an apostrophe is text here. Rewrite it, or pass --syntax icu.`;
  scope.warn("other-syntax", advice, match.index);
}

export function withGrammar(name: string, grammar: Grammar): Syntax {
  const mayQuote = grammar.quoting === "apostrophes";
  return {
    name,
    parse(text, scope) {
      const { formats } = scope;
      if (!mayQuote && text.includes("'")) warnIfQuoted(text, grammar, scope);
      const message = parse(text, formats.length > 0 ? { ...grammar, formats } : grammar);
      if (mayQuote && text.includes("'{")) warnIfHidden(text, message, scope);
      return message;
    },
  };
}
