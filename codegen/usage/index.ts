/** Finds the keys that no code uses. Where code could reach any key of a bundle, it says so and names none. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Project, type ts } from "ts-morph";
import type { CheckedBundles } from "../check/checked.js";
import { placeOfKey } from "../check/place.js";
import { withReferences } from "../config/typescript.js";
import { moduleNameOf } from "../emit/emitted.js";
import { accessorNames } from "../emit/names.js";
import { UsageError } from "../findings/errors.js";
import { finding, type Report } from "../findings/finding.js";
import { namespacesIn, type Usage, withoutExtension } from "./namespaces.js";
import { searchFile } from "./search.js";

function programsOf(tsconfig: string): ts.Program[] {
  const path = statSync(tsconfig, { throwIfNoEntry: false })?.isDirectory()
    ? join(tsconfig, "tsconfig.json")
    : tsconfig;
  try {
    return withReferences(resolve(path)).map(
      ({ path: tsConfigFilePath }) => new Project({ tsConfigFilePath }).getProgram().compilerObject,
    );
  } catch (error) {
    throw new UsageError(
      `${path} cannot be read (${(error as Error).message}). Pass --unused the tsconfig.json of your code.`,
    );
  }
}

export function reportUnused(checked: CheckedBundles, out: string, tsconfig: string, report: Report): void {
  if (!existsSync(out))
    throw new UsageError("--unused needs the generated modules. Run 'bracework generate' first.");
  const bundles = checked.bundles.map((bundle) => ({
    ...bundle,
    usage: { used: new Set(), lookedUp: new Set() } as Usage,
  }));
  const roots = [...new Set([out, realpathSync(out)])];
  const byModule = new Map(
    bundles.flatMap(({ name, usage }) =>
      roots
        .flatMap((root) => ["", ".rich", ".lookup"].map((ending) => join(root, moduleNameOf(name) + ending)))
        .flatMap((module) => [module, ...checked.locales.map((locale) => join(module, locale))])
        .map((module) => [module, usage] as const),
    ),
  );
  const isGenerated = (module: string): boolean =>
    byModule.has(module) || roots.some((root) => module === join(root, "locale/load"));

  let seesOutput = false;
  for (const program of programsOf(tsconfig)) {
    const checker = program.getTypeChecker();
    const namespaces = namespacesIn(checker, byModule);
    for (const file of program.getSourceFiles()) {
      if (isGenerated(withoutExtension(file.fileName))) seesOutput = true;
      else if (!file.isDeclarationFile && !file.fileName.includes("/node_modules/"))
        searchFile(file, checker, namespaces);
    }
  }
  if (!seesOutput)
    throw new UsageError(
      `No code in ${tsconfig} imports from ${out}. Pass the tsconfig.json of the code that does.`,
    );

  for (const { name, messages, referred, usage } of bundles) {
    if (usage.undecidable) {
      const text = `Any key of '${name}' may be used here, so none is reported as unused. Name each key in the code to have them checked.`;
      report(finding("undecidable-usage", text, usage.undecidable));
      continue;
    }
    const names = accessorNames(messages.map(({ base }) => base.key));
    for (const [position, { base }] of messages.entries()) {
      if (usage.used.has(names[position]?.exported ?? "") || referred.has(base.key)) continue;
      if (usage.lookedUp.has(base.key) || (base.isItem && usage.lookedUp.has(base.key.replace(/\d+$/, ""))))
        continue;
      report(
        finding(
          "unused-key",
          "No code uses this key. Remove it from the resource files.",
          placeOfKey(base, checked.locales[0]),
        ),
      );
    }
  }
}
