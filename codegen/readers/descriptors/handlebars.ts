import type { FileFormat } from "../descriptor.js";

export const handlebars: FileFormat = {
  name: "Handlebars",
  extensions: [".hbs", ".handlebars"],
  load: () => import("../template.js"),
  loadEditor: () => import("../editors/template.js"),
  isTemplate: true,
  givesWay: true,
};
