import type { FileFormat } from "../descriptor.js";

export const csv: FileFormat = {
  name: "CSV",
  extensions: [".csv", ".tsv"],
  load: () => import("../csv/index.js"),
  loadEditor: () => import("../editors/csv.js"),
};
