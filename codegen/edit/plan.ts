/** What `rename` and `prune` start from, and what they give. */
import type { Config } from "../config/config.js";
import { GenerateError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import {
  type Analysis,
  analyse,
  type GenerateOptions,
  type Run,
  type SearchOptions,
  startRun,
} from "../pipeline.js";
import { Draft } from "./draft.js";

export interface EditOptions extends GenerateOptions, SearchOptions {}

export interface Start {
  readonly run: Run;
  readonly before: Analysis;
  readonly draft: Draft;
}

/** An edit that has been verified, and is not written yet. */
export interface Plan extends Start {
  readonly config: Config;
  readonly after: Analysis;
  /** What it does to each key, in a line. */
  readonly actions: readonly string[];
}

export async function startEdit(config: Config, { onProgress }: EditOptions): Promise<Start> {
  const run: Run = { ...startRun(config, { onProgress }), readsEveryLocale: true };
  const before = await analyse(run);
  if (run.findings.some(isFatal)) throw new GenerateError(run.findings);
  return { run, before, draft: new Draft(run.config.encoding) };
}
