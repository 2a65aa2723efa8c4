/** The formats that i18next builds in, such as `{{price, currency(EUR)}}`. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";
import { intlDatePart, intlNumberPart, relativeTimePart } from "../toolkit/intl-parts.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail } from "../toolkit/parts.js";
import type { TreePart } from "../tree.js";

/** Reads `style: long; numeric: auto`. A value with no name is the `shorthand` option. */
function parseOptions(text: string, shorthand: string): Record<string, unknown> {
  const entries = text
    .split(";")
    .filter((option) => option.trim())
    .map((option) => {
      const colon = option.indexOf(":");
      const value = option
        .slice(colon + 1)
        .trim()
        .replace(/^'+|'+$/g, "");
      const typed = /^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value;
      return [colon < 0 ? shorthand : option.slice(0, colon).trim(), typed];
    });
  return Object.fromEntries(entries);
}

function builtInPart(name: string, argument: string, place: Placeholder): TreePart | undefined {
  const { range = "day", ...given } = parseOptions(argument, name === "currency" ? "currency" : "range");
  switch (name) {
    case "number":
      return intlNumberPart(given, place);
    case "currency":
      return intlNumberPart({ ...given, style: "currency" }, place);
    case "datetime":
      return intlDatePart(given, place);
    case "relativetime":
      return relativeTimePart(range, given, place);
    case "list":
      new Intl.ListFormat("en", given);
      return { type: "call", ...place, factory: "intlList", parameters: [given], kind: "list" };
    default:
      return undefined;
  }
}

export function i18nextFormatPart(format: string, place: Placeholder, scope: ParseScope): TreePart {
  const [, written = "", argument] = /^(\w+)\s*(?:\(([^()]*)\))?$/.exec(format) ?? [];
  const named = namedFormat(written, argument, scope);
  if (named) return { type: "value", ...place, format: named };
  try {
    const part = builtInPart(written.toLowerCase(), argument ?? "", place);
    if (part) return part;
  } catch (error) {
    fail(`Correct the options of '${format}': ${(error as Error).message}`, place.start);
  }
  const fix = written ? `Add '${written}' to the config's formats` : "Use one format, by its name";
  scope.warn(
    "unsupported-construct",
    `The format '${format}' is unknown, so it is ignored. ${fix}.`,
    place.start,
  );
  return bareValue(place);
}
