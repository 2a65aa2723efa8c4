/** The keys of the base that neither search found, and that nothing may compute. */
import type { AssembledBundle, AssembledBundles } from "../../assemble/assembled.js";
import type { Place } from "../../findings/place.js";
import { isAnyText, testFor } from "../code/patterns.js";
import type { Escape, Usage } from "../usage.js";
import type { Kept } from "./removal.js";

const advice: Readonly<Record<Escape, string>> = {
  computed: "Name each key in the code, or give the key a type that lists those it can be.",
  "handed-on": "The bundle goes to code that cannot be followed. Pass single accessors, or import it there.",
  exported: "No code imports this export, so a framework or a template may read it. Import it, or remove it.",
  unresolved:
    "This import or name cannot be resolved, and may be the bundle. Install its package, or add its alias to the tsconfig's paths.",
  "other-library": "Another library may read the same resource files, and this key of its can be anything.",
  published: 'Other projects may import this package. Search them too, or mark it "private".',
};

/** The place of a reference such as `$t(status.{{name}})` that can name the key. */
function computedReferenceTest(
  all: readonly AssembledBundle[],
  bundle: AssembledBundle,
): (key: string) => Place | undefined {
  const references = all.flatMap((owner) =>
    owner.computedReferences.flatMap(({ pieces, place }) => {
      const isQualified = pieces.some((piece) => piece.includes(":"));
      const prefixes = isQualified ? [`${bundle.name}:`, `${bundle.path}:`] : owner === bundle ? [""] : [];
      return prefixes.map((prefix) => ({ prefix, test: testFor(pieces), place }));
    }),
  );
  return (key) => references.find(({ prefix, test }) => test(prefix + key))?.place;
}

/** Adds to `kept` what stays on doubt. */
export function unusedKeys(
  { bundles, baseLocale }: AssembledBundles,
  bundle: AssembledBundle,
  { uses, doubts, escapes }: Usage,
  faultyAt: (key: string) => readonly Place[],
  kept: Kept[],
): Set<string> {
  const keep = (key: string | undefined, reason: string, place: Place): void =>
    void kept.push({ bundle, key, isStale: false, reason, place });
  for (const [, { place, reason }] of [...escapes].sort(([a], [b]) => (a < b ? -1 : 1)))
    keep(undefined, advice[reason], place);
  const open = bundle.computedReferences.find(({ pieces }) => isAnyText(pieces));
  if (open)
    keep(undefined, "This message picks a key at run time. Pass the text as an argument.", open.place);
  const unused = new Set<string>();
  if (open || escapes.size > 0) return unused;

  const computedAt = computedReferenceTest(bundles, bundle);
  for (const key of bundle.catalogs.get(baseLocale)?.keys() ?? []) {
    if (uses.has(key)) continue;
    const found = doubts.get(key) ?? [];
    const doubt = found.find(({ isLikely }) => isLikely) ?? found[0];
    const computed = doubt ? undefined : computedAt(key);
    const [faulty] = faultyAt(key);
    if (doubt) keep(key, "it may be used here", doubt.place);
    else if (computed) keep(key, "this message may pick it at run time", computed);
    else if (faulty) keep(key, "this translation has a fault, and may refer to it", faulty);
    else unused.add(key);
  }
  return unused;
}
