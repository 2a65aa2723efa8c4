/** What the search finds. */
import type { ts } from "ts-morph";
import type { Place, SourceText } from "../findings/place.js";

/** A file of the user's, or the code in a component. */
export interface CodeFile {
  readonly syntax: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  readonly source: SourceText;
  /** From a position in `syntax` to its offset in `source`. */
  offsetOf(position: number): number;
  /** Whether the code there was guessed at, in markup that could not be parsed. */
  isGuess(position: number): boolean;
  /** The quote of the attribute that the code there stands in, if it does. */
  quoteAround(position: number): string | undefined;
}

/** A node, with its file. */
export interface Site {
  readonly file: CodeFile;
  readonly node: ts.Node;
}

export interface Use extends Site {
  /**
   * `spelled`: the node is the name or the key itself, as its symbol shows. `relayed`: it is a name that the user's own
   * code gave. `reached`: a bundle gets there, and the node's value can be the key.
   */
  readonly how: "spelled" | "relayed" | "reached";
}

/** A place that the search does not understand, and that may use a key. */
export interface Doubt {
  readonly place: Place;
  /** It has the shape of a use, such as a member's name or a call's first argument, and is no mere word in a text. */
  readonly isLikely: boolean;
}

/** Why any key of a bundle may be used at a place. */
export type Escape = "computed" | "handed-on" | "exported" | "published" | "unresolved" | "other-library";

/** What code does with one bundle. */
export interface Usage {
  /** Each key of the base, by the name of its accessor. */
  readonly keys: ReadonlyMap<string, string>;
  /** The name of each key's accessor. */
  readonly names: ReadonlyMap<string, string>;
  /** The keys of each list's items, by the list's own key. */
  readonly lists: ReadonlyMap<string, readonly string[]>;
  /** By key. A list is there too, under its own key and a dot. */
  readonly uses: Map<string, Use[]>;
  /** By key. */
  readonly doubts: Map<string, Doubt[]>;
  /** By path, one place where any key may be used. */
  readonly escapes: Map<string, { readonly place: Place; readonly reason: Escape }>;
  /** The barrels and objects that have the bundle's accessors among other members. */
  readonly merges: Site[];
}

export interface CodeUsage {
  readonly byBundle: ReadonlyMap<string, Usage>;
  /** The folders that were searched. */
  readonly roots: readonly string[];
  /** Whether any code imports a generated module, or a package offers one. */
  readonly importsOutput: boolean;
  /** Whether the output folder lies in the searched ones. */
  readonly holdsOutput: boolean;
  /** For each file of a catalog that code outside the catalogs imports, by its real path, the first such import. */
  readonly importers: ReadonlyMap<string, Place>;
}

export const placeOf = ({ file, node }: Site): Place => ({
  source: file.source,
  offset: file.offsetOf(node.getStart(file.syntax)),
});

export function noteEscape(usage: Usage, place: Place, reason: Escape): void {
  const known = usage.escapes.get(place.source.path);
  // A computed key says most about what to change.
  const isBetter =
    !known || (known.reason === reason ? place.offset < known.place.offset : reason === "computed");
  if (isBetter) usage.escapes.set(place.source.path, { place, reason });
}

/** A common word may stand in thousands of texts, of which a note shows one. */
const mostDoubts = 100;

export function noteDoubt({ doubts }: Usage, key: string, place: Place, isLikely: boolean): void {
  const known = doubts.get(key) ?? [];
  if (known.length === 0 || (isLikely && known.length < mostDoubts)) known.push({ place, isLikely });
  doubts.set(key, known);
}

export function noteUse(usage: Usage, key: string, use: Use): void {
  if (use.file.isGuess(use.node.getStart(use.file.syntax)))
    return void noteDoubt(usage, key, placeOf(use), true);
  const uses = usage.uses.get(key) ?? [];
  uses.push(use);
  usage.uses.set(key, uses);
}
