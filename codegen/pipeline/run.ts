/** The start of a run: its config, its findings, and the files that it will read. */
import type { Config } from "../config/config.js";
import { settleConfig } from "../config/load.js";
import { discover } from "../discover/index.js";
import type { Overlay, ResourceFile } from "../discover/resource-file.js";
import { listFiles } from "../discover/walk.js";
import type { Finding, Report } from "../findings/finding.js";
import { type Counter, isRoutine } from "../findings/routine.js";
import { fileFormats } from "../readers/file-formats.js";

/** Told what a run is about to do. */
export type OnProgress = (step: string) => void;

/** The second parameter of `generate`. */
export interface GenerateOptions {
  readonly onProgress?: OnProgress | undefined;
}

/** One pass through the stages. */
export interface Run extends GenerateOptions {
  /** Its paths are absolute. */
  readonly config: Config;
  readonly findings: readonly Finding[];
  readonly report: Report;
  readonly overlay?: Overlay | undefined;
  /** An edit reads every locale, whatever the option `locales` says. */
  readonly readsEveryLocale?: boolean;
  /** The raw messages are let go before the check, as they are two fifths of a large run's memory. */
  readonly dropsRaw?: boolean;
}

/** With a `counter`, missing and stale keys go there, and not into `findings`. */
export function startRun(config: Config, { onProgress }: GenerateOptions = {}, counter?: Counter): Run {
  const findings: Finding[] = [];
  const report: Report = (found) =>
    void (counter && isRoutine(found) ? counter.add(found) : findings.push(found));
  return { config: settleConfig(config), onProgress, findings, report };
}

/** Whether the name is that of a file format that is read. Code is left out, as most of it holds no messages. */
export const isResourceFile = (path: string): boolean => fileFormats.isReadable(path) && !isModule(path);

export const isModule: (path: string) => boolean = fileFormats.isModule;

const builtFolder = /(^|\/)(dist|build|out|coverage|bin|obj|target|vendor)\//;

/** Every file below the folder that no tool has built, relative to it. */
export const projectFiles = (folder: string): string[] =>
  listFiles(folder, undefined).filter((path) => !builtFolder.test(path));

/** The project's files that could be resource files. */
export const candidateFiles = (folder: string): string[] =>
  projectFiles(folder).filter(
    (path) => isResourceFile(path) || (isModule(path) && /(^|[/._-])en([-_][A-Z]{2})?[/.]/.test(path)),
  );

export const resourceFilesOf = ({ config, report, overlay }: Run): ResourceFile[] =>
  discover(config, fileFormats, report, overlay);
