import type { FileFormat } from "../descriptor.js";

export const properties: FileFormat = {
  name: ".properties",
  extensions: [".properties"],
  load: () => import("../properties.js"),
  loadEditor: () => import("../editors/properties.js"),
  isLatin1: true,
};
