/** .NET's `{0}`. A brace that does not open with a number is text. */
import * as grammars from "../../src/syntax/grammar.js";
import type { Syntax } from "./syntax.js";
import { withGrammar } from "./toolkit/grammar.js";

const plainNumbered = withGrammar("numbered", { ...grammars.composite, numbered: true });
const quotedNumbered = withGrammar(
  "numbered",
  {
    ...grammars.composite,
    numbered: true,
    quoting: "apostrophes",
  },
  true,
);
const icuBranches = /\{\s*\d+\s*,\s*(plural|selectordinal|select)\s*,/;

/** A message with an ICU plural or select was written for an ICU formatter, and takes its quoting. */
export const numbered: Syntax = {
  name: "numbered",
  marks: plainNumbered.marks,
  parse: (text, scope) => (icuBranches.test(text) ? quotedNumbered : plainNumbered).parse(text, scope),
};
