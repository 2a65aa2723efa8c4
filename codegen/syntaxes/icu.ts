/** ICU's MessageFormat: the template language, with apostrophes that quote. */
import * as grammars from "../../src/syntax/grammar.js";
import type { Syntax } from "./syntax.js";
import { withGrammar } from "./toolkit/grammar.js";
import { rewrite } from "./toolkit/parts.js";

export const icu = withGrammar("icu", grammars.icu);

/** Where ICU was only detected, `l'<b>appli</b>` and `class='lead'>` keep their apostrophes. */
export const detectedIcu = withGrammar("icu", grammars.icu, true);

const icuWithoutQuoting = withGrammar("icu", { ...grammars.icu, quoting: "none" });

/** ICU as Flutter and Angular read it, where an apostrophe and `#` are always text. */
export const unquotedIcu: Syntax = {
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
