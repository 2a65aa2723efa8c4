import type { FileFormat } from "../descriptor.js";

export const arb: FileFormat = {
  name: "ARB",
  extensions: [".arb"],
  load: () => import("../arb.js"),
  loadEditor: () => import("../editors/arb.js"),
  hasOwnSyntax: true,
};
