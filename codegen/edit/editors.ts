/** Finds the editor of a file, through the descriptor of its file format. */
import { RefusedEdit } from "../findings/errors.js";
import type { SourceText } from "../findings/place.js";
import type { Editor } from "../readers/editor.js";
import { writtenFormatOf } from "../readers/file-formats.js";
import type { Written } from "../readers/written.js";
import type { Draft } from "./draft.js";

/** Opens the file in the draft. `catalog` shows its style, and is needed to write keys and to insert entries. */
export async function openEditor(
  draft: Draft,
  source: SourceText,
  catalog: readonly Written[] = [],
): Promise<Editor> {
  const format = writtenFormatOf(source.path);
  if (!format?.loadEditor)
    throw new RefusedEdit(
      source.path,
      `Bracework does not edit ${format?.name ?? "such"} files. Make this edit by hand.`,
    );
  const { canHold } = await draft.open(source.path, source.text);
  const { edit } = await format.loadEditor();
  return edit({ source, catalog, canHold });
}
