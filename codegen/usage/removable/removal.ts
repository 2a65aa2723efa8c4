/** What goes from a bundle, and what stays though it seemed to go. */

import type { AssembledBundle, AssembledBundles } from "../../assemble/assembled.js";
import type { ResourceFile } from "../../discover/resource-file.js";
import type { Entry } from "../../entries/entries.js";
import type { Place } from "../../findings/place.js";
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

/** `outcome` is what is done with an unused key: `removed` or `reported`. */
export const describeKept = ({ bundle, key, reason }: Kept, outcome: string): string =>
  key === undefined
    ? `Any key of '${bundle.name}' may be used here, so none is ${outcome} as unused. ${reason}`
    : `'${key}' stays, since ${reason}.`;
