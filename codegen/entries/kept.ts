/** Whether an entry can leave its file with no harm to the others. */
import { groupBy } from "../common/group-by.js";
import type { SourceText } from "../findings/place.js";
import { fileFormatOf } from "../readers/file-formats.js";
import type { Holder, Span } from "../readers/raw.js";
import { chainOf, identityOf, spellsKey, type Written } from "../readers/written.js";

/** Whether any of the ascending offsets lies in the span. */
function hasAnyIn(offsets: readonly number[], { start, end }: Span): boolean {
  let low = 0;
  for (let high = offsets.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] as number) < start) low = middle + 1;
    else high = middle;
  }
  return (offsets[low] ?? Infinity) < end;
}

/** The offsets of the anchors that an alias refers to. */
function usedAnchorsIn({ path, text }: SourceText): number[] {
  const { aliases } = fileFormatOf(path) ?? {};
  if (!aliases) return [];
  const used = new Set([...text.matchAll(aliases.alias)].map(([, name]) => name));
  return [...text.matchAll(aliases.anchor)].flatMap(({ 1: name, index }) => (used.has(name) ? index : []));
}

/** The entries that a removal keeps, which may hold back another. */
export class KeptEntries {
  private readonly starts: Map<string, number[]>;
  /** For each list, its last index that stays. */
  private readonly lastItems = new Map<string, number>();
  private readonly anchors = new Map<string, number[]>();

  constructor(entries: readonly Written[]) {
    const byPath = [...groupBy(entries, ({ source }) => source.path)];
    this.starts = new Map(
      byPath.map(([path, own]) => [path, own.map(({ span }) => span.start).sort((a, b) => a - b)]),
    );
    for (const item of entries.flatMap(chainOf).filter(isItem)) {
      const list = identityOf(item.holder);
      this.lastItems.set(list, Math.max(this.lastItems.get(list) ?? 0, item.span.start));
    }
  }

  /** Why the entry cannot be removed, if it cannot. */
  objectionTo(written: Written): string | undefined {
    const { source, span } = written;
    if (hasAnyIn(this.starts.get(source.path) ?? [], span))
      return "its entry also writes a message that stays";
    if (isItem(written) && (this.lastItems.get(identityOf(written.holder)) ?? 0) > span.start)
      return "the later items of its list would change their keys";
    const anchors = this.anchors.get(source.path) ?? usedAnchorsIn(source);
    this.anchors.set(source.path, anchors);
    return hasAnyIn(anchors, span) ? "an alias refers to it" : undefined;
  }
}

const isItem = (written: Written): written is Written & { holder: Holder } =>
  written.holder !== undefined && !spellsKey(written);
