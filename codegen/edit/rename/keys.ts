/** Gives entries their new keys: in place where that can be, and else in another object or another file. */
import { extname, join, posix, relative } from "node:path";
import { groupBy } from "../../common/group-by.js";
import { withSlashes } from "../../common/slashes.js";
import type { Entry } from "../../entries/entries.js";
import { RefusedEdit, UsageError } from "../../findings/errors.js";
import type { Editor } from "../../readers/editor.js";
import { chainOf, identityOf, spellsKey } from "../../readers/written.js";
import type { Draft } from "../draft.js";
import { openEditor } from "../editors.js";
import { destinationOf, type Move, moveEntries } from "./move.js";
import type { Renaming } from "./renaming.js";

/** A template's key is its path without the locale, which may be a folder or a part of the name. */
function pathOfTemplate({ source: { path }, key }: Entry, newKey: string, root: string): string {
  const extension = posix.extname(key);
  if (posix.extname(newKey) !== extension)
    throw new UsageError(
      `Nothing was changed: the key of a template ends in its extension. Write '${newKey}${extension}'.`,
    );
  const [oldStem, newStem] = [key, newKey].map((one) => one.slice(0, -extension.length)) as [string, string];
  if (newStem.split("/").some((step) => /^\.|^$|\\/.test(step)))
    throw new UsageError(`Nothing was changed: '${newKey}' cannot be the name of a file.`);
  let rest = withSlashes(relative(root, path)).slice(0, -extension.length);
  const [oldSteps, newSteps] = rest.includes(oldStem)
    ? [[oldStem], [newStem]]
    : [oldStem.split("/"), newStem.split("/")];
  let renamed = extname(path);
  for (const step of oldSteps.toReversed()) {
    const wanted = newSteps.pop();
    const at =
      [...rest.matchAll(/(?<![^/])/g)].findLast(({ index }) => rest.startsWith(step, index))?.index ??
      rest.lastIndexOf(step);
    if (wanted === undefined || (at < 0 && wanted !== step))
      throw new RefusedEdit(path, "Its path has no place for the new key. Move it by hand.");
    if (at >= 0) [rest, renamed] = [rest.slice(0, at), wanted + rest.slice(at + step.length) + renamed];
  }
  return join(root, rest, ...newSteps, renamed);
}

/** What the entry must spell to have its new key, or `undefined` if it must move for that. */
function spellingFor(move: Move, spelled: string, catalog: readonly Entry[]): string | undefined {
  const { written, key } = move;
  const { holder, source } = written;
  if (holder?.isEntry) return key.startsWith(`${holder.key}.`) ? key.slice(holder.key.length + 1) : undefined;
  if (holder || catalog.some((entry) => entry.holder)) {
    const wanted = destinationOf(move, catalog);
    if (wanted?.key !== holder?.key) return undefined;
    if (holder) return key.slice(holder.key.length + 1);
  }
  if (spelled.normalize() === written.key.normalize()) return key;
  // ARB's metadata and Xcode's forms add to the key, and a kind of resource or an XLIFF file may be part of it.
  const added = /^[@/]?/.exec(spelled.startsWith(written.key) ? "" : spelled)?.[0] ?? "";
  if (spelled.startsWith(written.key, added.length))
    return added + key + spelled.slice(added.length + written.key.length);
  if (!written.key.endsWith(spelled))
    throw new RefusedEdit(
      source.path,
      `It spells '${written.key}' in a way that cannot be rewritten. Rename it by hand.`,
    );
  const prefix = written.key.slice(0, -spelled.length);
  return key.startsWith(prefix) ? key.slice(prefix.length) : key;
}

/** `root` is the folder of the resource files. */
export async function renameEntries(
  draft: Draft,
  { from, to, keys, entries }: Renaming,
  root: string,
): Promise<void> {
  const done = new Set<string>();
  for (const catalog of groupBy(entries, (entry) => entry.catalog).values()) {
    const moves: [Move, Editor][] = [];
    for (const entry of catalog.filter(({ owner }) => keys.has(owner))) {
      // An object of forms, or a list, has the key for all that is in it.
      const written = chainOf(entry).findLast(({ key }) => key === from || key === entry.owner) ?? entry;
      const move = { written, key: to + written.key.slice(from.length) };
      const { source, span } = written;
      if (done.has(identityOf(written))) continue;
      done.add(identityOf(written));
      const editor = await openEditor(draft, source, catalog);
      if (entry.isTemplate) {
        draft.move(source.path, pathOfTemplate(entry, to, root));
        continue;
      }
      if (!spellsKey(written))
        throw new UsageError(
          `Nothing was changed: '${written.key}' is an item of a list, and has no name of its own. Rename '${written.holder?.key}'.`,
        );
      const spelling = spellingFor(move, editor.readKey(span), catalog);
      if (spelling === undefined) moves.push([move, editor]);
      else draft.splice(source.path, [editor.writeKey(span, spelling)]);
    }
    for (const own of groupBy(moves, ([{ written }]) => written.source.path).values())
      moveEntries(
        draft,
        own.map(([move]) => move),
        catalog,
        own[0]?.[1] as Editor,
      );
  }
}
