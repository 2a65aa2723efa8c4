/** The table of file formats. Each has one descriptor, and one line here. */
import { extname } from "node:path";
import type { FileFormats } from "../discover/resource-file.js";
import type { FileFormat } from "./descriptor.js";
import { android } from "./descriptors/android.js";
import { arb } from "./descriptors/arb.js";
import { csv } from "./descriptors/csv.js";
import { fluent } from "./descriptors/fluent.js";
import { handlebars } from "./descriptors/handlebars.js";
import { json } from "./descriptors/json.js";
import { codeModule } from "./descriptors/module.js";
import { po } from "./descriptors/po.js";
import { properties } from "./descriptors/properties.js";
import { resx } from "./descriptors/resx.js";
import { strings } from "./descriptors/strings.js";
import { stringsdict } from "./descriptors/stringsdict.js";
import { template } from "./descriptors/template.js";
import { xcstrings } from "./descriptors/xcstrings.js";
import { xliff } from "./descriptors/xliff.js";
import { yaml } from "./descriptors/yaml.js";

const table: readonly FileFormat[] = [
  json,
  arb,
  yaml,
  resx,
  properties,
  po,
  xliff,
  android,
  strings,
  stringsdict,
  xcstrings,
  csv,
  template,
  handlebars,
  fluent,
  codeModule,
];

const byExtension = new Map(
  table.flatMap((format) => format.extensions.map((extension) => [extension, format])),
);

export const fileFormatOf = (path: string): FileFormat | undefined =>
  byExtension.get(extname(path).toLowerCase());

/** The file format of any file that holds entries, which may be one that a resource file imports. */
export const writtenFormatOf = (path: string): FileFormat | undefined =>
  fileFormatOf(path) ??
  table.find(({ importedExtensions }) => importedExtensions?.includes(extname(path).toLowerCase()));

export const fileFormats: FileFormats = {
  extensions: [...byExtension.keys()],
  isReadable: (path) => fileFormatOf(path) !== undefined,
  isTemplate: (path) => fileFormatOf(path)?.isTemplate === true,
  isModule: (path) => fileFormatOf(path)?.isModule === true,
  holdsSources: (path) => fileFormatOf(path)?.holdsSources === true,
  givesWay: (path) => fileFormatOf(path)?.givesWay === true,
};
