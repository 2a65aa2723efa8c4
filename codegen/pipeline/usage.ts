/** The search of a project's code for keys. It loads only for `--unused` and the edits. */
import { dirname, join } from "node:path";
import type { Config } from "../config/config.js";
import { inputRoot } from "../discover/index.js";
import type { Search } from "../usage/index.js";
import type { CodeUsage } from "../usage/usage.js";
import type { Analysis } from "./analyse.js";
import { outputOf } from "./output.js";
import type { Run } from "./run.js";

export interface SearchOptions {
  /** The tsconfig or the folder of the code. With none, it is the workspace or repository that holds the config. */
  readonly project?: string | undefined;
  readonly configFile?: string | undefined;
}

/** With no config file, the folder that a command runs in stands for it, if the resource files lie below that. */
function homeOf(input: string, configFile: string | undefined): string {
  if (configFile !== undefined) return dirname(configFile);
  return input.startsWith(join(process.cwd(), "/")) ? process.cwd() : dirname(input);
}

/** The code is searched over fresh output with every kind of module, whatever `out` holds. */
export async function usageOf(
  { config, onProgress }: Run,
  analysis: Analysis,
  { project, configFile }: SearchOptions,
  wanted?: Search["wanted"],
): Promise<CodeUsage> {
  onProgress?.("Searching the code for keys");
  const input = inputRoot(config.input);
  const home = homeOf(input, configFile);
  const { out } = config;
  const everything: Config = { ...config, emit: "js", modules: "bundle", rich: true, lookup: true };
  const { searchCode } = await import("../usage/index.js");
  return searchCode({
    ...analysis,
    project,
    configFile,
    home,
    input,
    out,
    output: out === undefined ? new Map() : await outputOf(everything, out, analysis),
    wanted,
  });
}
