import { sep } from "node:path";

/** A path as imports, configs and Vite write it, on Windows too. */
export function withSlashes(path: string): string {
  return path.split(sep).join("/");
}
