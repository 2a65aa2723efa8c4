/** A module for each partial, so that a layout is written once, whichever modules hold the templates that use it. */
import { groupBy } from "../../common/group-by.js";
import type { CompiledModule } from "../compiled.js";
import type { OutputFile } from "../file.js";
import { closureOf, namesOf } from "../print/code.js";
import { exportList, type Laying, moduleFile } from "./module.js";

export function partialFiles(modules: readonly CompiledModule[], laying: Laying): OutputFile[] {
  if (!Object.values(laying.constants).some(({ module }) => module)) return [];
  // A watcher's table also holds the constants of texts that have changed since.
  const used = new Set(
    modules.flatMap(({ messages }) => messages.flatMap(({ codes }) => codes.flatMap(namesOf))),
  );
  const functions = closureOf(used, laying.constants).constants.filter(([, { module }]) => module);
  const signatures = laying.config.emit === "js" ? undefined : [];
  return [...groupBy(functions, ([, { module = "" }]) => module)].map(([name, own]) => {
    const names = own.map(([one]) => one).sort();
    const ending = exportList(names.map((one) => `  ${one},`));
    return moduleFile(
      { name, accessors: [{ text: "", names }], signatures, namespaces: {}, ending, isPart: true },
      laying,
    );
  });
}
