/** Writes a plan, with the generated output that follows from it. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { changesIn } from "../output/ownership.js";
import { inputRoot, outputOf } from "../pipeline.js";
import type { FileChange } from "./draft.js";
import { commit } from "./journal/commit.js";
import type { Plan } from "./plan.js";

/** Output that was made with other options than these is left alone, as modules that the app needs would go. */
async function outputChanges({ run, before, after, config, draft }: Plan): Promise<FileChange[]> {
  const { out } = config;
  if (out === undefined) return [];
  const present = changesIn(out, await outputOf(run.config, out, before));
  if (!present.hasOutput) return [];
  const files = await outputOf(config, out, after);
  const { changed, obsolete, foreign } = changesIn(out, files);
  if (present.obsolete.length > 0 || foreign.length > 0) {
    draft.note("The generated output was not made with these options. Run 'bracework generate'.");
    return [];
  }
  return [...changed, ...obsolete].map((name) => {
    const [path, text] = [join(out, name), files.get(name)];
    return {
      path,
      before: existsSync(path) ? readFileSync(path) : undefined,
      after: text === undefined ? undefined : Buffer.from(text),
    };
  });
}

/** Where the journal of an edit is kept. */
export const journalFolder = (input: string): string =>
  existsSync(inputRoot(input)) ? realpathSync(inputRoot(input)) : input;

export async function applyPlan(plan: Plan, command: string): Promise<void> {
  const changes = plan.draft.changes();
  if (changes.length === 0) return;
  const notes = commit(journalFolder(plan.config.input), command, changes, await outputChanges(plan));
  for (const note of notes) plan.draft.note(note);
}
