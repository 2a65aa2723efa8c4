import type { FileFormat } from "../descriptor.js";

export const fluent: FileFormat = {
  name: "Fluent",
  extensions: [".ftl"],
  load: () => import("../fluent.js"),
  loadEditor: () => import("../editors/fluent.js"),
  pluralBranch: (key) => `[${key}]`,
  hasOwnSyntax: true,
  givesWay: true,
};
