import type MagicString from "magic-string";
import type { SourceMap } from "magic-string";

export type Edited = { readonly code: string; readonly map: SourceMap } | undefined;

/** What a hook returns for its edits. */
export const resultOf = (edited: MagicString | undefined): Edited =>
  edited?.hasChanged()
    ? { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }) }
    : undefined;
