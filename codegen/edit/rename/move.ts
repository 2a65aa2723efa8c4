/** Moves entries of a nested file to the object that their new keys belong in. */

import { spliced } from "../../common/splice.js";
import { KeptEntries } from "../../entries/kept.js";
import { RefusedEdit } from "../../findings/errors.js";
import type { Editor } from "../../readers/editor.js";
import type { Holder } from "../../readers/raw.js";
import { chainOf, holderFor, identityOf, membersIn, spellsKey, type Written } from "../../readers/written.js";
import type { Draft } from "../draft.js";
import { removalOf } from "../removal.js";

export interface Move {
  readonly written: Written;
  readonly key: string;
}

const isWithin = (inner: Written, outer: Written): boolean =>
  chainOf(inner).some((one) => identityOf(one) === identityOf(outer));

/** The deepest object of the catalog that the entry can go to. With none, it belongs at the top. */
export const destinationOf = ({ written, key }: Move, catalog: readonly Written[]): Holder | undefined =>
  holderFor(
    key,
    membersIn(catalog),
    (member) =>
      !!member.holder && !member.holder.isEntry && spellsKey(member) && !isWithin(member.holder, written),
  );

/** `moves` are of one catalog in one file, and go to one object. Comments stay where they are. */
export function moveEntries(
  draft: Draft,
  moves: readonly Move[],
  catalog: readonly Written[],
  editor: Editor,
): void {
  const [first] = moves as [Move];
  const { path, text } = first.written.source;
  const holder = destinationOf(first, catalog);
  const staying = catalog.filter((entry) => !moves.some(({ written }) => isWithin(entry, written)));
  const gone = removalOf(
    moves.map(({ written }) => written),
    new KeptEntries([...staying, ...(holder ? [holder] : [])]),
    new Map([[path, editor]]),
  );
  const moved = moves.map(({ written, key }) => ({
    written,
    key,
    tail: spliced(text, draft.splicesOf(path), { start: written.span.keyEnd, end: written.span.end }),
  }));
  const splices = editor.move?.(moved, holder, gone.get(path) ?? []);
  if (!splices)
    throw new RefusedEdit(
      path,
      `'${first.written.key}' cannot move out of '${first.written.holder?.key}' there. Move it by hand.`,
    );
  draft.splice(path, splices);
}
