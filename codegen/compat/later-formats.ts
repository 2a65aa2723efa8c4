/**
 * Release 0.1 passed over Fluent, Handlebars and modules. A folder that has such files beside others must still
 * generate, with the accessors that it had.
 */
import { posix } from "node:path";
import { isFatal, type Report } from "../findings/finding.js";

/** What a file's descriptor says of it. */
type Traits = Readonly<Record<"givesWay" | "isTemplate" | "isModule", (path: string) => boolean>>;

/** Without the files that give way to others. Handlebars joins other templates, and Fluent comes before modules. */
export function withoutYielding(
  paths: readonly string[],
  { givesWay, isTemplate, isModule }: Traits,
  skip: (path: string, reason: string) => void,
): string[] {
  const first =
    paths.find((path) => !givesWay(path)) ?? paths.find((path) => !isTemplate(path) && !isModule(path));
  const hasKeyed = paths.some((path) => !givesWay(path) && !isTemplate(path));
  return paths.filter((path) => {
    if (!givesWay(path) || first === undefined) return true;
    if (isTemplate(path)) return !hasKeyed;
    if (givesWay(first) && !isModule(path)) return true;
    const pattern = `'{locale}${posix.extname(path)}'`;
    skip(
      path,
      `It gives way to ${first}. To read it, pass a pattern that finds only its kind, such as ${pattern}.`,
    );
    return false;
  });
}

/** Makes a warning of a fatal finding in a file that the run can do without. */
export function downgradeOptionalErrors(
  files: readonly { readonly path: string; readonly isOptional?: boolean | undefined }[],
  report: Report,
): Report {
  const optional = new Set(files.flatMap(({ path, isOptional }) => (isOptional ? path : [])));
  if (optional.size === 0) return report;
  return (found) =>
    report(
      isFatal(found) && optional.has(found.file)
        ? {
            ...found,
            code: "skipped-file",
            severity: "warning",
            message: `This file is left out. ${found.message}`,
          }
        : found,
    );
}
