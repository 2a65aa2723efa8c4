/**
 * Finds where a project may use keys. One search follows each bundle from its imports through the code, and notes where
 * it loses sight of one. A second looks for the keys in all that the first did not understand.
 */
import type { AssembledBundles } from "../assemble/assembled.js";
import type { CheckedBundles } from "../check/checked.js";
import { hasMark } from "../common/generated-mark.js";
import type { EmittedFiles } from "../emit/emitted.js";
import type { RawFile } from "../readers/raw.js";
import { type Code, readCode } from "./code/index.js";
import { isScript } from "./code/paths.js";
import { tellingTest } from "./declarations.js";
import { Flow } from "./flow/expressions.js";
import { ModuleGraph } from "./flow/modules.js";
import { Tracker } from "./flow/tracker.js";
import { sureValue } from "./flow/value.js";
import { catalogImporters, type Import, importsIn, otherLibraryTest, usedPackages } from "./importers.js";
import { KeyCalls } from "./key-calls.js";
import { Mentions } from "./mentions.js";
import { Names } from "./names.js";
import { type Output, outputIn } from "./output.js";
import { type ScopeRequest, scopeOf } from "./scope/index.js";
import { isWithin, realPathOf } from "./scope/roots.js";
import { Spellings } from "./spellings.js";
import type { CodeUsage, Usage } from "./usage.js";

export interface Search extends ScopeRequest {
  readonly raw: readonly RawFile[];
  readonly assembled: AssembledBundles;
  readonly checked: CheckedBundles;
  readonly configFile: string | undefined;
  /** What `out` would hold under `--emit js`, with every kind of module. */
  readonly output: EmittedFiles;
  /** For a rename, the keys of which every use is wanted. Otherwise one use of each key is enough. */
  readonly wanted?: { readonly bundle: string; readonly keys: readonly string[] } | undefined;
}

/** The bundles of each file that holds messages, by its real path. */
function catalogFiles(raw: readonly RawFile[], { byBundle }: Output): Map<string, Set<Usage>> {
  const byPath = new Map<string, Set<Usage>>();
  for (const { file, imports, catalogs, originals } of raw) {
    const usage = byBundle.get(file.bundle);
    for (const path of catalogs.length > 0 || originals ? [file.path, ...imports].map(realPathOf) : []) {
      const bundles = byPath.get(path) ?? new Set();
      byPath.set(path, usage ? bundles.add(usage) : bundles);
    }
  }
  return byPath;
}

function mentionsFor({ bundles }: AssembledBundles, { byBundle }: Output): Mentions {
  const mentions = new Mentions();
  for (const { name, catalogs, syntax } of bundles) {
    const usage = byBundle.get(name) as Usage;
    const all = [...catalogs.values()];
    for (const [key, accessor] of usage.names) {
      const forms = all.flatMap((catalog) => catalog.get(key)?.formKeys ?? []);
      // A page names a Fluent message for all its attributes, and a browser extension has its own way to name one.
      const others =
        syntax === "fluent" ? [key.replace(/\..*/s, "")] : syntax === "$NAME$" ? [`__MSG_${key}__`] : [];
      for (const spelling of new Set([key, accessor, ...forms, ...others]))
        mentions.add(usage, key, spelling);
    }
  }
  return mentions;
}

/** The first search. */
function followBundles(
  tracker: Tracker,
  code: Code,
  imports: readonly Import[],
  output: Output,
  catalogs: ReadonlyMap<string, ReadonlySet<Usage>>,
): void {
  for (const [path, values] of output.exports) for (const value of values) tracker.slotOf(path).add(value);
  for (const [path, bundles] of catalogs)
    for (const usage of bundles) tracker.slotOf(path).add(sureValue({ kind: "catalog", usage, prefix: "" }));
  // A generated module that is not among these, such as one message's own, may hold any key.
  for (const path of new Set(imports.flatMap(({ paths }) => paths)))
    if (isWithin(path, output.folder) && !output.declarations.has(path) && isScript(path) && hasMark(path))
      tracker.slotOf(path).add(sureValue({ kind: "load" }, "?"));

  const graph = new ModuleGraph(tracker, new Flow(tracker), code, new Set(catalogs.keys()));
  graph.connect(output.declarations.keys());
  tracker.run();
  graph.close(usedPackages(code, imports));
}

export async function searchCode(search: Search): Promise<CodeUsage> {
  const { raw, assembled, checked, configFile, wanted } = search;
  const out = realPathOf(search.out ?? search.home);
  const output = outputIn(out, search.output, checked);
  const { byBundle, declarations } = output;
  const bundles = [...byBundle.values()];
  const scope = scopeOf(search);
  const catalogs = catalogFiles(raw, output);
  const catalogPaths = new Set(catalogs.keys());
  const mentions = mentionsFor(assembled, output);
  const keyCalls = new KeyCalls();
  const code = await readCode({
    scope,
    out,
    configFile: configFile && realPathOf(configFile),
    catalogPaths,
    declarations,
    onText(source, stretch) {
      mentions.searchText(source, stretch);
      keyCalls.searchText(source, stretch);
    },
  });

  const tracker = new Tracker(code.files, bundles, output.loadable, code.isTooling);
  const imports = importsIn(code, tracker);
  followBundles(tracker, code, imports, output, catalogs);

  const open = wanted
    ? wanted.keys.map((key) => ({ usage: byBundle.get(wanted.bundle) as Usage, key }))
    : bundles.flatMap((usage) =>
        [...usage.names.keys()].flatMap((key) =>
          usage.escapes.size > 0 || usage.uses.has(key) ? [] : { usage, key },
        ),
      );
  const names = new Names(output.modules, tellingTest(tracker, search.input, scope.paths));
  const spellings = new Spellings(tracker, names, mentions, keyCalls, open);
  const hasOtherLibrary = otherLibraryTest(code, imports, realPathOf(search.input));
  for (const file of open.length > 0 ? code.files : []) {
    if (catalogPaths.has(file.source.path)) continue;
    spellings.search(file);
    keyCalls.searchCalls(file, tracker, hasOtherLibrary(file));
  }
  keyCalls.finish(tracker);

  return {
    byBundle,
    roots: scope.roots,
    importsOutput:
      imports.some(({ paths }) => paths.some((path) => declarations.has(path))) ||
      bundles.some(({ escapes, uses }) => escapes.size > 0 || uses.size > 0) ||
      tracker.hasGuessed,
    holdsOutput: scope.roots.some((root) => root !== out && isWithin(out, root)),
    importers: catalogImporters(imports, catalogPaths),
  };
}
