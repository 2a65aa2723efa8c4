import { bareValue } from "./toolkit/parts.js";
import { sigil } from "./toolkit/sigil.js";

/** The shell's `$name` and `${name}`. */
export const shell = sigil("$name", /\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)\}/g, (name, at) =>
  bareValue(at(name)),
);
