/** All that Bracework knows about one file format. */
import type { EditedFile, Editor } from "./editor.js";
import type { Reader } from "./reader.js";

/** Every run loads every descriptor, so a descriptor imports its reader and its editor only on demand. */
export interface FileFormat {
  /** The name that people know it by. */
  readonly name: string;
  /** Lower case, with dots. */
  readonly extensions: readonly string[];
  readonly load: () => Promise<{ read: Reader }>;
  /** The editor spells keys, cuts entries and inserts them. Edits refuse a file format that has none. */
  readonly loadEditor?: () => Promise<{ edit: (file: EditedFile) => Editor }>;
  /** The extensions of files that are written the same way, but are read only when another file imports them. */
  readonly importedExtensions?: readonly string[];
  /** How one entry names its value and another repeats it. Each pattern is global and captures the name. */
  readonly aliases?: { readonly anchor: RegExp; readonly alias: RegExp };
  /** How a text writes its plural's branch for a category or a number, if not as ICU does. */
  readonly pluralBranch?: (key: string) => string;
  /** How it writes a plural's form apart from the others, if not as a key. */
  readonly pluralForm?: (category: string) => string;
  /** The whole file is one message. */
  readonly isTemplate?: boolean;
  /** Its specification prescribes Latin-1 for every language. */
  readonly isLatin1?: boolean;
  /** It is code, which may import other files. */
  readonly isModule?: boolean;
  /** It is plain nested data, which any library may use with a syntax of its own. */
  readonly isPlainData?: boolean;
  /** It holds the source texts beside the translations. */
  readonly holdsSources?: boolean;
  /** Its files commonly have no locale in their paths. */
  readonly needsNoLocale?: boolean;
  /** Its own tools decide the syntax, so `init` names none in the config. */
  readonly hasOwnSyntax?: boolean;
  /** Release 0.1 passed it over, so it gives way to the file formats that were read then. */
  readonly givesWay?: boolean;
}
