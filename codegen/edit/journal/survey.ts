/** Finds out which side of an unfinished edit each file is on. Nothing is written here. */
import fs from "node:fs";
import { bytesAt, hashAt } from "./disk.js";
import { type Side, sideFile } from "./paths.js";
import { contentsOf, type Step } from "./step.js";

export interface Surveyed {
  readonly step: Step;
  /** Someone else has changed the file, so recovery must leave it as it is. */
  readonly isChanged: boolean;
  /** For a changed file, this is the side that the change was made on, if that can be told. */
  readonly side: Side | undefined;
}

/** The bytes are not decoded, so that any encoding will do. Without its zeros, UTF-16 has the words of ASCII. */
function wordCounts(bytes: Buffer | undefined): Map<string, number> {
  const counts = new Map<string, number>();
  const text = bytes?.toString("latin1").replaceAll("\0", "") ?? "";
  for (const [word] of text.matchAll(/[\w\x80-\xff]+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** A changed file is on a side if each word that the edit adds or removes occurs as often as it does on that side. */
function sideByWords(step: Step): Side | undefined {
  const [bytes, before, after] = [bytesAt(step.path), contentsOf(step, "before"), contentsOf(step, "after")];
  if (!bytes || (step.before && !before) || (step.after && !after)) return undefined;
  const [present, counts] = [wordCounts(bytes), { before: wordCounts(before), after: wordCounts(after) }];
  const edited = [...counts.before.keys(), ...counts.after.keys()].filter(
    (word) => counts.before.get(word) !== counts.after.get(word),
  );
  if (edited.length === 0) return undefined;
  return (["before", "after"] as const).find(
    (side) => step[side] !== null && edited.every((word) => present.get(word) === counts[side].get(word)),
  );
}

function inodeOf(path: string): bigint | undefined {
  return fs.existsSync(path) ? fs.statSync(path, { bigint: true }).ino : undefined;
}

/** A swap uses up the staged file, and parts the file from the hard link that is its backup. */
function wasNeverSwapped({ path }: Step): boolean {
  const inode = inodeOf(path);
  return fs.existsSync(sideFile(path, "after")) || (!!inode && inode === inodeOf(sideFile(path, "before")));
}

/** Generated output is left out. */
export function survey(steps: readonly Step[]): Surveyed[] {
  return steps
    .filter(({ isOutput }) => !isOutput)
    .map((step) => {
      const hash = hashAt(step.path);
      if (hash === step.before) return { step, isChanged: false, side: "before" };
      // A file that has the edit without having been swapped was edited by hand.
      if (hash === step.after) return { step, isChanged: wasNeverSwapped(step), side: "after" };
      const side = sideByWords(step) ?? (wasNeverSwapped(step) ? "before" : undefined);
      return { step, isChanged: true, side };
    });
}
