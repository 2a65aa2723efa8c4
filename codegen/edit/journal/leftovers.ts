/** What the side files still tell about an edit whose journal is deleted or damaged. */
import fs from "node:fs";
import { join } from "node:path";
import { shortPath } from "../../findings/describe.js";
import { hashAt } from "./disk.js";
import { ownerOf, sideFile, stateIn } from "./paths.js";
import { listed, UnfinishedEdit } from "./unfinished.js";

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // An edit cannot have written to a folder that cannot be read.
    return [];
  }
}

/** An inner folder with a journal belongs to another project's edit. */
export function sideFilesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.startsWith(".") && ownerOf(path) ? path : [];
    const isSkipped = entry.name === "node_modules" || entry.name.startsWith(".") || stateIn(path);
    return isSkipped ? [] : sideFilesIn(path);
  });
}

/** No edit may start from such files: after half of a rename, `prune` would take the renamed keys for stale ones. */
export function lostJournal(folders: readonly string[], damagedJournal: string | undefined): UnfinishedEdit {
  const leftovers = [...new Set(folders.flatMap(sideFilesIn))].sort();
  const owners = [...new Set(leftovers.flatMap((path) => ownerOf(path) ?? []))];
  const isUnswapped = (path: string): boolean =>
    fs.existsSync(sideFile(path, "after")) || hashAt(path) === hashAt(sideFile(path, "before"));
  return new UnfinishedEdit([
    `An edit was cut off, and its journal is ${damagedJournal ? "damaged" : "gone"}. It may be in some files and not in others.`,
    ...listed("Not changed by the edit:", owners.filter(isUnswapped).map(shortPath)),
    ...listed(
      "Different from the .bracework-old backup beside it:",
      owners.filter((path) => !isUnswapped(path)).map(shortPath),
    ),
    "The edit may have changed or created other files too. Make the files agree, by hand or from version control.",
    ...listed(
      "Then delete these, and run the command again:",
      [...(damagedJournal ? [damagedJournal] : []), ...leftovers].map(shortPath),
    ),
  ]);
}
