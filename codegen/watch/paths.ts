/** Which paths a watcher follows. */
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { fileFor, importedPaths, localImportsOf } from "../config/local-imports.js";
import { inputRoot, isModule, resourceFilesOf, startRun, vueI18nOf } from "../pipeline.js";

export interface Watched {
  readonly config: Config;
  readonly file: string | undefined;
}

function catalogModules(config: Config): string[] {
  try {
    return resourceFilesOf(startRun(config)).flatMap(({ path }) => (isModule(path) ? path : []));
  } catch {
    // The run reports it.
    return [];
  }
}

/** The folders of the resource files and of the templates. */
export const rootsOf = ({ input, templates }: Config): string[] => [
  ...new Set([inputRoot(input), ...(templates ? [templates] : [])]),
];

/** The folders of the resource files, then the manifests that give a version, the config, the formats and any catalogs that are code, with what they import. */
export function watchedPaths({ config, file }: Watched): string[] {
  const modules = [file ?? [], config.formats ?? [], catalogModules(config)].flat();
  const manifests = vueI18nOf(config)?.manifests ?? [];
  return [...rootsOf(config), ...manifests, ...modules, ...modules.flatMap((path) => localImportsOf(path))];
}

/** What these modules import, and no file answers to yet. */
export const missingImports = (modules: readonly string[]): string[] =>
  modules.flatMap(importedPaths).filter((path) => !fileFor(path));

/** Whether the path lies in `node_modules` or a hidden folder below `root`. On Windows, chokidar gives it with `/`. */
export function isIgnored(path: string, root: string): boolean {
  const [own, folder] = [withSlashes(path), `${withSlashes(root).replace(/\/$/, "")}/`];
  return own.startsWith(folder) && /(^|\/)(node_modules|\.[^/]+)(\/|$)/.test(own.slice(folder.length));
}
