import type { FileFormat } from "../descriptor.js";

export const template: FileFormat = {
  name: "template",
  extensions: [".txt", ".md", ".html", ".htm"],
  load: () => import("../template.js"),
  loadEditor: () => import("../editors/template.js"),
  isTemplate: true,
};
