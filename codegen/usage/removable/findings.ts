/** What `check --unused` says. */
import { placeOfKey } from "../../check/place.js";
import { groupBy } from "../../common/group-by.js";
import { finding, type Report } from "../../findings/finding.js";
import type { Removable } from "./index.js";
import { notesOn } from "./removal.js";

export function reportUnused({ bundles, kept }: Removable, baseLocale: string, report: Report): void {
  // One place shows why a bundle cannot be judged, and `prune --unused` lists them all.
  const firsts = [...groupBy(kept, (one) => (one.key === undefined ? one.bundle : one)).values()];
  const doubts = firsts.flatMap(([first]) => (first && !first.isStale ? first : []));
  for (const { text, place } of notesOn(doubts, "reported"))
    report(finding("undecidable-usage", text, place));
  const advice = "No code uses this key. Remove it with 'bracework prune --unused'.";
  for (const { bundle, unused } of bundles)
    for (const message of bundle.catalogs.get(baseLocale)?.values() ?? [])
      if (unused.has(message.key)) report(finding("unused-key", advice, placeOfKey(message, baseLocale)));
}
