/** The tags that a catalog serves though its name does not say so: by CLDR's parent locales, or by its script. */

import { findLocale } from "../../src/locale/match.js";
import { childRegions, parentsOf } from "../../src/locale/parents.js";
import { allParts } from "../../src/tree/walk.js";
import type { AssembledBundles } from "../assemble/assembled.js";
import { groupBy } from "../common/group-by.js";
import { languageOf } from "../common/locale-names.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";

const scripts = {
  Latn: /\p{sc=Latn}/gu,
  Cyrl: /\p{sc=Cyrl}/gu,
  Arab: /\p{sc=Arab}/gu,
  Hani: /[\p{sc=Han}\p{sc=Hang}\p{sc=Hira}]/gu,
};

/** The languages that are commonly written in more than one of those scripts. */
const inSeveralScripts = /^(az|bs|kk|ku|sr|uz)$/;

function sampleOf(locale: string, { bundles }: AssembledBundles): string {
  let sample = "";
  for (const { catalogs } of bundles) {
    for (const { tree = [] } of catalogs.get(locale)?.values() ?? []) {
      if (sample.length > 20_000) return sample;
      for (const part of allParts(tree)) if (typeof part === "string") sample += part;
    }
  }
  return sample;
}

/** The script of most of a text, where that is plain to see. */
function writtenScript(sample: string): string | undefined {
  const counts = Object.entries(scripts).map(
    ([script, letters]) => [script, sample.match(letters)?.length ?? 0] as const,
  );
  // Brands and tags are in Latin letters everywhere, so a third in another script outweighs them.
  const total = sample.match(/\p{L}/gu)?.length ?? 0;
  return counts.find(([script, count]) => count > total * (script === "Latn" ? 0.9 : 0.33))?.[0];
}

function servedByScript(locales: readonly string[], assembled: AssembledBundles): [string, string][] {
  return [...groupBy(locales, languageOf)].flatMap(([language, related]) => {
    if (!inSeveralScripts.test(language)) return [];
    const found = related.map((locale) => {
      const named = new Intl.Locale(locale);
      return {
        locale,
        likely: named.maximize().script,
        script: named.script ?? writtenScript(sampleOf(locale, assembled)) ?? named.maximize().script,
      };
    });
    if (found.every(({ likely, script }) => likely === script)) return [];
    // A name that tells the truth comes first.
    return [...groupBy(found, ({ script = "" }) => script)].map(([script, alike]): [string, string] => {
      const truthful = alike.flatMap(({ locale, likely }) => (likely === script ? locale : []));
      return [
        findLocale(truthful, `${language}-${script}`) ?? alike[0]?.locale ?? "",
        `${language}-${script}`,
      ];
    });
  });
}

function servedAsParent(locales: readonly string[]): [string, string][] {
  const children = Object.entries(childRegions).flatMap(([parent, regions]) =>
    regions.split(" ").map((region) => parent.replace(/\w+$/, region)),
  );
  const misread = children.flatMap((tag) => {
    const [parent] = parentsOf(tag, locales);
    if (!parent || !(parent in childRegions)) return [];
    const found = findLocale(locales, tag);
    const hasOwn = found?.endsWith(tag.slice(tag.lastIndexOf("-")));
    return !hasOwn && found !== parent ? { tag, parent } : [];
  });
  return [...groupBy(misread, ({ parent }) => parent)].map(([parent, tags]) => {
    const { language, script } = new Intl.Locale(parent).maximize();
    return [
      parent,
      `${language}-${script}-(${tags.map(({ tag }) => new Intl.Locale(tag).region).join("|")})`,
    ];
  });
}

/** What `preferring` takes. It is empty for most projects, which then ship none of it. */
export function servedTags(locales: readonly string[], assembled: AssembledBundles): Record<string, string> {
  return Object.fromEntries([...servedAsParent(locales), ...servedByScript(locales, assembled)]);
}

/** `tw` is Twi and `kr` is Kanuri, but a catalog of that name in Chinese or Korean means something else. */
export function checkScripts(locales: readonly string[], assembled: AssembledBundles, report: Report): void {
  for (const locale of locales) {
    if (
      new Intl.Locale(locale).maximize().script !== "Latn" ||
      inSeveralScripts.test(languageOf(locale)) ||
      locale === assembled.baseLocale
    )
      continue;
    const sample = sampleOf(locale, assembled);
    // Counting letters by script is slow, and these ranges hold none of the other scripts.
    if (sample.replace(/[ -\u03ff\u1e00-\u2bff]+/g, "").length * 20 < sample.length) continue;
    const script = writtenScript(sample);
    const [first] = assembled.bundles.flatMap(
      ({ catalogs }) => catalogs.get(locale)?.values().next().value ?? [],
    );
    if (!first || !script || script === "Latn") continue;
    const language = new Intl.DisplayNames("en", { type: "language" }).of(locale);
    const advice = `This is read as ${language} (${locale}), but is not in Latin letters. If it is another locale, say which in the config, as in "localeAliases": { "tw": "zh-TW" }.`;
    report(finding("doubtful-locale", advice, { source: first.source, offset: 0, locale }));
  }
}
