/** What each command that edits files does first: it ends an edit that was cut off. */
import { dirname } from "node:path";
import { loadConfig } from "../config/load.js";
import { journalFolder } from "../edit/apply.js";
import { recover } from "../edit/journal/recover.js";
import { UnfinishedEdit } from "../edit/journal/unfinished.js";
import { visible } from "../findings/describe.js";
import type { Invocation } from "./arguments.js";
import { colorsFor, print } from "./terminal.js";

/** `name` is the command for the journal, and `unchanged` is the sentence for an edit that gives up. */
type Edit = (invocation: Invocation, name: string, unchanged: string) => Promise<number>;

export async function afterRecovery(invocation: Invocation, edit: Edit): Promise<number> {
  const { command, keys, flags, source } = invocation;
  // Release 0.2 names a command in the same way, so its journals are recognised.
  const name = JSON.stringify([command, ...keys, flags.unused]);
  const { config, file } = await loadConfig(source);
  let unchanged = "Nothing was changed";
  try {
    const recovery = recover(journalFolder(config.input), {
      command: name,
      project: file ? dirname(file) : source.folder,
      isDry: flags["dry-run"] === true,
    });
    if (recovery) {
      print(process.stdout, recovery.lines.map(visible));
      if (recovery.isDone) return 0;
      unchanged = "Nothing more was changed";
    }
    return await edit(invocation, name, `${unchanged}.`);
  } catch (error) {
    if (error instanceof UnfinishedEdit) {
      const [first, ...rest] = error.lines.map(visible);
      print(process.stderr, [`${colorsFor(process.stderr).red("error")} ${first}`, ...rest]);
      return 1;
    }
    // A refusal speaks of its own edit, and does not know that the recovery has changed files.
    if (error instanceof Error && error.message.startsWith("Nothing was changed"))
      error.message = error.message.replace("Nothing was changed", unchanged);
    throw error;
  }
}
