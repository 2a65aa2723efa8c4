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

export interface Use {
  readonly file: CodeFile;
  readonly node: ts.Node;
  /**
   * `spelled`: the node is the name or the key itself. `relayed`: it is a name that the user's own code gave.
   * `possible`: a value or a guess, which may stand for it.
   */
  readonly how: "spelled" | "relayed" | "possible";
}

/** What code does with one bundle. */
export interface Usage {
  /** By the name of its accessor. */
  readonly keys: ReadonlyMap<string, string>;
  /** By key. A list is there under its own key and a dot. */
  readonly uses: Map<string, Use[]>;
  /** By path, the first place where the bundle is indexed dynamically, or handed to code that may do so. */
  readonly undecidable: Map<string, Place>;
}

export interface CodeUsage {
  readonly byBundle: ReadonlyMap<string, Usage>;
  /** Whether any code imports a generated module. */
  readonly importsOutput: boolean;
  /** Whether the output folder lies in the project's. */
  readonly holdsOutput: boolean;
}

export const placeOfNode = (file: CodeFile, node: ts.Node): Place => ({
  source: file.source,
  offset: file.offsetOf(node.getStart(file.syntax)),
});

export function giveUp(usage: Usage, file: CodeFile, node: ts.Node): void {
  const { path } = file.source;
  if (!usage.undecidable.has(path)) usage.undecidable.set(path, placeOfNode(file, node));
}

export function noteKey(usage: Usage, key: string, use: Use): void {
  const uses = usage.uses.get(key) ?? [];
  uses.push(use.file.isGuess(use.node.getStart(use.file.syntax)) ? { ...use, how: "possible" } : use);
  usage.uses.set(key, uses);
}

export function noteAccessor(usage: Usage, name: string, use: Use): void {
  const key = usage.keys.get(name);
  if (key !== undefined) noteKey(usage, key, use);
}
