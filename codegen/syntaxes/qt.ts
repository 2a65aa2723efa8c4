/** The `%1` and `%n` of Qt and KDE, which a PO entry asks for with `qt-format` or `kde-format`. */
import type { Syntax } from "./syntax.js";
import { bareValue, placeholder, replaceMatches } from "./toolkit/parts.js";

export const qt: Syntax = {
  name: "qt",
  parse: (text) =>
    replaceMatches(text, /%(L?)([1-9]\d?|n)/g, ({ 0: source, 1: isLocalized, 2: name, index }) => {
      const place = placeholder(
        [name === "n" ? "count" : String(Number(name) - 1)],
        index,
        index + source.length,
      );
      if (!isLocalized) return [bareValue(place)];
      return [{ type: "value", ...place, format: { type: "intl-number", options: {}, scale: 1 } }];
    }),
};
