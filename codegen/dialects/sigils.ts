/** The syntaxes whose placeholder is a sign and a name. Any brace is text. */
import type { Placeholder } from "../../src/tree/message.js";
import type { CatalogPart } from "../model.js";
import { bareValue, type Dialect, placeholder } from "./dialect.js";
import { replaceMatches } from "./parts.js";

/** `pattern` captures the name, in any one of its groups. */
function sigil(
  name: string,
  pattern: RegExp,
  toPart: (written: string, at: (name: string) => Placeholder) => CatalogPart,
): Dialect {
  return {
    name,
    parse: (text) =>
      replaceMatches(text, pattern, (match) => {
        const at = (own: string): Placeholder =>
          placeholder([own], match.index, match.index + match[0].length);
        return [toPart(match.slice(1).join(""), at)];
      }),
  };
}

export const mediaWiki = sigil("$1", /\$([1-9]\d?)/g, (number, at) =>
  bareValue(at(String(Number(number) - 1))),
);

export const shell = sigil("$name", /\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)\}/g, (name, at) =>
  bareValue(at(name)),
);

/** `:Name` and `:NAME` are the argument `name`, in that case. */
export const laravel = sigil(":name", /(?<![\w:]):([A-Za-z]\w*)/g, (written, at) => {
  if (/^[a-z]/.test(written)) return bareValue(at(written));
  const isUpper = written === written.toUpperCase();
  const place = at(isUpper ? written.toLowerCase() : written.charAt(0).toLowerCase() + written.slice(1));
  const name = isUpper ? "upper" : "capitalize";
  return { type: "value", ...place, format: { type: "named", name, argument: undefined, isBuiltIn: true } };
});
