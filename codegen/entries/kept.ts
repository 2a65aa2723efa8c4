/** Whether an entry can leave its file with no harm to the others. */
import { groupBy } from "../common/group-by.js";
import type { Holder } from "../readers/raw.js";
import { chainOf, identityOf, spellsKey, type Written } from "./entries.js";

/** The entries that a removal keeps, which may hold back another. */
export class KeptEntries {
  private readonly starts: Map<string, number[]>;
  /** For each list, its last index that stays. */
  private readonly lastItems = new Map<string, number>();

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
    const starts = this.starts.get(source.path) ?? [];
    let low = 0;
    for (let high = starts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) < span.start) low = middle + 1;
      else high = middle;
    }
    if ((starts[low] ?? Infinity) < span.end) return "its entry also writes a message that stays";
    if (isItem(written) && (this.lastItems.get(identityOf(written.holder)) ?? 0) > span.start)
      return "the later items of its list would change their keys";
    const anchors = /\.ya?ml$/i.test(source.path)
      ? source.text.slice(span.start, span.end).matchAll(/(?<=^|\s)&([\w-]+)/g)
      : [];
    return [...anchors].some(([, name]) => source.text.includes(`*${name}`))
      ? "an alias refers to it"
      : undefined;
  }
}

const isItem = (written: Written): written is Written & { holder: Holder } =>
  written.holder !== undefined && !spellsKey(written);
