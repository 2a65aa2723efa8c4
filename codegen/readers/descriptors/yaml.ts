import type { FileFormat } from "../descriptor.js";

export const yaml: FileFormat = {
  name: "YAML",
  extensions: [".yml", ".yaml"],
  load: () => import("../yaml/index.js"),
  loadEditor: () => import("../editors/yaml.js"),
  aliases: { anchor: /(?<![^\s[{,])&([\w-]+)/g, alias: /\*([\w-]+)/g },
  isPlainData: true,
};
