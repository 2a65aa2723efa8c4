/** Notices that generated files were deleted, without a system watcher on a folder that each run writes to. */
import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

/** Returns a test of whether any of the files is gone. It looks for them only after one of their folders has changed. */
export function lossDetector(out: string, names: readonly string[]): () => boolean {
  const files = names.map((name) => join(out, name));
  const folders = [...new Set(files.map(dirname))];
  let lastStamp = "";
  return () => {
    const stamp = folders.map((folder) => statSync(folder, { throwIfNoEntry: false })?.ctimeMs ?? 0).join();
    if (stamp === lastStamp) return false;
    lastStamp = stamp;
    return !files.every((file) => existsSync(file));
  };
}
