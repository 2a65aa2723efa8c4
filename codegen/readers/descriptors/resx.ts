import type { FileFormat } from "../descriptor.js";

export const resx: FileFormat = {
  name: ".resx",
  extensions: [".resx", ".resw"],
  load: () => import("../resx.js"),
  loadEditor: () => import("../editors/resx.js"),
  needsNoLocale: true,
};
