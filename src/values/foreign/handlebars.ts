import type { Test } from "../choose/tests.js";
import type { Printer } from "../printer.js";

/** Gives 0 for what the block passes over: a falsy value, or an array with no items. `with` takes 0, and `each` no empty `Set`. */
export const blankTest =
  (block: "if" | "with" | "each"): Test =>
  (value) =>
    Array.isArray(value)
      ? +(value.length > 0)
      : block === "each"
        ? +(!!value && (value as Set<unknown>).size !== 0)
        : +(!!value || (block === "with" && value === 0));

/** Indents each line of a partial that stands on a line of its own. */
export const indentPrinter =
  (indent: string): Printer =>
  (value) => {
    const text = value as string;
    let indented = "";
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = text.indexOf("\n", start) + 1 || text.length;
      indented += indent + text.slice(start, end);
    }
    return indented;
  };
