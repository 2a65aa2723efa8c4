import { isFormattable } from "../formattable.js";
import { reject } from "../printer.js";
import { isCount } from "./plural.js";

/** The key that a value selects, or `null` for `null`. A translation may select on what its base only prints. */
export const selectKey = (value: unknown, name: string): string | null =>
  typeof value === "string" || value === null
    ? value
    : typeof value === "boolean" || isCount(value) || isFormattable(value)
      ? `${value}`
      : reject(value, name, "a string, number or boolean");

/** For a select with no `other`, given none of its keys. */
export const rejectKey = (value: unknown, name: string, keys: readonly string[]): never =>
  reject(value, name, `one of ${keys.join(", ")}`);
