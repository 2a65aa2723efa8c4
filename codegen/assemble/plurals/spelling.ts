/** How a message's own file writes a plural form, for advice that can be followed as it stands. */
import type { SourceText } from "../../findings/place.js";
import { fileFormatOf } from "../../readers/file-formats.js";

interface Written {
  readonly key: string;
  readonly source: SourceText;
  readonly formKeys?: readonly string[] | undefined;
  readonly sharedKeys?: readonly string[] | undefined;
}

/** The form of a plural whose forms are written apart, and not as branches inside one text. */
export function spellForm({ key, source, formKeys, sharedKeys }: Written, name: string): string {
  if (sharedKeys) return `'${key}_${name}'`;
  if (formKeys) return `'${name}' under '${key}'`;
  const own = fileFormatOf(source.path)?.pluralForm?.(name);
  return own ? `'${own}'` : `the variant '${name}'`;
}
