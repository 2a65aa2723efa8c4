/** Takes entries out of their files, with each object or list that they leave empty. */

import { groupBy } from "../common/group-by.js";
import { type Splice, spliced } from "../common/splice.js";
import type { Entry } from "../entries/entries.js";
import type { KeptEntries } from "../entries/kept.js";
import type { Editor } from "../readers/editor.js";
import type { Holder, Span } from "../readers/raw.js";
import { chainOf, identityOf, type Written } from "../readers/written.js";
import type { Draft } from "./draft.js";
import { openEditor } from "./editors.js";

/** By path. */
type Editors = ReadonlyMap<string, Editor>;

const extentOf = ({ source, span }: Written, editors: Editors): Span =>
  editors.get(source.path)?.extentOf?.(span) ?? span;

/** What to cut for a holder whose messages all go. It stays if it holds anything else, such as a comment. */
function emptiedSpan(holder: Holder, inside: readonly Span[], editors: Editors): Span | undefined {
  const { source, span, isEntry } = holder;
  const gone = inside.map((one): Splice => ({ ...one, text: "" }));
  const rest = spliced(source.text, gone, { start: span.keyEnd, end: span.end });
  if (isEntry || /^[\s:,{}[\]]*$/.test(rest)) return extentOf(holder, editors);
  return editors.get(source.path)?.leftoverOf?.(span, rest);
}

/** The spans to cut, by path. */
export function removalOf(
  going: readonly Written[],
  staying: KeptEntries,
  editors: Editors,
): Map<string, Span[]> {
  const spans = new Map(
    going.map((one) => [identityOf(one), { path: one.source.path, ...extentOf(one, editors) }]),
  );
  const inside = new Map<string, { holder: Holder; depth: number; members: Set<string> }>();
  for (const chain of going.map(chainOf)) {
    for (const [index, member] of chain.entries()) {
      for (const [above, holder] of chain.slice(index + 1).entries()) {
        const known = inside.get(identityOf(holder)) ?? {
          holder: holder as Holder,
          depth: chain.length - index - above,
          members: new Set<string>(),
        };
        if (member.source.path === holder.source.path) known.members.add(identityOf(member));
        inside.set(identityOf(holder), known);
      }
    }
  }
  for (const [identity, { holder, members }] of [...inside].sort(([, a], [, b]) => b.depth - a.depth)) {
    const span =
      !staying.objectionTo(holder) &&
      emptiedSpan(
        holder,
        [...members].flatMap((member) => spans.get(member) ?? []),
        editors,
      );
    if (span) spans.set(identity, { path: holder.source.path, ...span });
  }
  return groupBy([...spans.values()], ({ path }) => path);
}

export async function removeEntries(
  draft: Draft,
  going: readonly Entry[],
  staying: KeptEntries,
): Promise<void> {
  const files = new Set(going.flatMap(({ isTemplate, source }) => (isTemplate ? source : [])));
  for (const source of files) {
    await draft.open(source.path, source.text);
    draft.move(source.path, undefined);
  }
  const entries = going.filter(({ source }) => !files.has(source));
  const editors = new Map<string, Editor>();
  // Opening a file compares its whole text, so each is opened once and not for each entry.
  for (const source of new Set(entries.flatMap(chainOf).map((one) => one.source)))
    editors.set(source.path, await openEditor(draft, source));
  for (const [path, spans] of removalOf(entries, staying, editors))
    draft.splice(path, (editors.get(path) as Editor).cut(spans));
}
