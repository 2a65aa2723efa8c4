/** How the user is told about an edit that is in some files and not in others. */
import { shortPath } from "../../findings/describe.js";
import { WriteError } from "../../findings/errors.js";
import type { Surveyed } from "./survey.js";

/** The message has several lines, as it lists files. */
export class UnfinishedEdit extends WriteError {
  constructor(readonly lines: readonly string[]) {
    super(lines.join("\n"));
  }
}

export const listed = (heading: string, items: readonly string[]): string[] =>
  items.length > 0 ? [heading, ...items.map((item) => `  ${item}`)] : [];

export function listFiles(files: readonly Surveyed[]): string[] {
  const pathsOf = (isWanted: (file: Surveyed) => boolean): string[] =>
    files.filter(isWanted).map(({ step }) => shortPath(step.path));
  return [
    ...listed(
      "As before the edit:",
      pathsOf(({ isChanged, side }) => !isChanged && side === "before"),
    ),
    ...listed(
      "As after the edit:",
      pathsOf(({ isChanged, side }) => !isChanged && side === "after"),
    ),
    ...listed(
      "Changed by someone else:",
      pathsOf(({ isChanged }) => isChanged),
    ),
  ];
}

/** The command line stores a command as a JSON list of its words, which ends with the value of `--unused`. */
export function editName(command: string): string {
  try {
    const words: unknown[] = [...JSON.parse(command)];
    const unused = words.pop();
    return `'${[...words, ...(typeof unused === "string" ? ["--unused", unused] : [])].join(" ").trim()}'`;
  } catch {
    return `'${command}'`;
  }
}

export const staleOutputAdvice = "The generated output may be out of date. Run 'bracework generate'.";
