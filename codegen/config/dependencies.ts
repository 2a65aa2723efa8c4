import { readFileSync } from "node:fs";
import { findUpward } from "../common/upward.js";

/** The packages that the nearest `package.json` names. One that cannot be read names none. */
export function dependenciesAround(folder: string): string[] {
  try {
    const manifest = readFileSync(findUpward(folder, "package.json") ?? "", "utf8");
    const { dependencies, devDependencies } = JSON.parse(manifest.replace(/^\ufeff/, ""));
    return Object.keys({ ...dependencies, ...devDependencies });
  } catch {
    return [];
  }
}
