import type { Grammar } from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";
import { allParts } from "../../../src/tree/walk.js";
import type { ParseScope, Syntax } from "../syntax.js";
import type { MessageTree } from "../tree.js";
import { looksLikeApostrophe } from "./apostrophes.js";
import { bareNamesParser } from "./bare-names.js";

const placeholderAfterApostrophe = /'[^'{}]*(\{\s*[^\s{}',]+\s*[,}])/g;

/** Warns where an apostrophe has made text of what looks like a placeholder, and returns whether it did. */
export function warnIfHidden(text: string, message: MessageTree, scope: ParseScope): boolean {
  const matches = [...text.matchAll(placeholderAfterApostrophe)];
  if (matches.length === 0) return false;
  const printed = [...allParts(message)]
    .map((part) => (typeof part === "string" ? part : part.type === "quoted" ? part.text : "\0"))
    .join("");
  // With doubled braces, `'{{0}}'` prints `{0}` on purpose.
  const hidden = matches.find(
    ([, opening = ""]) => printed.includes(opening) && !text.includes("{" + opening),
  );
  if (!hidden) return false;
  const advice = `An apostrophe makes text of ${hidden[1]}. Write '' for an apostrophe.`;
  scope.warn("hidden-placeholder", advice, hidden.index);
  return true;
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

/** Warns of a quote that swallows an apostrophe, unless `warnIfHidden` has named a placeholder in it. */
function warnOfQuotes(text: string, quotes: readonly number[], scope: ParseScope): void {
  const isUnclosed = (index: number): boolean =>
    !text
      .slice(index + 1)
      .replaceAll("''", "")
      .includes("'");
  const index = quotes.find(
    (one) =>
      (one === quotes.at(-1) && isUnclosed(one)) ||
      looksLikeApostrophe(text, one) ||
      text.startsWith("='#", one - 1),
  );
  if (index === undefined) return;
  const advice =
    "This apostrophe starts quoted text, so it is dropped and what follows prints as it is. Write '' for an apostrophe.";
  scope.warn("hidden-placeholder", advice, index);
}

const marks = /[{}']/;

/** If `isGuess`, nothing has said that apostrophes quote, so one that looks like prose or HTML is left as it is. */
export function withGrammar(name: string, grammar: Grammar, isGuess = false): Syntax {
  const parseBare = bareNamesParser(grammar);
  return {
    name,
    marks,
    parse(text, scope) {
      const own = scope.formats.length > 0 ? { ...grammar, formats: scope.formats } : grammar;
      if (!text.includes("'")) return parseBare(text) ?? parse(text, own);
      if (grammar.quoting !== "apostrophes") {
        warnIfQuoted(text, grammar, scope);
        return parse(text, own);
      }
      const quotes: number[] = [];
      const isApostrophe = (index: number): boolean => {
        const isLikely = looksLikeApostrophe(text, index);
        if (isGuess && isLikely) return true;
        if (isLikely || text[index + 1] !== "'") quotes.push(index);
        return false;
      };
      const tree = parse(text, { ...own, isApostrophe });
      if (!(quotes.length > 0 && warnIfHidden(text, tree, scope))) warnOfQuotes(text, quotes, scope);
      return tree;
    },
  };
}
