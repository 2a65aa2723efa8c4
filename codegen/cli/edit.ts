/** `rename` and `prune`. */
import { counted } from "../common/counted.js";
import { loadConfig } from "../config/load.js";
import { applyPlan } from "../edit/apply.js";
import type { Note } from "../edit/draft.js";
import type { Plan } from "../edit/plan.js";
import { planPrune } from "../edit/prune.js";
import { planRename } from "../edit/rename/index.js";
import { shortPath, visible } from "../findings/describe.js";
import { GenerateError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import type { Invocation } from "./arguments.js";
import { diffOf } from "./diff.js";
import { afterRecovery } from "./recovery.js";
import { colorsFor, print, printFatal, withProgress } from "./terminal.js";

function painted(line: string): string {
  const colors = colorsFor(process.stdout);
  const paint = { "+": colors.green, "-": colors.red, "@": colors.cyan }[line.charAt(0)] ?? String;
  return paint(line.split("\t").map(visible).join("\t"));
}

function describeNote({ message, place }: Note): string {
  const colors = colorsFor(process.stderr);
  const where = place
    ? `${colors.cyan(`${visible(shortPath(place.path))}:${place.line}:${place.column}`)} `
    : "";
  return `${where}${colors.yellow("note")} ${visible(message)}`;
}

export const runEdit = (invocation: Invocation): Promise<number> => afterRecovery(invocation, edit);

async function edit(
  { command, keys, flags, source }: Invocation,
  name: string,
  unchanged: string,
): Promise<number> {
  const isDry = flags["dry-run"] === true;
  // The recovery may have changed the config.
  const { config, file: configFile } = await loadConfig(source);
  let plan: Plan;
  try {
    plan = await withProgress(async (onProgress) => {
      const [oldKey = "", newKey = ""] = keys;
      const options = { configFile, project: flags.unused || flags.project, onProgress };
      const planned = await (command === "rename"
        ? planRename(config, oldKey, newKey, options)
        : planPrune(config, { ...options, unused: flags.unused !== undefined, force: flags.force }));
      if (!isDry) await applyPlan(planned, name);
      return planned;
    });
  } catch (error) {
    if (!(error instanceof GenerateError)) throw error;
    printFatal(error.findings.filter(isFatal), unchanged);
    return 1;
  }

  const changes = plan.draft.texts();
  print(process.stderr, plan.draft.notes.map(describeNote));
  print(process.stdout, [
    ...(isDry ? changes.flatMap(diffOf).map(painted) : []),
    ...plan.actions.map(visible),
    changes.length === 0
      ? "There is nothing to remove."
      : `${counted(changes.length, "file")} ${isDry ? "would change. Nothing was written." : "changed."}`,
  ]);
  return 0;
}
