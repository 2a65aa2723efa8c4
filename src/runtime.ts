/**
 * What generated code imports. Committed output calls these names with these parameters, so they only
 * ever gain members. They are not meant to be called by hand.
 */

export { changeLocaleOf, type LocaleListener, loadLocaleOf, subscribeTo } from "./locale/changes.js";
export { directionOf, shownLocale } from "./locale/direction.js";
export { explicitState } from "./locale/explicit.js";
export { isolating } from "./locale/isolate.js";
export { bundleLoader } from "./locale/load.js";
export { lookupIn } from "./locale/lookup.js";
export { bestLocale, nearestLocale } from "./locale/match.js";
export { preferring } from "./locale/preferring.js";
export { type StartOptions, startLocaleOf } from "./locale/start.js";
export { type LocaleSource, type LocaleState, localeState } from "./locale/state.js";
export { escapeHtml } from "./text/escape-html.js";
export type { NoArgs, NoTags, OptionsIn, PlainValue } from "./types/accessor.js";
export type { DeferredFor, DeferredOf } from "./types/deferred.js";
export type { Lookup } from "./types/lookup.js";
export type { TagHandler } from "./types/rich.js";
export { printText, printValue, textPrinter, valuePrinter } from "./values/bare.js";
export { dateOr, numberOr, orAsItIs } from "./values/by-kind.js";
export { agreeingForms, agreeingPlural } from "./values/choose/agreement.js";
export { formPicker } from "./values/choose/forms.js";
export { isCount, lessOffset, numberOf, pluralRule } from "./values/choose/plural.js";
export { rejectKey, selectKey } from "./values/choose/select.js";
export { booleanForm, chooseTest, compareTest, condTest, isnullTest } from "./values/choose/tests.js";
export type { Options } from "./values/context.js";
export { printCount } from "./values/count.js";
export { isDate } from "./values/date/kind.js";
export { bareDatePrinter, datePrinter } from "./values/date/print.js";
export { relativePrinter, withNow } from "./values/date/relative.js";
export { eitherPrinter } from "./values/either.js";
export * from "./values/foreign/index.js";
export { intlDatePrinter, intlNumberPrinter } from "./values/intl.js";
export { countOf, itemsOf, lastingItemsOf, listLocale, printList } from "./values/list.js";
export {
  capitalizePrinter,
  durationPrinter,
  lowerPrinter,
  maskPrinter,
  namedPrinter,
  nullablePrinter,
  slugPrinter,
  substrPrinter,
  upperPrinter,
  urlPrinter,
} from "./values/named.js";
export { plainNumber } from "./values/number/plain.js";
export { numberPrinter } from "./values/number/print.js";
export { pad, padded } from "./values/pad.js";
export { escaping, type Raw } from "./values/raw.js";
export { readOptional, readPath } from "./values/read.js";
export { contextResolver } from "./values/resolve.js";
export { applyTag, applyVoidTag, joinRich, padRich, printRich, printRun, richList } from "./values/rich.js";
export type { Duration, Formattable, Items, TemporalLike } from "./values/types.js";
