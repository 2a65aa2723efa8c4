import { FormatError } from "../error.js";

/** A part of `Intl` that some engines lack, such as React Native's. */
export function intlFeature<
  Name extends "PluralRules" | "ListFormat" | "RelativeTimeFormat" | "getCanonicalLocales",
>(name: Name): (typeof Intl)[Name] {
  if (!Intl[name])
    throw new FormatError("invalid-option", `Load the polyfill @formatjs/intl-${name.toLowerCase()}`);
  return Intl[name];
}
