import type { FileFormat } from "../descriptor.js";

export const stringsdict: FileFormat = {
  name: ".stringsdict",
  extensions: [".stringsdict"],
  pluralForm: (category) => `<key>${category}</key>`,
  load: () => import("../apple/stringsdict.js"),
  loadEditor: () => import("../editors/stringsdict.js"),
  hasOwnSyntax: true,
};
