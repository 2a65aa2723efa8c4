/** Moves entries of a nested file to the object that their new keys belong in. */

import { chainOf, identityOf, spellsKey, type Written } from "../../entries/entries.js";
import { KeptEntries } from "../../entries/kept.js";
import { RefusedEdit } from "../../findings/errors.js";
import type { Holder } from "../../readers/raw.js";
import type { Draft } from "../draft.js";
import { removalOf } from "../removal.js";
import { cuts, isBracketed, nextToken } from "../text/cut.js";
import type { KeyWriter } from "../text/key-writer.js";
import { spellingOf } from "../text/spelling.js";
import { lineEndOf, lineStartOf, type Splice, spliced } from "../text/splice.js";

export interface Move {
  readonly written: Written;
  readonly key: string;
}

const isWithin = (inner: Written, outer: Written): boolean =>
  chainOf(inner).some((one) => identityOf(one) === identityOf(outer));

/** The deepest object of the catalog that `key` belongs in. With none, it belongs at the top. */
export function holderFor({ written, key }: Move, catalog: readonly Written[]): Holder | undefined {
  const members = catalog
    .filter((one) => key.startsWith(one.key.slice(0, one.key.indexOf(".") + 1)))
    .flatMap(chainOf);
  return members
    .flatMap((member) => (member.holder && !member.holder.isEntry && spellsKey(member) ? member.holder : []))
    .filter((holder) => key.startsWith(`${holder.key}.`) && !isWithin(holder, written))
    .reduce<Holder | undefined>(
      (best, one) => (one.key.length > (best?.key.length ?? -1) ? one : best),
      undefined,
    );
}

const columnOf = ({ source, span }: Written): string =>
  source.text.slice(lineStartOf(source.text, span.start), span.start);

/** What stands before an entry on its line, as space. A dash of YAML counts as space. */
const indentOf = (written: Written): string =>
  (/^[\s-]*/.exec(columnOf(written))?.[0] ?? "").replaceAll("-", " ");

/** The objects that `key` still lacks in `holder`. There are none if that would write a name twice, or an empty one. */
function lackingFor(key: string, holder: Holder | undefined, siblings: readonly Written[]): string[] {
  const prefix = holder ? `${holder.key}.` : "";
  const steps = key.slice(prefix.length).split(".");
  // What is no message, such as an empty object, has a name too.
  const unread = spliced(
    siblings[0]?.source.text ?? "",
    siblings.map(({ span }) => ({ ...span, text: " " })),
    holder?.span,
  );
  const isTaken =
    siblings.some((one) => one.key === prefix + steps[0]) ||
    [...unread.matchAll(/(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'{,:]+))\s*:/g)].some(
      ([, double, single, bare]) => (double ?? single ?? bare) === steps[0],
    );
  return isTaken || steps.includes("") ? [] : steps.slice(0, -1);
}

/** The moved entries, inside the objects that their keys still lack, to stand at `sibling`'s indent. */
function textOf(
  moves: readonly Move[],
  sibling: Written,
  holder: Holder | undefined,
  lacking: readonly string[],
  writer: KeyWriter,
  draft: Draft,
): string {
  const { path, text } = sibling.source;
  const hasBraces = isBracketed(text, sibling.span);
  const isInline = !/^[\s-]*$/.test(columnOf(sibling));
  const unit = /^[ \t]+(?=\S)/m.exec(text.slice(chainOf(sibling).at(-1)?.span.start ?? 0))?.[0] ?? "  ";
  const step = hasBraces || !isInline ? (chainOf(sibling).map(indentOf).findLast(Boolean) ?? unit) : unit;
  const breakTo = (depth: number): string => (isInline ? " " : `\n${indentOf(sibling)}${step.repeat(depth)}`);
  const from = holder ? holder.key.length + 1 : 0;
  const entries = moves.map(({ written, key }) => {
    const value = spliced(text, draft.splicesOf(path), { start: written.span.keyEnd, end: written.span.end });
    const own = key.slice(from + lacking.join(".").length + Number(lacking.length > 0));
    const indented = isInline
      ? value
      : value.replace(new RegExp(`\n${indentOf(written)}(?=.)`, "g"), () => breakTo(lacking.length));
    return (
      writer.fresh(own, written.span) +
      (value ? indented : `: ${text.slice(written.span.start, written.span.end)}`)
    );
  });
  return lacking.reduceRight(
    (inner, name, depth) =>
      `${writer.fresh(name, sibling.span)}:${hasBraces ? " {" : ""}${breakTo(depth + 1)}${inner}${hasBraces ? `${breakTo(depth)}}` : ""}`,
    entries.join((hasBraces ? "," : "") + breakTo(lacking.length)),
  );
}

function insertionAfter(sibling: Written, added: string, removed: readonly Splice[]): Splice[] {
  const {
    source: { text },
    span,
  } = sibling;
  const at = (offset: number, inserted: string): Splice => ({ start: offset, end: offset, text: inserted });
  const lineEnd = lineEndOf(text, span.end);
  const onNextLine = (line: string): Splice =>
    lineEnd < text.length ? at(lineEnd + 1, `${line}\n`) : at(lineEnd, `\n${line}`);
  if (!isBracketed(text, span)) return [onNextLine(indentOf(sibling) + added)];
  if (!/^\s*,?\s*((\/\/|#).*|\/\*.*\*\/\s*)?$/.test(text.slice(span.end, lineEnd)))
    return [at(span.end, `, ${added}`)];
  const next = nextToken(text, span.end);
  const hasComma = text[next] === "," && !removed.some(({ start, end }) => start <= next && next < end);
  return hasComma
    ? [onNextLine(`${indentOf(sibling)}${added},`)]
    : [at(span.end, ","), onNextLine(indentOf(sibling) + added)];
}

/**
 * `moves` are of one catalog in one file, and go to one object: to its end, or in the place of an object that they
 * leave empty there. Comments stay where they are.
 */
export function moveEntries(
  draft: Draft,
  moves: readonly Move[],
  catalog: readonly Written[],
  writer: KeyWriter,
): void {
  const [first] = moves as [Move];
  const { path, text } = first.written.source;
  const holder = holderFor(first, catalog);
  const siblings = catalog
    .flatMap(chainOf)
    .filter(
      (one) =>
        one.source.path === path &&
        spellsKey(one) &&
        (one.holder && identityOf(one.holder)) === (holder && identityOf(holder)),
    )
    .sort((a, b) => a.span.end - b.span.end);
  if (
    !spellingOf(path).hasCommas ||
    siblings.length === 0 ||
    text[first.written.span.start] !== text[first.written.span.keyStart]
  )
    throw new RefusedEdit(
      path,
      `'${first.written.key}' cannot move out of '${first.written.holder?.key}' there. Move it by hand.`,
    );

  const staying = catalog.filter((entry) => !moves.some(({ written }) => isWithin(entry, written)));
  const spans =
    removalOf(
      moves.map(({ written }) => written),
      new KeptEntries([...staying, ...(holder ? [holder] : [])]),
    ).get(path) ?? [];
  const isCut = ({ span }: Written): boolean => spans.some(({ start }) => start === span.start);
  const emptied = siblings.findLast((one) =>
    spans.some(({ start, end }) => start === one.span.start && end === one.span.end),
  );
  const sibling = emptied ? undefined : siblings.findLast((one) => !isCut(one));
  const last = emptied ?? sibling ?? (siblings.at(-1) as Written);
  const added = textOf(moves, last, holder, lackingFor(first.key, holder, siblings), writer, draft);
  const others = spans.filter(({ start }) => sibling || start < last.span.start || start >= last.span.end);
  const removed = cuts(text, others, true);
  draft.splice(path, [
    ...removed,
    ...(sibling ? insertionAfter(sibling, added, removed) : [{ ...last.span, text: added }]),
  ]);
}
