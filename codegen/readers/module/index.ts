/** A TypeScript or JavaScript module that exports an object of texts. It is parsed, and never run. */
import { readEntryObjects } from "../data/entry-objects.js";
import { nestedCatalogs } from "../data/nested.js";
import { membersOf } from "../data/tree.js";
import type { RawContents } from "../raw.js";
import { type OpenFile, ReadError, skipFile } from "../reader.js";
import { ModuleValues } from "./values.js";

export function read(file: OpenFile): RawContents {
  try {
    const root = new ModuleValues(file).messagesOf(file.source);
    if (root?.type !== "object" || root.members.length === 0)
      return skipFile(file, "It exports no object of keys and messages.");
    const isOwn = membersOf(root).every(({ source }) => source === file.source);
    return (isOwn && readEntryObjects(file, root)) || { catalogs: nestedCatalogs(file, root) };
  } catch (error) {
    if (error instanceof RangeError) throw new ReadError("Nest fewer levels deep.");
    throw error;
  }
}
