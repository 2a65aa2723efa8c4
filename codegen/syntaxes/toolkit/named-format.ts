import type { NamedFormat } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";

/** Formats that nearly every program adds to its library, by the name that they have here. */
const commonFormats = new Map([
  ["uppercase", "upper"],
  ["lowercase", "lower"],
  ["capitalize", "capitalize"],
]);

/** The config's format of this name, or else the common one. */
export function namedFormat(
  written: string,
  argument: string | undefined,
  { formats }: ParseScope,
): NamedFormat | undefined {
  const isBuiltIn = !formats.includes(written);
  const name = isBuiltIn ? commonFormats.get(written.toLowerCase()) : written;
  return name ? { type: "named", name, argument: isBuiltIn ? undefined : argument, isBuiltIn } : undefined;
}
