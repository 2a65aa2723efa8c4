import type { FileFormat } from "../descriptor.js";

export const android: FileFormat = {
  name: "Android XML",
  extensions: [".xml"],
  pluralForm: (category) => `<item quantity="${category}">`,
  load: () => import("../android.js"),
  loadEditor: () => import("../editors/android.js"),
  hasOwnSyntax: true,
};
