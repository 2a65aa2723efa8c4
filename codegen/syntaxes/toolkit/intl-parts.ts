/** Placeholders that pass their options to `Intl`. Each builds its object once, so that a wrong option fails now. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { TreePart } from "../tree.js";

type Options = Readonly<Record<string, unknown>>;

export function intlNumberPart(options: Options, place: Placeholder): TreePart {
  new Intl.NumberFormat("en", { currency: "USD", ...options });
  return { type: "value", ...place, format: { type: "intl-number", options, scale: 1 } };
}

export function intlDatePart(options: Options, place: Placeholder): TreePart {
  new Intl.DateTimeFormat("en", options);
  return { type: "value", ...place, format: { type: "intl-date", options } };
}

export function relativeTimePart(unit: unknown, options: Options, place: Placeholder): TreePart {
  new Intl.RelativeTimeFormat("en", options).format(1, unit as Intl.RelativeTimeFormatUnit);
  return { type: "call", ...place, factory: "relativeTime", parameters: [unit, options], kind: "number" };
}
