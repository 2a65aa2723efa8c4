/** The tsconfigs of a project, read as the compiler reads them: one that extends a missing file still counts. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { UsageError } from "../../findings/errors.js";

export interface Tsconfig {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  /** The files that it includes, if they were asked for. */
  readonly fileNames: readonly string[];
}

export const tsconfigIn = (folder: string): string | undefined =>
  ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync);

/** The config at `path`, and then those that it refers to, at any depth. */
export function tsconfigsFrom(path: string, listsFiles = false): Tsconfig[] {
  const host = listsFiles ? ts.sys : { ...ts.sys, readDirectory: (): string[] => [] };
  const paths = new Set([path]);
  const found: Tsconfig[] = [];
  for (const one of paths) {
    const { config = {} } = ts.readConfigFile(one, ts.sys.readFile);
    const parsed = ts.parseJsonConfigFileContent(config, host, dirname(one), undefined, one);
    found.push({
      path: one,
      options: parsed.options,
      fileNames: parsed.fileNames.map((name) => resolve(name)),
    });
    for (const referred of (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath))
      if (existsSync(referred)) paths.add(resolve(referred));
  }
  return found;
}

/** `given` is a tsconfig, or a folder that may have one. */
export function namedTsconfigs(given: string): Tsconfig[] {
  const path = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? tsconfigIn(given) : given;
  if (path === undefined) return [];
  const { error } = ts.readConfigFile(path, ts.sys.readFile);
  if (error)
    throw new UsageError(
      `${path} cannot be read (${ts.flattenDiagnosticMessageText(error.messageText, " ")}). Pass the tsconfig.json of your code.`,
    );
  return tsconfigsFrom(path, true);
}
