import { likelySubtags, subtagsOf } from "../engine/subtags.js";
import { comparableTag } from "./match.js";
import type { LocaleState } from "./state.js";

const rightToLeftScripts = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

/** For an engine that does not know a language's script. */
const rightToLeftLanguages = /^(ar[cysz]?|ckb|dv|fa|he|ks|lrc|mzn|nqo|ps|sd|syr|ug|ur|yi)$/;

export function directionOf(tag: string): "ltr" | "rtl" {
  const { language, script } = likelySubtags(comparableTag(tag) ?? "en");
  return (script ? rightToLeftScripts.test(script) : rightToLeftLanguages.test(language)) ? "rtl" : "ltr";
}

/** The locale that the text is in: the current one, unless no catalog has its language. */
export function shownLocale({ context }: Pick<LocaleState, "context">, baseLocale: string): string {
  const {
    tags: [tag],
    catalog = baseLocale,
  } = context();
  return subtagsOf(tag)[1] === subtagsOf(catalog)[1] && directionOf(tag) === directionOf(catalog)
    ? tag
    : catalog;
}
