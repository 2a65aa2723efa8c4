/** The paths in a report. The page is sent to other people, so it names no folder above the project. */
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { AssembledCatalog, AssembledMessage } from "../assemble/assembled.js";
import { withSlashes } from "../common/slashes.js";

/** The folder and those above it, without the file system's root. */
const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [] : [folder, ...foldersFrom(dirname(folder))];

const isProject = (folder: string): boolean =>
  ["package.json", ".git", "bracework.config.json"].some((name) => existsSync(join(folder, name)));

export class Places {
  /** The paths that `fileOf` gives the positions of. */
  readonly files: string[] = [];
  private readonly root: string;
  private readonly paths = new Map<string, string>();
  private readonly positions = new Map<string, number>();
  private readonly onlyFiles = new Map<AssembledCatalog, string | undefined>();

  constructor(input: string) {
    this.root = foldersFrom(input).find(isProject) ?? dirname(input);
  }

  pathOf(file: string): string {
    let path = this.paths.get(file);
    if (path === undefined) {
      const near = relative(this.root, file);
      // On Windows, no relative path leads to another drive.
      path = isAbsolute(near) ? basename(near) : withSlashes(near);
      this.paths.set(file, path);
    }
    return path;
  }

  /** Makes the paths in a finding's wording relative. A duplicate key's finding names the other file, for example. */
  withoutFolders(text: string): string {
    if (!/[\\/]/.test(text)) return text;
    return foldersFrom(this.root).reduce((shortened, folder, depth) => {
      const spellings = [`${pathToFileURL(folder).href}/`, folder + sep, `${withSlashes(folder)}/`];
      const escaped = spellings.map((one) => one.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
      return shortened.replace(new RegExp(`(?<![\\w.])(?:${escaped.join("|")})`, "g"), "../".repeat(depth));
    }, text);
  }

  /** The position of an entry's file. With no entry it is that of the catalog's only file, or else -1. */
  fileOf(entry: AssembledMessage | undefined, catalog: AssembledCatalog | undefined): number {
    const file = entry?.source.path ?? (catalog && this.onlyFileOf(catalog));
    if (file === undefined) return -1;
    if (!this.positions.has(file)) this.positions.set(file, this.files.push(this.pathOf(file)) - 1);
    return this.positions.get(file) ?? -1;
  }

  private onlyFileOf(catalog: AssembledCatalog): string | undefined {
    if (!this.onlyFiles.has(catalog)) {
      const [only, second] = new Set([...catalog.values()].map(({ source }) => source.path));
      this.onlyFiles.set(catalog, second === undefined ? only : undefined);
    }
    return this.onlyFiles.get(catalog);
  }
}
