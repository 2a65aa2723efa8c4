/** The syntaxes that the template parser reads itself. */
import { parseDelimited } from "../../src/syntax/delimited.js";
import * as grammars from "../../src/syntax/grammar.js";
import { parse } from "../../src/syntax/parse.js";
import { allParts } from "../../src/tree/walk.js";
import type { CatalogMessage } from "../model.js";
import type { Dialect, Scope } from "./dialect.js";
import { rewrite } from "./parts.js";

const placeholderAfterApostrophe = /'[^'{}]*(\{\s*[^\s{}',]+\s*[,}])/g;

/** Warns where an apostrophe has made text of what looks like a placeholder. */
export function warnIfHidden(text: string, message: CatalogMessage, scope: Scope): void {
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

function warnIfQuoted(text: string, grammar: grammars.Grammar, scope: Scope): void {
  const match = icuQuoting.exec(text);
  // Where a lone brace is text, so is one in quotes.
  if (!match || (grammar.numbered && !match[0].includes("''"))) return;
  const advice = `${match[0]} looks like ICU's quoting, but an apostrophe is text here. Rewrite it, or pass --syntax icu.`;
  scope.warn("other-syntax", advice, match.index);
}

function withGrammar(name: string, grammar: grammars.Grammar): Dialect {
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

export const composite = withGrammar("composite", grammars.composite);
const plainNumbered = withGrammar("numbered", { ...grammars.composite, numbered: true });
const quotedNumbered = withGrammar("numbered", {
  ...grammars.composite,
  numbered: true,
  quoting: "apostrophes",
});
const icuBranches = /\{\s*\d+\s*,\s*(plural|selectordinal|select)\s*,/;
/** A message with an ICU plural or select was written for an ICU formatter, and takes its quoting. */
export const numbered: Dialect = {
  name: "numbered",
  parse: (text, scope) => (icuBranches.test(text) ? quotedNumbered : plainNumbered).parse(text, scope),
};
export const icu = withGrammar("icu", grammars.icu);
const icuWithoutQuoting = withGrammar("icu", { ...grammars.icu, quoting: "none" });
/** ICU as Flutter and Angular read it, where an apostrophe and `#` are always text. */
export const unquotedIcu: Dialect = {
  name: "icu",
  parse: (text, scope) =>
    rewrite(icuWithoutQuoting.parse(text, scope), (part) => {
      if (typeof part === "string" || part.type !== "count") return [part];
      // Before a number or a placeholder, it is a number sign.
      const index = text.search(/#(?![\d{\uffff])/);
      const advice =
        "'#' is text to Flutter and Angular, so it prints as it is. Write the count's placeholder.";
      if (index >= 0) scope.warn("other-syntax", advice, index);
      return ["#"];
    }),
};

export function delimited([open, close]: readonly [string, string]): Dialect {
  return {
    name: `${open}name${close}`,
    parse: (text, { formats }) => parseDelimited(text, [open, close], { ...grammars.composite, formats }),
  };
}
