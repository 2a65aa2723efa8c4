import type { Fields } from "../contract/parameters.js";
import { lastingItemsOf } from "../values/list.js";
import { readProperty } from "../values/read.js";

/**
 * The arguments with an array in place of each iterator, for the built text to read what a failed override has used up.
 * A value with no iterator in it is returned as it is.
 */
export function withItemsKept(value: unknown, fields: Fields | undefined): unknown {
  if (!fields || typeof value !== "object" || value === null) return value;
  if (Object.hasOwn(fields, "[]")) {
    if (!(Symbol.iterator in value)) return value;
    const items = lastingItemsOf(value, "");
    const kept = items.map((item) => withItemsKept(item, fields["[]"]?.fields));
    return "next" in value || kept.some((item, index) => item !== items[index]) ? kept : value;
  }
  let isChanged = false;
  const entries = Object.entries(fields).map(([name, parameter]) => {
    const field = readProperty(value, name);
    const kept = withItemsKept(field, parameter.fields);
    isChanged ||= !Object.is(kept, field);
    return [name, kept];
  });
  return isChanged ? Object.fromEntries(entries) : value;
}
