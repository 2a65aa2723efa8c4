/** The keys that a translation has and the base has not. */
import type { AssembledBundle } from "../../assemble/assembled.js";
import { shortPath } from "../../findings/describe.js";
import { type Place, positionOf } from "../../findings/place.js";
import type { Catalogs, Kept } from "./removal.js";

/** Where the base may have messages that were not read. */
function omissionsOf({ files, raw, assembled: { baseLocale } }: Catalogs, bundle: AssembledBundle): Place[] {
  const read = new Map(raw.map((one) => [one.file.path, one]));
  const base = bundle.catalogs.get(baseLocale);
  return files
    .filter(({ bundle: name, locale = baseLocale }) => name === bundle.name && locale === baseLocale)
    .flatMap(({ path }) => read.get(path)?.omissions ?? { source: { path, text: "" }, offset: 0 })
    .filter(({ key }: Place) => key === undefined || !base?.has(key));
}

/** By locale. Adds to `kept` those that the base may have after all. */
export function staleKeys(
  catalogs: Catalogs,
  bundle: AssembledBundle,
  kept: Kept[],
): Map<string, Set<string>> {
  const base = bundle.catalogs.get(catalogs.assembled.baseLocale);
  const omissions = omissionsOf(catalogs, bundle);
  const stale = new Map<string, Set<string>>();
  for (const [locale, catalog] of bundle.catalogs) {
    const own = new Set<string>();
    stale.set(locale, own);
    for (const { key, source, keyOffset: offset } of catalog.values()) {
      if (base?.has(key)) continue;
      const omission = omissions.find((one) => one.key === undefined || `${key}.`.startsWith(`${one.key}.`));
      if (!omission) {
        own.add(key);
        continue;
      }
      const where = `${shortPath(omission.source.path)}:${positionOf(omission.source, omission.offset).line}`;
      const reason = `the base may have it in what is not read, at ${where}`;
      kept.push({ bundle, key, isStale: true, reason, place: { source, offset } });
    }
  }
  return stale;
}
