import type { FileFormat } from "../descriptor.js";

export const xliff: FileFormat = {
  name: "XLIFF",
  extensions: [".xlf", ".xliff"],
  load: () => import("../xliff/index.js"),
  loadEditor: () => import("../editors/xliff.js"),
  holdsSources: true,
  needsNoLocale: true,
  hasOwnSyntax: true,
};
