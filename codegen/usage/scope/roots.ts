/** The folders that a search covers. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { git } from "./git.js";

export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The path with no link in it, as far as it exists. */
export function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

/** The folder, and then each one above it. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

const has = (folder: string, names: readonly string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

function isWorkspace(folder: string): boolean {
  const listsPackages = (name: string): boolean =>
    has(folder, [name]) && /"workspaces?"\s*:\s*[[{]/.test(readFileSync(join(folder, name), "utf8"));
  return (
    has(folder, ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json"]) ||
    ["package.json", "deno.json", "deno.jsonc"].some(listsPackages)
  );
}

/** The outermost workspace or repository that holds `folder`, or else the nearest project. */
function rootOf(folder: string): string | undefined {
  const above = foldersUpFrom(folder);
  const project = above.find((one) => has(one, ["package.json", "deno.json"]));
  let root = project ?? above.find((one) => has(one, ["tsconfig.json", "jsconfig.json"]));
  let isInRepository = false;
  for (const outer of above) {
    // A submodule's `.git` is a file, and the repository around it is part of the same code.
    const isRepository: boolean = has(outer, [".git"]) && (!isInRepository || has(outer, [".gitmodules"]));
    // A home folder that is a repository ignores the projects in it, and so does not hold them.
    if (isRepository && root && outer !== root && git(outer, ["check-ignore", "-q", root]) !== undefined)
      break;
    if ((isRepository || isWorkspace(outer)) && (!root || isWithin(root, outer))) root = outer;
    isInRepository ||= isRepository;
  }
  return root;
}

export const outermost = (folders: readonly string[]): string[] =>
  [...new Set(folders)].filter((one) => !folders.some((other) => other !== one && isWithin(one, other)));

/** `home` is the config's folder, and `others` are the input and the output, which may lie in another project. */
export function rootsAround(home: string, others: readonly string[]): string[] {
  const [real, ...rest] = [home, ...others].map(realPathOf) as [string, ...string[]];
  return outermost([rootOf(real) ?? real, ...rest.flatMap((one) => rootOf(one) ?? [])]);
}
