/**
 * Ends an edit that was cut off. Putting the files back is preferred to finishing, because the plan may be out of date:
 * the code may have begun to use a key that it removes. A file that someone else has changed is never written.
 */
import fs from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { counted } from "../../common/counted.js";
import { findUpward } from "../../common/upward.js";
import { shortPath } from "../../findings/describe.js";
import { WriteError } from "../../findings/errors.js";
import { hashAt, isSystemError, remove, rename, withRealFolders } from "./disk.js";
import { type Journal, readJournal } from "./file.js";
import { lostJournal, sideFilesIn } from "./leftovers.js";
import { locksIn, refuseIfLocked, withLock } from "./lock.js";
import { journalIn, type Side, type State, sideFile, stateIn } from "./paths.js";
import { contentsOf, hasSideFile, moveTo, removeSideFiles, restoreSideFile, type Step } from "./step.js";
import { type Surveyed, survey } from "./survey.js";
import { editName, listed, listFiles, staleOutputAdvice, UnfinishedEdit } from "./unfinished.js";

export interface RecoveryOptions {
  /** The command that is being run now, as `commit` is given it. */
  readonly command: string;
  /** The folder of the config, or the one that the command runs in. */
  readonly project: string;
  readonly isDry?: boolean;
}

export interface Recovery {
  /** The edit that was cut off is the one that is asked for now, and it is in every file. */
  readonly isDone: boolean;
  /** What happened, for the user. */
  readonly lines: readonly string[];
}

/** An edit that was cut off, as this run finds it. */
interface CutOff extends Journal {
  readonly folder: string;
  readonly state: State;
  readonly isRepeated: boolean;
  readonly isInProject: (path: string) => boolean;
}

/** The repository that holds the project, or else the project itself. */
function rootOf(project: string): string {
  const git = findUpward(project, ".git");
  return fs.realpathSync(git ? dirname(git) : project);
}

function isInside(folder: string, path: string): boolean {
  const near = relative(folder, withRealFolders(path));
  return !isAbsolute(near) && !near.split(sep).some((name) => /^(\.\.|\.git)$/i.test(name));
}

/**
 * A journal may have come with a checkout or a copy, so its word alone is good only inside the project. Elsewhere, a
 * side file must show that an edit really was at work there.
 */
const mayWrite = ({ isInProject }: CutOff, step: Step): boolean =>
  isInProject(step.path) || hasSideFile(step, "before") || hasSideFile(step, "after");

/** The files that keep the edit from being brought to `side`. */
function obstaclesTo(side: Side, edit: CutOff, files: readonly Surveyed[]): Step[] {
  const canMove = ({ step, isChanged }: Surveyed): boolean =>
    !isChanged && mayWrite(edit, step) && (step[side] === null || contentsOf(step, side) !== undefined);
  return files.filter((file) => file.side !== side && !canMove(file)).map(({ step }) => step);
}

/** What the user can do to put one file back. The backup that the advice names is made sure of here. */
function adviceFor(edit: CutOff, step: Step): string {
  const path = shortPath(step.path);
  if (step.before === null) return `Delete ${path}`;
  return mayWrite(edit, step) && restoreSideFile(step, "before")
    ? `Copy ${shortPath(sideFile(step.path, "before"))} over ${path}`
    : `Restore ${path} from version control`;
}

function needsUser(edit: CutOff, files: readonly Surveyed[], canFinish: boolean): UnfinishedEdit {
  const name = editName(edit.command);
  return new UnfinishedEdit([
    `The edit ${name} was cut off, and cannot be ended without your help.`,
    ...listFiles(files),
    ...(canFinish ? [`To finish it, run ${name} again.`] : []),
    ...listed(
      "To take it back, save your own changes to these files elsewhere, do this, and run the command again:",
      obstaclesTo("before", edit, files).map((step) => adviceFor(edit, step)),
    ),
    `Or make the files agree by hand, and delete ${shortPath(journalIn(edit.folder, edit.state))} and the .bracework-old and .bracework-new files beside them.`,
  ]);
}

function clear({ folder, steps, isInProject }: CutOff, state: State): void {
  removeSideFiles(steps, isInProject);
  remove(journalIn(folder, state));
}

function bringTo(side: Side, edit: CutOff, files: readonly Surveyed[]): Recovery {
  const { folder, state, steps, isRepeated } = edit;
  const moved = files.filter((file) => file.side !== side);
  for (const { step } of moved)
    if (!moveTo(step, side))
      throw new UnfinishedEdit([`${shortPath(step.path)} was changed just now. Run the command again.`]);
  const output = steps.filter(({ isOutput }) => isOutput);
  for (const step of output) if (mayWrite(edit, step)) moveTo(step, side);
  // The side files are evidence of which files were swapped, so the journal says that none is before they go.
  if (side === "before") rename(journalIn(folder, state), journalIn(folder, "staging"));
  clear(edit, side === "before" ? "staging" : state);

  const name = editName(edit.command);
  const outcome =
    side === "after"
      ? `Finished the edit ${isRepeated ? "" : `${name} `}that was cut off.`
      : moved.length > 0
        ? `The edit ${name} was cut off, and is now taken back from ${counted(moved.length, "file")}.`
        : notApplied(edit);
  const kept = files.filter(({ isChanged }) => isChanged).map(({ step }) => shortPath(step.path));
  const isStale = output.some((step) => hashAt(step.path) !== step[side]);
  return {
    isDone: side === "after" && isRepeated,
    lines: [
      outcome,
      ...listed("Your changes since then are kept:", kept),
      ...(isStale ? [staleOutputAdvice] : []),
    ],
  };
}

const notApplied = ({ command }: Journal): string =>
  `The edit ${editName(command)} was cut off, and no file holds any of it.`;

function end(edit: CutOff): Recovery {
  if (edit.state === "staging") {
    clear(edit, "staging");
    return { isDone: false, lines: [notApplied(edit)] };
  }
  const files = survey(edit.steps);
  if (files.every(({ side }) => side === "after")) return bringTo("after", edit, files);
  if (obstaclesTo("before", edit, files).length === 0) return bringTo("before", edit, files);
  const canFinish = obstaclesTo("after", edit, files).length === 0;
  // Only the same command finishes an edit, as the user may have put some files back on purpose.
  if (canFinish && edit.isRepeated) return bringTo("after", edit, files);
  throw needsUser(edit, files, canFinish);
}

const statesOf = ({ state, steps }: CutOff): string[] =>
  state === "staging" ? ["No file holds any of it."] : listFiles(survey(steps));

function recoverIn(folder: string, { command, project, isDry }: RecoveryOptions): Recovery | undefined {
  const state = stateIn(folder);
  const journal = state && readJournal(folder, state);
  const roots = [folder, rootOf(project)];
  if (!state || !journal) {
    // A journal that is cut short while staging was the first thing to be written, so no file has been touched.
    if ((state && state !== "staging") || sideFilesIn(folder).length > 0)
      throw lostJournal(roots, state && journalIn(folder, state));
    if (state && !isDry) remove(journalIn(folder, state));
    return undefined;
  }
  const isInProject = (path: string): boolean => roots.some((root) => isInside(root, path));
  const edit: CutOff = { ...journal, folder, state, isRepeated: journal.command === command, isInProject };
  const heading = `The edit ${editName(journal.command)} was cut off`;
  if (isDry)
    throw new UnfinishedEdit([
      `${heading}.`,
      ...statesOf(edit),
      "Run its command again first, without --dry-run.",
    ]);
  try {
    return end(edit);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UnfinishedEdit([
      `${heading}, and ending it failed (${error.message}).`,
      ...statesOf(edit),
      "Fix that, and run the command again.",
    ]);
  }
}

/** Gives nothing if no edit was cut off. Throws if the files cannot be made whole, and for a dry run. */
export function recover(folder: string, options: RecoveryOptions): Recovery | undefined {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  if (!stateIn(folder) && locksIn(folder).length === 0 && sideFilesIn(folder).length === 0) return undefined;
  try {
    if (!options.isDry) return withLock(folder, () => recoverIn(folder, options));
    refuseIfLocked(folder);
    return recoverIn(folder, options);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new WriteError(
      `An edit was cut off, and may be in some files and not in others. Ending it failed (${error.message}). Fix that, and run the command again.`,
    );
  }
}
