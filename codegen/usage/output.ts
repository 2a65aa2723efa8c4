/** The generated modules, as the search sees them. */
import { join } from "node:path";
import type { CheckedBundles } from "../check/checked.js";
import { groupBy } from "../common/group-by.js";
import { type EmittedFiles, importableName, moduleNameOf } from "../emit/emitted.js";
import { accessorNames } from "../emit/names.js";
import { sureValue, type Value } from "./flow/value.js";
import type { GeneratedModule } from "./names.js";
import type { Usage } from "./usage.js";

export interface Output {
  readonly folder: string;
  readonly byBundle: ReadonlyMap<string, Usage>;
  /** By the names that `load` takes. */
  readonly loadable: ReadonlyMap<string, Usage>;
  /** The text of each declaration file, by its path. That path stands for the module. */
  readonly declarations: ReadonlyMap<string, string>;
  /** The modules that declare accessors or a lookup. */
  readonly modules: ReadonlyMap<string, GeneratedModule>;
  /** What each module's namespace holds. */
  readonly exports: ReadonlyMap<string, readonly Value[]>;
}

function emptyUsage({ messages }: CheckedBundles["bundles"][number]): Usage {
  const keys = messages.map(({ base }) => base.key);
  const names = accessorNames(keys).map(({ exported }, index) => [keys[index] as string, exported] as const);
  const items = messages.flatMap(({ base }) => (base.isItem ? base.key : []));
  return {
    keys: new Map(names.map(([key, name]) => [name, key])),
    names: new Map(names),
    lists: groupBy(items, (key) => key.replace(/\.\d+$/, "")),
    uses: new Map(),
    doubts: new Map(),
    escapes: new Map(),
    merges: [],
  };
}

/** `files` is what the folder `out` would hold under `--emit js`. */
export function outputIn(out: string, files: EmittedFiles, { bundles, locales }: CheckedBundles): Output {
  const declarations = new Map(
    [...files].flatMap(([name, text]) => (name.endsWith(".d.ts") ? [[join(out, name), text] as const] : [])),
  );
  const pathOf = (name: string): string => join(out, `${name}.d.ts`);
  const [byBundle, loadable] = [new Map<string, Usage>(), new Map<string, Usage>()];
  const modules = new Map<string, GeneratedModule>();
  const load = sureValue({ kind: "load" }, ".load");
  const exports = new Map<string, readonly Value[]>([
    [pathOf("locale"), declarations.has(pathOf("locale/load")) ? [load] : []],
    [pathOf("locale/load"), [load]],
    [pathOf("locale/importers"), [sureValue({ kind: "load" }, "?")]],
  ]);

  for (const bundle of bundles) {
    const usage = emptyUsage(bundle);
    const name = moduleNameOf(bundle.name);
    byBundle.set(bundle.name, usage);
    const accessors = { kind: "accessors", usage } as const;
    // Under CommonJS, a default import is the whole module.
    const values = [
      sureValue(accessors),
      ...(usage.keys.has("default") ? [] : [sureValue(accessors, ".default")]),
    ];
    for (const ending of ["", ".rich"]) {
      loadable.set(importableName(bundle.name) + ending, usage);
      for (const path of ["", ...locales.map((locale) => `/${locale}`)].map((own) =>
        pathOf(name + ending + own),
      )) {
        modules.set(path, { usage, isLookup: false });
        exports.set(path, values);
      }
    }
    const lookup = pathOf(`${name}.lookup`);
    const [t, list] = [{ kind: "t", usage } as const, { kind: "list", usage } as const];
    modules.set(lookup, { usage, isLookup: true });
    exports.set(lookup, [sureValue(t, ".t"), sureValue(t, ".has"), sureValue(list, ".list")]);
    exports.set(
      pathOf(`${name}.overrides`),
      ([".m", ".rich"] as const).map((member) => sureValue(accessors, ".withOverrides", "()", member)),
    );
  }
  const written = [...exports].filter(([path]) => declarations.has(path));
  return { folder: out, byBundle, loadable, declarations, modules, exports: new Map(written) };
}
