/** The entries of a file, and the objects that hold them. */
import { groupBy } from "../common/group-by.js";
import type { Holder } from "./raw.js";

/** Something that a file spells: an entry, or what holds entries. */
export type Written = Pick<Holder, "key" | "source" | "span" | "holder">;

/** It, then what holds it, and so on outwards. */
export const chainOf = (written: Written): Written[] => [
  written,
  ...(written.holder ? chainOf(written.holder) : []),
];

export const identityOf = ({ source, span }: Written): string => `${span.start} ${span.end} ${source.path}`;

export const spellsKey = ({ span }: Written): boolean => span.keyStart < span.keyEnd;

/** Entries and holders, by the key of what holds them. Those at the top are under `undefined`. */
export type Members = ReadonlyMap<string | undefined, readonly Written[]>;

export const membersIn = (catalog: readonly Written[]): Members =>
  groupBy([...new Set(catalog.flatMap(chainOf))], ({ holder }) => holder?.key);

/** The deepest holder that `key` belongs in, of those with a member that `accepts` takes. */
export function holderFor(
  key: string,
  members: Members,
  accepts: (member: Written) => boolean = () => true,
): Holder | undefined {
  for (const { index } of [...key.matchAll(/\./g)].reverse()) {
    const member = members.get(key.slice(0, index))?.find(accepts);
    if (member) return member.holder;
  }
  return undefined;
}
