import type { FileFormat } from "../descriptor.js";

export const xcstrings: FileFormat = {
  name: ".xcstrings",
  extensions: [".xcstrings"],
  load: () => import("../apple/xcstrings.js"),
  loadEditor: () => import("../editors/xcstrings.js"),
  holdsSources: true,
  needsNoLocale: true,
  hasOwnSyntax: true,
};
