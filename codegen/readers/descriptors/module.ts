import type { FileFormat } from "../descriptor.js";

export const codeModule: FileFormat = {
  name: "module",
  extensions: [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"],
  load: () => import("../module/index.js"),
  loadEditor: () => import("../editors/module.js"),
  importedExtensions: [".tsx", ".jsx"],
  isModule: true,
  isPlainData: true,
  givesWay: true,
};
