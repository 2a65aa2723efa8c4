import { bareValue } from "./toolkit/parts.js";
import { sigil } from "./toolkit/sigil.js";

/** MediaWiki's `$1`. */
export const mediaWiki = sigil("$1", /\$([1-9]\d?)/g, (number, at) =>
  bareValue(at(String(Number(number) - 1))),
);
