import { toPath } from "../../../src/syntax/reference.js";
import { trim } from "../../../src/syntax/strings.js";

/** The argument that stands between doubled braces. */
export function pathOf(name: string): string[] {
  // Go writes `{{.Name}}` and `{{.Name -}}`.
  const bare = trim(name).replace(/^\.|\s-$/g, "");
  return toPath(bare) ?? [bare];
}
