/** Where accessors are meant to differ from i18next. The labels in a text tell which entries printed it. */
import type { FindingCode } from "../../../../codegen/index.js";
import type { Call, Entry, ListedDifference, Scenario } from "../subject.js";
import type { Setting } from "./scenarios.js";

export interface I18nextCall extends Call {
  /** What i18next prints for the same call in another locale. */
  readonly printIn: (locale: string) => string;
  readonly suffixesOf: Setting["suffixesOf"];
  /** The suffixes that a locale's last form may have. */
  readonly lastSuffixesOf: (locale: string) => readonly string[];
}

interface Label {
  readonly locale: string;
  readonly key: string;
  /** The key without its plural suffix. */
  readonly stem: string;
}

const pluralSuffix = /(_ordinal)?_(zero|one|two|few|many|other|plural|\d)$/;

const labelsOf = (text = ""): Label[] =>
  [...text.matchAll(/\[(\S+) (\w+)\]/g)].map(([, locale = "", key = ""]) => ({
    locale,
    key,
    stem: key.replace(pluralSuffix, ""),
  }));

/** The labels at the first place where the two texts come from different entries. */
function parting(
  theirText: string | undefined,
  ourText: string | undefined,
): { theirs?: Label; ours?: Label } {
  const [theirs, ours] = [labelsOf(theirText), labelsOf(ourText)];
  const index = ours.findIndex(
    ({ locale, key }, at) => theirs[at]?.locale !== locale || theirs[at].key !== key,
  );
  return { ...(theirs[index] && { theirs: theirs[index] }), ...(ours[index] && { ours: ours[index] }) };
}

/** i18next found no form beside the one that the accessor printed, and went on to another locale or context. */
function takesLastForm(call: I18nextCall, expected: string | undefined, actual: string | undefined): boolean {
  const { theirs, ours } = parting(expected, actual);
  if (!ours || !call.lastSuffixesOf(ours.locale).some((suffix) => ours.key.endsWith(suffix))) return false;
  return theirs?.locale !== ours.locale || (theirs.stem !== ours.stem && ours.stem.startsWith(theirs.stem));
}

/** The locale of a sentence that falls back, if it has a reference. */
function fallbackOf(call: I18nextCall, actual: string | undefined): string | undefined {
  const [sentence] = labelsOf(actual);
  const fallsBack = sentence?.key === call.key && sentence.locale !== call.locale;
  return fallsBack && call.args.u !== undefined && call.expected?.startsWith(`[${sentence.locale} `)
    ? sentence.locale
    : undefined;
}

const has = ({ entries }: Scenario, locale: string, key: string): boolean =>
  entries.some((entry) => entry.locale === locale && entry.key === key);

export const listed: readonly ListedDifference<I18nextCall>[] = [
  {
    reason: "A plural form that a translation lacks takes its `other`",
    applies: (call, actual) => takesLastForm(call, call.expected, actual),
  },
  {
    reason: "A sentence that falls back takes its `$t()` from the base too",
    applies(call, actual) {
      const locale = fallbackOf(call, actual);
      if (!locale) return false;
      // The values are still formatted for the call's locale, so only the labels are compared.
      const expected = call.printIn(locale);
      return (
        (!parting(expected, actual).ours && !!parting(call.expected, actual).ours) ||
        takesLastForm(call, expected, actual)
      );
    },
  },
  {
    reason:
      "A translation that has only a context or some forms of a key, and not the key itself, falls back",
    applies({ expected, suffixesOf }, actual, scenario) {
      const { theirs, ours } = parting(expected, actual);
      // The context falls back on another locale, where i18next first tries the key without the context.
      if (theirs && ours?.stem.startsWith(`${theirs.stem}_`) && ours.locale !== theirs.locale) {
        const isForm = ({ locale, key }: Entry): boolean =>
          locale === theirs.locale && key.startsWith(`${ours.stem}_`);
        if (scenario.entries.some(isForm) && !has(scenario, theirs.locale, ours.stem)) return true;
      }
      if (!theirs || theirs.locale === "en") return false;
      if (theirs.locale === ours?.locale && theirs.stem === ours.stem) return false;
      const own = theirs.stem.replace(/_.*/, "");
      const isLoneForm =
        !has(scenario, theirs.locale, theirs.stem) &&
        !suffixesOf(theirs.locale, false).every((suffix) =>
          has(scenario, theirs.locale, theirs.stem + suffix),
        );
      const isLoneContext =
        theirs.stem !== own && !has(scenario, theirs.locale, own) && labelsOf(expected).length === 1;
      return (theirs.key !== theirs.stem && isLoneForm) || isLoneContext;
    },
  },
  {
    reason: "An ordinal that is not translated falls back, though its cardinal is translated",
    applies(call, actual, { entries }) {
      const { theirs, ours } = parting(call.expected, actual);
      if (!theirs || theirs.locale === ours?.locale || theirs.key.includes("_ordinal")) return false;
      const isOwn = ({ locale, key }: Entry): boolean => locale === theirs.locale && key.startsWith(call.key);
      return call.key.endsWith("_ordinal") && !entries.some(isOwn);
    },
  },
];

/** A finding excuses only what it says will happen. */
export function isExcusedBy(code: FindingCode, call: I18nextCall, actual: string | undefined): boolean {
  const { theirs, ours } = parting(call.expected, actual);
  if (code === "invalid-translation")
    return !!ours && (ours.locale !== theirs?.locale || ours.stem !== theirs.stem);
  return code === "unsupported-construct" && actual !== undefined;
}
