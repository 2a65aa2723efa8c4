/** What goes from a bundle, and what stays though it seemed to go. */

import type { AssembledBundle, AssembledBundles } from "../../assemble/assembled.js";
import { groupBy } from "../../common/group-by.js";
import type { ResourceFile } from "../../discover/resource-file.js";
import type { Entry } from "../../entries/entries.js";
import type { Place } from "../../findings/place.js";
import { quoted } from "../../findings/suggest.js";
import type { RawFile } from "../../readers/raw.js";

/** What was read. */
export interface Catalogs {
  readonly files: readonly ResourceFile[];
  readonly raw: readonly RawFile[];
  readonly assembled: AssembledBundles;
}

/** The keys that go from one bundle. */
export interface Removal {
  readonly bundle: AssembledBundle;
  readonly entries: readonly Entry[];
  /** From every locale. */
  readonly unused: Set<string>;
  /** By locale. */
  readonly stale: ReadonlyMap<string, Set<string>>;
}

export const goes = ({ unused, stale }: Removal, locale: string, key: string): boolean =>
  unused.has(key) || stale.get(locale)?.has(key) === true;

/** A key that stays on doubt, or because its entry cannot go. */
export interface Kept {
  readonly bundle: AssembledBundle;
  /** With no key, the whole bundle stays. */
  readonly key: string | undefined;
  /** The base lacks it. */
  readonly isStale: boolean;
  /** For one key, what follows "since". For a bundle, a sentence of advice. */
  readonly reason: string;
  readonly place: Place;
}

/** Past this many, the bundles that one place keeps are counted and not named. */
const mostNamed = 3;

/** The bundles that one place keeps share a note. `outcome` is what is done with an unused key. */
export function notesOn(
  kept: readonly Kept[],
  outcome: "removed" | "reported",
): { text: string; place: Place }[] {
  const identityOf = (one: Kept): Kept | string =>
    one.key === undefined ? `${one.place.offset} ${one.place.source.path} ${one.reason}` : one;
  return [...groupBy(kept, identityOf).values()].map((same) => {
    const { key, reason, place } = same[0] as Kept;
    const names =
      same.length > mostNamed ? `${same.length} bundles` : quoted(same.map(({ bundle }) => bundle.name));
    const text =
      key === undefined
        ? `Any key of ${names} may be used here, so none is ${outcome} as unused. ${reason}`
        : `'${key}' stays, since ${reason}.`;
    return { text, place: { source: place.source, offset: place.offset, key } };
  });
}
