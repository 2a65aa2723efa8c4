import type { FileFormat } from "../descriptor.js";

export const po: FileFormat = {
  name: "PO",
  extensions: [".po", ".pot"],
  load: () => import("../po/index.js"),
  loadEditor: () => import("../editors/po.js"),
  holdsSources: true,
  needsNoLocale: true,
  hasOwnSyntax: true,
};
