/** The one caller of the stages: discover → read → assemble → check → lower → print → lay out → write. */

export { inputRoot } from "./discover/index.js";
export { moduleNameOf } from "./emit/emitted.js";
export { type Analysis, analyse, vueI18nOf } from "./pipeline/analyse.js";
export { type CheckOptions, check, runCheck } from "./pipeline/check.js";
export { type GenerateResult, type Generation, generate, runGeneration } from "./pipeline/generate.js";
export { loadTypedWriter, outputOf, previewOf } from "./pipeline/output.js";
export {
  candidateFiles,
  type GenerateOptions,
  isModule,
  isResourceFile,
  type OnProgress,
  projectFiles,
  type Run,
  resourceFilesOf,
  startRun,
} from "./pipeline/run.js";
export { type SearchOptions, usageOf } from "./pipeline/usage.js";
export { fileFormatOf } from "./readers/file-formats.js";
