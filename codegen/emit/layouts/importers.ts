/** The table from which `load` imports each bundle in each locale. It has thousands of rows, too many for ts-morph. */
import type { Outline } from "../compiled.js";
import { stringLiteral } from "../escape.js";
import { type Emitting, headerFor, Imports, type OutputFile, scriptName, specifier } from "../file.js";

export const importersModule = "locale/importers";

const jestImporter = `declare const jest: { requireActual(path: string): object } | undefined;
const inJest = (path: string): Promise<object> | undefined =>
  typeof jest === "undefined" ? undefined : Promise.resolve(jest.requireActual(path));

`;

export function importerFiles({ modules, locales }: Outline, emitting: Emitting): OutputFile[] {
  const imports = new Imports(importersModule, emitting);
  // Jest runs no native `import()` unless it is told to, and finds a `.ts` file only without an extension.
  const servesJest = emitting.isNodeCommonJs && emitting.extension === "";
  const importer = (name: string): string =>
    servesJest
      ? `inJest(${imports.of(name)}) ?? import(${specifier(importersModule, name, { ...emitting, extension: ".js" })})`
      : `import(${imports.of(name)})`;
  const rows = modules.map(({ name, loadedAs, isRich }) => {
    const importers = locales.map((locale) => `    () => ${importer(`${name}/${locale}`)},\n`);
    return `  [${stringLiteral(loadedAs)}, ${isRich ? 2 : 1}, [\n${importers.join("")}  ]],\n`;
  });
  const table = ` = [\n${rows.join("")}];\n`;
  const typeImport = `${imports.fromLibrary("bracework/runtime", ["bundleLoader"], "import type")}\n\n`;
  const type = ": Parameters<typeof bundleLoader>[1]";
  const file = (name: string, text: string): OutputFile => ({
    name,
    text: headerFor(name) + text,
    library: imports.library,
  });
  const script = scriptName(importersModule, emitting);
  if (emitting.config.emit !== "js")
    return [
      file(script, `${typeImport}${servesJest ? jestImporter : ""}export const importers${type}${table}`),
    ];
  return [
    file(script, `export const importers${table}`),
    file(`${importersModule}.d.ts`, `${typeImport}export declare const importers${type};\n`),
  ];
}
