import { intlFeature } from "../engine/feature.js";
import { FormatError } from "../error.js";
import { memoize } from "../memoize.js";
import type { Context, ContextDefaults, Options } from "./context.js";

const fallbackLocale = "en-US";

/** Settles a call's options over the ambient ones, and those over the defaults. */
export type Resolver = (options?: Options, ambient?: Options) => Context;

/** The locale is checked here. A zone or a currency is checked by the first format that needs it. */
export function contextResolver(defaults: ContextDefaults, catalogOf?: (tag: string) => string): Resolver {
  const contexts = memoize((key: string): Context => {
    // This is `detached(key)` in fewer bytes, as every generated app ships it.
    const [locale, timeZone, currency] = (Object.keys({ [key]: 0 })[0] as string).split("\0") as [
      string,
      string?,
      string?,
    ];
    // A missing polyfill is another fault than a bad tag.
    const canonicalize = intlFeature("getCanonicalLocales");
    let tag: string;
    try {
      // V8 makes `en-x` of `en-x-yes`, and then refuses it. So an extension that is left empty is dropped.
      tag = (
        canonicalize(locale === "invariant" ? fallbackLocale : locale.replaceAll("_", "-"))[0] as string
      ).replace(/(-x-.*)|-.(?=-.\b|$)/g, "$1");
    } catch {
      throw new FormatError("invalid-option", `Pass a locale such as en-US, not '${locale}'`);
    }
    return {
      locale,
      tags: [tag, fallbackLocale],
      timeZone: timeZone || defaults.timeZone,
      currency: currency || defaults.currency,
      symbols: defaults.symbols,
      catalog: catalogOf?.(tag),
    };
  });
  return (options, ambient) => {
    const locale = options?.locale ?? ambient?.locale ?? defaults.locale ?? fallbackLocale;
    const timeZone = options?.timeZone ?? ambient?.timeZone;
    const currency = options?.currency ?? ambient?.currency;
    return contexts(timeZone || currency ? [locale, timeZone, currency].join("\0") : locale);
  };
}
