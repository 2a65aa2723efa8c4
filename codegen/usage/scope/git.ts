import { spawnSync } from "node:child_process";

/** What git prints. It is `undefined` if git fails, is not installed, or finds no repository. */
export function git(folder: string, args: readonly string[]): string | undefined {
  // A hook sets these for its own repository, which may not be the one at `folder`.
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...env } = process.env;
  const { status, stdout } = spawnSync("git", args, {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return status === 0 ? stdout : undefined;
}
