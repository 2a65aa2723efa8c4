/** The keys that can be removed. `prune`, `prune --unused` and `check --unused` all ask here, and so agree. */
import type { AssembledBundle, AssembledMessage } from "../../assemble/assembled.js";
import { groupBy } from "../../common/group-by.js";
import { type Entry, entriesOf } from "../../entries/entries.js";
import { faultyReferrers } from "../../entries/faulty.js";
import { KeptEntries } from "../../entries/kept.js";
import type { CodeUsage } from "../usage.js";
import { companionsOf } from "./companions.js";
import { type Catalogs, goes, type Kept, type Removal } from "./removal.js";
import { staleKeys } from "./stale.js";
import { unusedKeys } from "./unused.js";

export interface Removable {
  readonly bundles: readonly Removal[];
  /** The entries of those keys, and all the others. */
  readonly going: readonly Entry[];
  readonly staying: KeptEntries;
  readonly kept: readonly Kept[];
}

/** Returns the test for whether a message that stays refers to this one, or to one of its forms. */
function referenceTest(
  removals: readonly Removal[],
): (bundle: AssembledBundle, message: AssembledMessage) => boolean {
  const bySource = new Map<string, Set<Removal>>();
  for (const removal of removals)
    for (const { source } of removal.entries)
      bySource.set(source.path, (bySource.get(source.path) ?? new Set()).add(removal));
  return ({ referred, catalogs }, { key, formKeys = [] }) => {
    // `$t(unit, { "context": "{{size}}" })` reaches `unit_week`, though no message is called `unit`.
    const stem = key.replace(/_[^_]*$/, "");
    const hasStem = [...catalogs.values()].some((catalog) => catalog.has(stem));
    return [key, ...formKeys, ...(hasStem ? [] : [stem])].some((name) =>
      referred.get(name)?.some(({ source, by }) => {
        const owners = [...(bySource.get(source.path) ?? [])];
        return owners.length === 0 || owners.some(({ unused }) => !unused.has(by));
      }),
    );
  };
}

/**
 * A plural that only other messages make up, as `left_zero` and `left_other` make `left`, has no entry to remove.
 * It stays while one of them does, or while a message refers to it. Returns whether one was held back.
 */
function keepPlurals(
  { bundle, unused, entries }: Removal,
  baseLocale: string,
  isReferredTo: ReturnType<typeof referenceTest>,
): boolean {
  const held = [...unused].filter((key) => {
    const message = bundle.catalogs.get(baseLocale)?.get(key);
    if (!message?.sharedKeys?.length) return false;
    if (entries.some(({ owner, locale }) => owner === key && locale === baseLocale)) return false;
    const isFormKept = message.sharedKeys.some((form) => form.startsWith(`${key}_`) && !unused.has(form));
    return isFormKept || isReferredTo(bundle, message);
  });
  for (const key of held) unused.delete(key);
  return held.length > 0;
}

/** With no `code`, only stale keys go. */
export function removableKeys(catalogs: Catalogs, code: CodeUsage | undefined): Removable {
  const { raw, assembled } = catalogs;
  const { baseLocale } = assembled;
  const kept: Kept[] = [];
  const faultyAt = faultyReferrers(assembled.bundles);
  const bundles = assembled.bundles.map((bundle): Removal => {
    const usage = code?.byBundle.get(bundle.name);
    return {
      bundle,
      entries: entriesOf(bundle, raw, baseLocale),
      unused: usage ? unusedKeys(assembled, bundle, usage, faultyAt, kept) : new Set(),
      stale: staleKeys(catalogs, bundle, kept),
    };
  });
  const isReferredTo = referenceTest(bundles);
  const companions = new Map(bundles.map((removal) => [removal, companionsOf(removal, baseLocale)]));
  const all = bundles.flatMap((removal) => removal.entries.map((entry) => ({ removal, entry })));

  // A key that must stay may hold back others, so the rest are asked again until none is held back.
  for (;;) {
    const parts = groupBy(all, ({ removal, entry }) => goes(removal, entry.locale, entry.owner));
    const [going = [], rest = []] = [parts.get(true), parts.get(false)];
    const staying = new KeptEntries(rest.map(({ entry }) => entry));
    let isSettled = !bundles.map((removal) => keepPlurals(removal, baseLocale, isReferredTo)).includes(true);
    for (const { removal, entry } of going) {
      const { bundle, unused, stale } = removal;
      const { owner: key, locale, source, span } = entry;
      const message = bundle.catalogs.get(locale)?.get(key);
      const isReferred = message !== undefined && isReferredTo(bundle, message);
      const companion = companions
        .get(removal)?.(locale, key)
        .find((one) => !goes(removal, locale, one.key));
      const reason = isReferred
        ? "another message refers to it"
        : companion
          ? `it is ${companion.role} of '${companion.key}'`
          : staying.objectionTo(entry);
      const wasUnused = reason !== undefined && unused.delete(key);
      if (!reason || !(wasUnused || stale.get(locale)?.delete(key))) continue;
      isSettled = false;
      // A key of the base that a message reaches is in use like any other, and needs no note.
      if (wasUnused && (isReferred || (companion && companion.role !== "a note"))) continue;
      kept.push({ bundle, key, isStale: !wasUnused, reason, place: { source, offset: span.start } });
    }
    if (!isSettled) continue;
    // A doubt about a key does not matter if a message that stays refers to it.
    const doubts = kept.filter(({ bundle, key = "", isStale }) => {
      const message = isStale ? undefined : bundle.catalogs.get(baseLocale)?.get(key);
      return !message || !isReferredTo(bundle, message);
    });
    return { bundles, going: going.map(({ entry }) => entry), staying, kept: doubts };
  }
}
