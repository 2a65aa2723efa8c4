/** What `check --unused` says. */
import { placeOfKey } from "../../check/place.js";
import { finding, type Report } from "../../findings/finding.js";
import type { Removable } from "./index.js";
import { describeKept } from "./removal.js";

export function reportUnused({ bundles, kept }: Removable, baseLocale: string, report: Report): void {
  // One place shows why a bundle cannot be judged, and `prune --unused` lists them all.
  const shown = new Set<object>();
  for (const one of kept) {
    if (one.isStale || shown.has(one.bundle)) continue;
    if (one.key === undefined) shown.add(one.bundle);
    const place = { source: one.place.source, offset: one.place.offset, key: one.key };
    report(finding("undecidable-usage", describeKept(one, "reported"), place));
  }
  const advice = "No code uses this key. Remove it with 'bracework prune --unused'.";
  for (const { bundle, unused } of bundles)
    for (const message of bundle.catalogs.get(baseLocale)?.values() ?? [])
      if (unused.has(message.key)) report(finding("unused-key", advice, placeOfKey(message, baseLocale)));
}
