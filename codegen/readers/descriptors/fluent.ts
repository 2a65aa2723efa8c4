import type { FileFormat } from "../descriptor.js";

export const fluent: FileFormat = {
  name: "Fluent",
  extensions: [".ftl"],
  load: () => import("../fluent.js"),
  loadEditor: () => import("../editors/fluent.js"),
  exactBranch: (count) => `[${count}]`,
  hasOwnSyntax: true,
  givesWay: true,
};
