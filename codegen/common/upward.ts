import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The path of `name` in the nearest folder that has it, from `folder` up. */
export function findUpward(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), name);
}
