import type { FileFormat } from "../descriptor.js";

export const android: FileFormat = {
  name: "Android XML",
  extensions: [".xml"],
  load: () => import("../android.js"),
  loadEditor: () => import("../editors/android.js"),
  hasOwnSyntax: true,
};
