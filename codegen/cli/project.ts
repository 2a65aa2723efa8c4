import { dirname } from "node:path";
import { findUpward } from "../common/upward.js";

/** The nearest folder, from the output up, that shows itself to be a project. */
export function projectAround(out: string | undefined): string {
  const found = ["tsconfig.json", "jsconfig.json", "package.json"].flatMap(
    (name) => findUpward(out ?? process.cwd(), name) ?? [],
  );
  return dirname(
    found.sort((a, b) => dirname(b).length - dirname(a).length)[0] ?? `${process.cwd()}/package.json`,
  );
}
