/** The formats that i18next builds in, such as `{{price, currency(EUR)}}`. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";
import { bareValue, fail } from "../toolkit/parts.js";
import type { TreePart } from "../tree.js";

/** Formats that nearly every i18next program adds, by the name that they have here. */
const commonFormats = new Map([
  ["uppercase", "upper"],
  ["lowercase", "lower"],
  ["capitalize", "capitalize"],
]);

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

/** Each case builds its `Intl` object once, so that a wrong option fails now and not in the program. */
function builtInPart(name: string, argument: string, place: Placeholder): TreePart | undefined {
  const { range = "day", ...given } = parseOptions(argument, name === "currency" ? "currency" : "range");
  switch (name) {
    case "number":
    case "currency": {
      const options: Intl.NumberFormatOptions = name === "currency" ? { ...given, style: "currency" } : given;
      new Intl.NumberFormat("en", { currency: "USD", ...options });
      return { type: "value", ...place, format: { type: "intl-number", options, scale: 1 } };
    }
    case "datetime":
      new Intl.DateTimeFormat("en", given);
      return { type: "value", ...place, format: { type: "intl-date", options: given } };
    case "relativetime":
      new Intl.RelativeTimeFormat("en", given).format(1, range as Intl.RelativeTimeFormatUnit);
      return { type: "call", ...place, factory: "relativeTime", parameters: [range, given], kind: "number" };
    case "list":
      new Intl.ListFormat("en", given);
      return { type: "call", ...place, factory: "intlList", parameters: [given], kind: "list" };
    default:
      return undefined;
  }
}

export function i18nextFormatPart(format: string, place: Placeholder, scope: ParseScope): TreePart {
  const [, written = "", argument] = /^(\w+)\s*(?:\(([^()]*)\))?$/.exec(format) ?? [];
  const isBuiltIn = !scope.formats.includes(written);
  const name = isBuiltIn ? commonFormats.get(written.toLowerCase()) : written;
  if (name) return { type: "value", ...place, format: { type: "named", name, argument, isBuiltIn } };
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
