import { stateIn } from "../edit/journal/paths.js";
import { inputRoot } from "../pipeline.js";
import { colorsFor, print } from "./terminal.js";

/** Half of a rename shows as missing and stale keys, which the user would otherwise mend by hand. */
export function warnOfUnfinishedEdit(input: string): void {
  const state = stateIn(inputRoot(input));
  if (state && state !== "staging")
    print(process.stderr, [
      `${colorsFor(process.stderr).yellow("note")} An edit is unfinished, and may be in some files and not in others. If it was cut off, run its command again.`,
    ]);
}
