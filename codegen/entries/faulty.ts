/** The references of a translation that does not parse are unknown, so its text is searched for them. */

import type { AssembledBundle } from "../assemble/assembled.js";
import type { Place } from "../findings/place.js";

/** A reference has a mark before its key, as in `$t(key)`, `@:key`, `{ key }` and `@string/key`. */
const afterMark = /[(:{"'/]\s*$/;

function spells(text: string, key: string): boolean {
  for (let at = text.indexOf(key); key && at >= 0; at = text.indexOf(key, at + 1)) {
    const isWhole = !/[\p{L}\p{N}_]/u.test(text.charAt(at + key.length));
    if (isWhole && afterMark.test(text.slice(Math.max(at - 20, 0), at))) return true;
  }
  return false;
}

/** Returns the search for the faulty translations that may refer to a key. */
export function faultyReferrers(bundles: readonly AssembledBundle[]): (key: string) => Place[] {
  const faulty: { text: string; place: Place }[] = [];
  for (const { catalogs } of bundles)
    for (const catalog of catalogs.values())
      for (const { tree, text, source, textOffset } of catalog.values())
        if (!tree) faulty.push({ text, place: { source, offset: textOffset } });
  return (key) => faulty.flatMap(({ text, place }) => (spells(text, key) ? place : []));
}
