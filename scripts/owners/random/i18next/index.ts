/** i18next's plurals, contexts and nesting, in JSON v3 and v4. */
import { createInstance, type InitOptions, type i18n } from "i18next";
import { createInstance as createInstance23 } from "i18next-23";
import { type Entry, jsonFiles, type Subject } from "../subject.js";
import { type I18nextCall, isExcusedBy, listed } from "./differences.js";
import { draftScenario, mainBundle, nestedBundle, type Setting } from "./scenarios.js";

// biome-ignore format: a list
const languages = [
  "ar", "br", "cs", "cy", "de", "es", "fa", "fr", "ga", "gd", "he", "hi", "hr", "is", "it", "ja", "jv", "ka", "kw", "lt",
  "lv", "mk", "mt", "or", "pl", "pt", "pt-PT", "ro", "ru", "sk", "sl", "sv", "tr", "uk", "zh", "zu",
];

/** The releases that print each JSON version. Release 23 is the last that reads v3. */
export interface Releases {
  readonly v3: () => unknown;
  readonly v4: () => unknown;
}

function start(create: () => unknown, isV3: boolean): i18n {
  // Each release has types of its own, and all of them have the few methods that are used here.
  const owner = create() as i18n;
  owner.init({
    lng: "en",
    fallbackLng: "en",
    resources: {},
    defaultNS: mainBundle,
    interpolation: { escapeValue: false },
    ...(isV3 && { compatibilityJSON: "v3" }),
  } as InitOptions);
  return owner;
}

export const i18nextIn = (releases: Releases): Subject<I18nextCall> => ({
  name: "i18next",
  reference: { heading: "i18next" },
  listed,
  isExcusedBy,
  batch(random) {
    const isV3 = random.chance(0.4);
    const owner = start(isV3 ? releases.v3 : releases.v4, isV3);
    const picked = Array.from({ length: 4 }, () => random.pick(languages));
    const locales = [...new Set(["en", ...picked, ...(random.chance(0.3) ? ["de", "de-AT"] : [])])];
    const suffixesOf: Setting["suffixesOf"] = (locale, ordinal) =>
      owner.services.pluralResolver.getSuffixes(locale, { ordinal });
    const lastSuffixesOf = (locale: string): string[] =>
      isV3
        ? ["_plural", ...suffixesOf(locale, false).toSorted().slice(-1).filter(Boolean)]
        : ["_other", "_many"];
    return {
      config: { syntax: "i18next", bundleNames: random.pick(["short", "path"] as const) },
      // The last entries make the bundle's JSON version plain, as the many plurals of a real catalog do.
      files: (entries) => jsonFiles([...entries, ...versionMarks(isV3)]),
      scenario(prefix) {
        const { entries, calls } = draftScenario({ random, isV3, locales, suffixesOf }, prefix);
        for (const { locale, bundle, key, text } of entries) owner.addResource(locale, bundle, key, text);
        const named = entries.flatMap(({ text }) => /"lng": "(.*?)"/.exec(text)?.[1] ?? []);
        return {
          entries,
          calls: calls.flatMap(({ key, reaches, args: argsOf }) =>
            [...locales, ...locales].map((locale): I18nextCall => {
              const args = argsOf();
              const ordinal = key.endsWith("_ordinal");
              const printIn = (lng: string): string =>
                owner.t(key.replace("_ordinal", ""), { ...args, lng, ordinal } as Record<string, unknown>);
              return {
                bundle: mainBundle,
                locale,
                key,
                reaches,
                otherLocales: [locale.replace(/-.*/, ""), ...named],
                args,
                expected: printIn(locale),
                printIn,
                suffixesOf,
                lastSuffixesOf,
              };
            }),
          ),
        };
      },
    };
  },
});

const versionMarks = (isV3: boolean): Entry[] =>
  [mainBundle, nestedBundle].flatMap((bundle) =>
    (isV3 ? ["mark", "mark_plural"] : ["mark_one", "mark_other"]).map((key) => ({
      bundle,
      locale: "en",
      key,
      text: key,
    })),
  );

export const i18next: Subject<I18nextCall> = i18nextIn({ v3: createInstance23, v4: createInstance });
