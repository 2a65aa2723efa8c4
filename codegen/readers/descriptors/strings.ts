import type { FileFormat } from "../descriptor.js";

export const strings: FileFormat = {
  name: ".strings",
  extensions: [".strings"],
  load: () => import("../apple/strings.js"),
  loadEditor: () => import("../editors/strings.js"),
  hasOwnSyntax: true,
};
