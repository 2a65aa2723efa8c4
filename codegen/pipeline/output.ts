/** The stages from checked bundles to files: lower, print and lay out. They load only when there is something to emit. */
import type { CheckedMessage } from "../check/checked.js";
import type { Config } from "../config/config.js";
import { typeScriptSetup } from "../config/typescript.js";
import type { CompiledBundles } from "../emit/compiled.js";
import type { EmittedFiles } from "../emit/emitted.js";
import type { Emitting } from "../emit/file.js";
import type { Emitted } from "../emit/index.js";
import type { WriteTyped } from "../emit/typed/index.js";
import type { Analysis } from "./analyse.js";
import type { Run } from "./run.js";

/** What the back end needs of an analysis. */
export type Checked = Pick<Analysis, "checked" | "formats" | "recall">;

export async function compile(
  config: Config,
  { checked, formats, recall }: Checked,
  releases = false,
): Promise<CompiledBundles> {
  const { compileBundles } = await import("../emit/compile.js");
  return compileBundles(checked, config, formats, recall, releases);
}

/** Starts to load ts-morph. */
export function loadTypedWriter(): WriteTyped {
  const loading = import("../emit/typed/index.js");
  return async (request) => (await loading).typedFiles(request);
}

export async function layOut(
  emitting: Emitting,
  { checked, formats, recall }: Checked,
  compiled: CompiledBundles,
  writeTyped: WriteTyped = loadTypedWriter(),
): Promise<Emitted> {
  const { emit } = await import("../emit/index.js");
  return emit(checked, formats, compiled, emitting, writeTyped, recall);
}

/** What `generate` would write to `out`. */
export async function outputOf(config: Config, out: string, analysis: Checked): Promise<EmittedFiles> {
  const emitting = { ...typeScriptSetup(out, config), config, out };
  return (await layOut(emitting, analysis, await compile(config, analysis))).files;
}

/** The code that prints these messages in a report. */
export async function previewOf(
  { config }: Run,
  { checked, formats }: Checked,
  messages: readonly CheckedMessage[],
): Promise<string> {
  const { previewCode } = await import("../emit/layouts/preview.js");
  return previewCode(messages, checked, config, formats);
}
