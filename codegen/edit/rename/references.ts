/** Follows a rename in the messages that refer to the key. */
import { posix } from "node:path";
import type { Mention } from "../../assemble/assembled.js";
import { RefusedEdit } from "../../findings/errors.js";
import { offsetIn } from "../../findings/place.js";
import type { Draft } from "../draft.js";
import { openEditor } from "../editors.js";
import type { Renaming } from "./renaming.js";

/** A partial's name leaves out its extension, and may leave out its folder and a `_`. */
function partialName(written: string, key: string, newKey: string): string {
  const at = key.lastIndexOf(posix.basename(written));
  const [unsaid, ending] = [
    key.slice(0, Math.max(key.lastIndexOf(written), 0)),
    key.slice(at + posix.basename(written).length),
  ];
  const stem = newKey.endsWith(ending) ? newKey.slice(0, newKey.length - ending.length) : newKey;
  return stem.startsWith(unsaid) ? stem.slice(unsaid.length) : stem;
}

function newNameFor({ name: { text }, form }: Mention, key: string, newKey: string): string {
  if (form === "partial") return partialName(text, key, newKey);
  // The options of `$t()` may give the rest of the key: a context, or `_ordinal`.
  const unsaid = key.slice(text.length);
  return unsaid && newKey.endsWith(unsaid) ? newKey.slice(0, -unsaid.length) : newKey;
}

export async function renameReferences(
  draft: Draft,
  { bundle, from, to, keys, entries }: Renaming,
): Promise<void> {
  const named = new Set([
    ...keys.keys(),
    ...entries.flatMap(({ key, owner }) => (keys.has(owner) ? key : [])),
  ]);
  for (const [key, mentions] of bundle.referred) {
    // A context that has no message of its own falls back on the key.
    for (const mention of mentions.filter(
      ({ name, form }) => named.has(key) || (!form && name.text === from),
    )) {
      const { source, piece, name, form } = mention;
      // The config follows the rename, and the templates keep their name for the partial.
      if (form === "alias") continue;
      const editor = await openEditor(draft, source);
      const near = offsetIn(source, piece, Math.max(piece.text.indexOf(name.text, name.offset), 0));
      const spell = (text: string): string =>
        form === "partial" || /^[\w./ -]*$/.test(text) ? text : editor.escape(text, '"');
      const [written] = [name.text, spell(name.text)].filter((one) => source.text.startsWith(one, near));
      if (written === undefined)
        throw new RefusedEdit(
          source.path,
          `The reference to '${key}' in '${mention.by}' cannot be rewritten. Write it with no escapes.`,
        );
      const text = spell(newNameFor(mention, key, to + key.slice(from.length)));
      draft.splice(source.path, [{ start: near, end: near + written.length, text }]);
    }
  }
}
