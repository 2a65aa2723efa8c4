import { parseDelimited } from "../../src/syntax/delimited.js";
import * as grammars from "../../src/syntax/grammar.js";
import type { Syntax } from "./syntax.js";

/** A placeholder between any two marks, such as `%name%` or `${name}`. */
export function delimited([open, close]: readonly [string, string]): Syntax {
  return {
    name: `${open}name${close}`,
    parse: (text, { formats }) => parseDelimited(text, [open, close], { ...grammars.composite, formats }),
  };
}
