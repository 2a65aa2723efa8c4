/** The changes that an edit has gathered, file by file. Nothing is written here. */
import { statSync } from "node:fs";
import { type Splice, spliced } from "../common/splice.js";
import type { Overlay } from "../discover/resource-file.js";
import { RefusedEdit } from "../findings/errors.js";
import { type Place, positionOf } from "../findings/place.js";
import { openSaved, type SavedFile } from "./saved.js";

/** A file's bytes before and after. With none, it is not there. */
export interface FileChange {
  readonly path: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
  /** The permissions of a new file, if not the usual ones. */
  readonly mode?: number | undefined;
}

/** The same change as text. */
export interface TextChange {
  readonly path: string;
  /** Absent if the file is removed. */
  readonly newPath: string | undefined;
  readonly before: string;
  readonly splices: readonly Splice[];
}

/** Something that the edit left alone, or that the user should look at. */
export interface Note {
  readonly message: string;
  readonly place?: { readonly path: string; readonly line: number; readonly column: number };
}

interface Drafted {
  readonly saved: SavedFile;
  readonly splices: Splice[];
  newPath: string | undefined;
}

export class Draft {
  readonly notes: Note[] = [];
  private readonly files = new Map<string, Drafted>();

  constructor(private readonly encoding: string | undefined) {}

  /** `text` is what the offsets to come were found in. */
  async open(path: string, text?: string): Promise<SavedFile> {
    const { saved } = this.files.get(path) ?? { saved: await openSaved(path, this.encoding) };
    if (text !== undefined && saved.text !== text)
      throw new RefusedEdit(
        path,
        "It changed while it was read, or holds a broken byte. Check it, and run the command again.",
      );
    if (!this.files.has(path)) this.files.set(path, { saved, splices: [], newPath: path });
    return saved;
  }

  splicesOf(path: string): readonly Splice[] {
    return this.opened(path).splices;
  }

  splice(path: string, splices: readonly Splice[]): void {
    for (const one of splices) this.opened(path).splices.push(one);
  }

  /** With no `newPath`, the file is removed. */
  move(path: string, newPath: string | undefined): void {
    this.opened(path).newPath = newPath;
  }

  note(message: string, at?: Place): void {
    this.notes.push({
      message,
      ...(at && { place: { path: at.source.path, ...positionOf(at.source, at.offset) } }),
    });
  }

  /** By the paths that the readers use. */
  overlay(): Overlay {
    return new Map(this.changes().map(({ path, after }) => [path, after]));
  }

  changes(): FileChange[] {
    return [...this.files].flatMap(([path, { saved, splices, newPath }]): FileChange[] => {
      const [before, after] = [saved.bytes, saved.with(splices)];
      if (newPath === path) return before.equals(after) ? [] : [{ path, before, after }];
      const removal = { path, before, after: undefined };
      if (newPath === undefined) return [removal];
      if (statSync(newPath, { throwIfNoEntry: false }))
        throw new RefusedEdit(path, `${newPath} is there already. Move it away first.`);
      return [{ path: newPath, before: undefined, after, mode: statSync(path).mode }, removal];
    });
  }

  texts(): TextChange[] {
    return [...this.files]
      .map(([path, { saved, splices, newPath }]) => ({
        path,
        newPath,
        before: saved.text,
        splices,
      }))
      .filter(
        ({ path, newPath, before, splices }) => path !== newPath || spliced(before, splices) !== before,
      );
  }

  private opened(path: string): Drafted {
    return this.files.get(path) as Drafted;
  }
}
