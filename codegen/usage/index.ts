/** Finds where an app's code uses keys. Where it could reach any key of a bundle, that is noted too. */
import { existsSync, realpathSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import type { CheckedBundles } from "../check/checked.js";
import { type EmittedFiles, moduleNameOf } from "../emit/emitted.js";
import { accessorNames } from "../emit/names.js";
import { namespacesIn } from "./namespaces.js";
import { importedPath } from "./nodes.js";
import { folderOf, programsOf } from "./programs.js";
import { searchFile } from "./search.js";
import type { CodeFile, CodeUsage, Usage } from "./usage.js";

function importsFrom({ syntax, checker }: CodeFile, roots: readonly string[]): boolean {
  const isOutput = (node: ts.Node): boolean => {
    const path = importedPath(node);
    const module = path && checker.getSymbolAtLocation(path)?.valueDeclaration?.getSourceFile().fileName;
    return module
      ? roots.some((root) => resolve(module).startsWith(root + sep))
      : ts.forEachChild(node, isOutput) === true;
  };
  return isOutput(syntax);
}

/** `project` is a tsconfig or a folder, and `output` is what `out` would hold as TypeScript. */
export function searchCode(
  checked: CheckedBundles,
  out: string,
  output: EmittedFiles,
  project: string,
): CodeUsage {
  const byBundle = new Map(
    checked.bundles.map(({ name, messages }): [string, Usage] => {
      const keys = messages.map(({ base }) => base.key);
      const names = accessorNames(keys);
      return [
        name,
        {
          keys: new Map(keys.map((key, index) => [names[index]?.exported ?? key, key])),
          uses: new Map(),
          undecidable: new Map(),
        },
      ];
    }),
  );
  const roots = [...new Set([out, existsSync(out) ? realpathSync(out) : out])];
  const byModule = new Map(
    [...byBundle].flatMap(([name, usage]) =>
      roots
        .flatMap((root) => ["", ".rich", ".lookup"].map((ending) => join(root, moduleNameOf(name) + ending)))
        .flatMap((module) => [module, ...checked.locales.map((locale) => join(module, locale))])
        .map((module) => [module, usage] as const),
    ),
  );

  let importsOutput = false;
  for (const program of programsOf(project, roots, output)) {
    const namespaces = namespacesIn(program, byModule);
    for (const file of program.files) {
      searchFile(file, namespaces);
      importsOutput ||= importsFrom(file, roots);
    }
  }
  const holdsOutput = out.startsWith(folderOf(project) + sep);
  return { byBundle, importsOutput, holdsOutput };
}
