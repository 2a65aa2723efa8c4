export type { Coverage } from "./check/checked.js";
export type { Summary } from "./check/summary.js";
export { type Config, defineConfig } from "./config/config.js";
export { GenerateError, UsageError, WriteError } from "./findings/errors.js";
export type { Finding, FindingCode, Severity } from "./findings/finding.js";
export { type CheckOptions, check, type GenerateOptions, type GenerateResult, generate } from "./pipeline.js";
