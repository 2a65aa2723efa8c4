/** Apple's printf, with its `%#@name@` substitutions. */

import { limits } from "../../common/limits.js";
import type { Located } from "../../findings/place.js";
import type { AppleConvention, Substitution } from "../../readers/raw-content.js";
import { describeForms } from "../../readers/raw-content.js";
import { conversionsIn, printf, printfWith } from "../../syntaxes/printf.js";
import type { ParseScope, Syntax } from "../../syntaxes/syntax.js";
import { fail } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";
import { pluralTree } from "./forms.js";

/** The arguments that the specifiers in a text stand for. */
export function argumentKinds(text: string): Map<string, "value" | "number"> {
  const conversions = conversionsIn(text, { isLocalized: true });
  return new Map(
    conversions.map(({ name, letter }) => [name, /^[diuDUxXofFeEgG]$/.test(letter) ? "number" : "value"]),
  );
}

/** Xcode varies by the one number among the arguments, and a whole one is the likelier count. */
export function selectorIn(texts: readonly string[]): string {
  const conversions = texts.flatMap((text) => conversionsIn(text, { isLocalized: true }));
  const withLetter = (pattern: RegExp): string | undefined =>
    conversions.find(({ letter }) => pattern.test(letter))?.name;
  return withLetter(/^[diuDU]$/) ?? withLetter(/^[fFeEgG]$/) ?? "count";
}

/** printf in which each `%#@name@` is a plural on its argument. */
function printfSubstituting(substitutions: ReadonlyMap<string, Substitution>): Syntax {
  function syntaxAt(firstArgument: number, open: readonly string[], budget: { left: number }): Syntax {
    const parse: Syntax["parse"] = (text, scope) => {
      const substitute = (name: string, position: number): MessageTree | undefined => {
        const substitution = substitutions.get(name);
        if (!substitution) return undefined;
        const { argument = position, specifier } = substitution;
        budget.left -= describeForms(substitution.forms).length;
        if (open.includes(name) || open.length > limits.referenceDepth || budget.left < 0) {
          fail(`The substitution '${name}' contains itself, or expands too far. Use fewer substitutions`);
        }
        const forms = new Map(
          [...substitution.forms].map(([category, { text, offset }]) => [
            category,
            { text: text.replaceAll("%arg", () => `%${argument + 1}$${specifier}`), offset },
          ]),
        );
        const syntax = syntaxAt(argument, [...open, name], budget);
        const parseForm = ({ text, offset }: Located): MessageTree => scope.parse(text, offset, syntax);
        return pluralTree(forms, { argument: String(argument), hasExactZero: true }, scope, parseForm);
      };
      return printfWith({ isLocalized: true, firstArgument, substitute }).parse(text, scope);
    };
    return { name: printf.name, parse };
  }
  return {
    name: printf.name,
    parse: (text, scope) => syntaxAt(0, [], { left: limits.referenceCharacters }).parse(text, scope),
  };
}

export function appleTree(
  { format, substitutions, hasOtherPhrases }: AppleConvention,
  offset: number,
  scope: ParseScope,
): MessageTree {
  if (scope.isBase && hasOtherPhrases)
    scope.warn("unsupported-construct", "Only the first phrase is used. Give each of the others a key.");
  return scope.parse(format, offset, substitutions && printfSubstituting(substitutions));
}
