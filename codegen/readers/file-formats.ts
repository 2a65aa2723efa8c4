/** The file formats, by extension. A reader and its library are loaded when its file format is met. */
import { extname } from "node:path";
import type { FileFormats } from "../discover/resource-file.js";
import type { Reader } from "./reader.js";

export interface FileFormat {
  readonly extensions: readonly string[];
  readonly load: () => Promise<{ read: Reader }>;
  /** The whole file is one message. */
  readonly isTemplate?: boolean;
  /** Its specification prescribes Latin-1 for every language. */
  readonly isLatin1?: boolean;
  /** It is code, which may import other files. */
  readonly isModule?: boolean;
  /** Release 0.1 passed it over, so it gives way to the file formats that were read then. */
  readonly givesWay?: boolean;
}

const table: readonly FileFormat[] = [
  { extensions: [".json", ".jsonc"], load: () => import("./json.js") },
  { extensions: [".arb"], load: () => import("./arb.js") },
  { extensions: [".yml", ".yaml"], load: () => import("./yaml/index.js") },
  { extensions: [".resx", ".resw"], load: () => import("./resx.js") },
  { extensions: [".properties"], load: () => import("./properties.js"), isLatin1: true },
  { extensions: [".po", ".pot"], load: () => import("./po/index.js") },
  { extensions: [".xlf", ".xliff"], load: () => import("./xliff/index.js") },
  { extensions: [".xml"], load: () => import("./android.js") },
  { extensions: [".strings"], load: () => import("./apple/strings.js") },
  { extensions: [".stringsdict"], load: () => import("./apple/stringsdict.js") },
  { extensions: [".xcstrings"], load: () => import("./apple/xcstrings.js") },
  { extensions: [".csv", ".tsv"], load: () => import("./csv/index.js") },
  { extensions: [".txt", ".md", ".html", ".htm"], load: () => import("./template.js"), isTemplate: true },
  {
    extensions: [".hbs", ".handlebars"],
    load: () => import("./template.js"),
    isTemplate: true,
    givesWay: true,
  },
  { extensions: [".ftl"], load: () => import("./fluent.js"), givesWay: true },
  {
    extensions: [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"],
    load: () => import("./module/index.js"),
    isModule: true,
    givesWay: true,
  },
];

const byExtension = new Map(
  table.flatMap((format) => format.extensions.map((extension) => [extension, format])),
);

export const fileFormatOf = (path: string): FileFormat | undefined =>
  byExtension.get(extname(path).toLowerCase());

export const fileFormats: FileFormats = {
  extensions: [...byExtension.keys()],
  isReadable: (path) => fileFormatOf(path) !== undefined,
  isTemplate: (path) => fileFormatOf(path)?.isTemplate === true,
  isModule: (path) => fileFormatOf(path)?.isModule === true,
  givesWay: (path) => fileFormatOf(path)?.givesWay === true,
};
