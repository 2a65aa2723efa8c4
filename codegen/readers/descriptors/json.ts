import type { FileFormat } from "../descriptor.js";

export const json: FileFormat = {
  name: "JSON",
  extensions: [".json", ".jsonc"],
  load: () => import("../json.js"),
  loadEditor: () => import("../editors/json.js"),
  isPlainData: true,
};
