/** Reads a scope's files into one program. */
import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../../src/memoize.js";
import { hasMark } from "../../common/generated-mark.js";
import type { SourceText } from "../../findings/place.js";
import type { Stretch } from "../components/script.js";
import type { Scope } from "../scope/index.js";
import { foldersUpFrom, isWithin } from "../scope/roots.js";
import { tsconfigIn, tsconfigsFrom } from "../scope/tsconfigs.js";
import type { CodeFile } from "../usage.js";
import { type Finder, targetsFinder } from "./imports.js";
import { syntaxErrorsIn } from "./nodes.js";
import { Packages } from "./packages.js";
import { isDeclaration, stemOf } from "./paths.js";
import { codeFilesOf, type Unit, unitName } from "./program.js";
import { resolverFor } from "./resolver.js";
import { contentsOf, guessedScripts, isPassedOver } from "./sources.js";

export interface CodeRequest {
  readonly scope: Scope;
  /** Real paths. */
  readonly out: string;
  readonly configFile: string | undefined;
  /** The resource files, and the files that they import. They may be imported, and are not searched as text. */
  readonly catalogPaths: ReadonlySet<string>;
  /** The text of each generated module's declarations, by path. */
  readonly declarations: ReadonlyMap<string, string>;
  /** Gets each stretch that is not understood as code. It is not kept, as a repository may hold gigabytes of data. */
  readonly onText: (source: SourceText, stretch: Stretch) => void;
}

export interface Code extends Finder {
  readonly files: readonly CodeFile[];
  readonly packages: Packages;
  /** Whether a tool's settings have the word, as they have the name of an alias or an auto-import. */
  readonly isInSettings: (name: string) => boolean;
  readonly isTest: (file: CodeFile) => boolean;
  /** Whether it is a test, or a script that is run by hand. */
  readonly isTooling: (file: CodeFile) => boolean;
}

const settingsName = /config|^\.\w+rc\b|^deno\.json|import.?map|^index\.html$/;

function hasSyntaxErrors(source: SourceText): boolean {
  const name = unitName({ source, script: undefined }, 0);
  return syntaxErrorsIn(ts.createSourceFile(name, source.text, ts.ScriptTarget.Latest)) > 0;
}

async function unitsOf(
  paths: readonly string[],
  { catalogPaths, onText }: CodeRequest,
  settings: Set<string>,
): Promise<Map<string, Unit>> {
  const units = new Map<string, Unit>();
  for (const path of paths) {
    const contents = await contentsOf(path);
    if (!contents || (catalogPaths.has(path) && !contents.isScript)) continue;
    const { source, isScript, texts } = contents;
    if (settingsName.test(basename(path)))
      for (const [word] of source.text.matchAll(/(@[\w.-]+\/)?[\w$][\w$.:-]*(?<![.:])/g)) settings.add(word);
    // The parser skips what it cannot read, such as one side of a merge conflict.
    const isBroken = isScript && !catalogPaths.has(path) && hasSyntaxErrors(source);
    for (const text of isBroken ? [[source.text, 0] as const] : texts) onText(source, text);
    const scripts = isScript
      ? [undefined, ...(isBroken ? guessedScripts(source.text) : [])]
      : contents.scripts;
    for (const [index, script] of scripts.entries())
      units.set(unitName({ source, script }, index), { source, script });
  }
  return units;
}

/** The declarations that the app's tsconfig includes. Git often ignores them, as it does those of auto-imports. */
function ambientFiles({ scope, out }: CodeRequest): string[] {
  const nearest = foldersUpFrom(out).flatMap((folder) => tsconfigIn(folder) ?? [])[0];
  const tsconfigs = scope.tsconfigs.length > 0 || !nearest ? scope.tsconfigs : tsconfigsFrom(nearest, true);
  return tsconfigs.flatMap(({ fileNames }) => fileNames.filter(isDeclaration));
}

export async function readCode(request: CodeRequest): Promise<Code> {
  const { scope, out, configFile, catalogPaths, declarations } = request;
  const generated = new Map([...declarations.keys()].map((path) => [stemOf(path), path]));
  const packages = new Packages(scope.paths, generated);
  // `tsc` may have compiled a generated file in its place, and dropped the mark.
  const isGenerated = (path: string): boolean => {
    const typed = `${stemOf(path)}.ts`;
    return generated.has(stemOf(path)) || (isWithin(path, out) && existsSync(typed) && hasMark(typed));
  };
  // A built file says nothing that its source does not.
  const isSearched = (path: string): boolean =>
    path !== configFile && !isPassedOver(path) && !isGenerated(path) && !packages.isCopy(path);
  const settings = new Set<string>();
  const units = await unitsOf([...scope.paths].filter(isSearched), request, settings);
  const resolve = resolverFor(scope, packages, generated, catalogPaths);
  const ambient = ambientFiles(request).filter(isSearched);
  const files = codeFilesOf({ units, declarations, ambient, home: dirname(out), resolve, isSearched });

  const modules = new Set([
    ...declarations.keys(),
    ...catalogPaths,
    ...files.map(({ source }) => source.path),
  ]);
  const isInSettings = (name: string): boolean => settings.has(name);
  const { targetsOf, resourcesAt } = targetsFinder([...modules], resolve, isInSettings);
  const finderIn = memoize(
    (file: CodeFile) => memoize((node: ts.Node) => targetsOf(node, file), Infinity),
    Infinity,
  );
  const pathTest = (shape: RegExp): Code["isTest"] =>
    memoize(
      ({ source: { path } }: CodeFile) => shape.test(path.slice(packages.around(path)[0]?.folder.length)),
      Infinity,
    );
  const isTest = pathTest(/\.(test|spec|stories)\.\w+$|[\\/](__tests__|__mocks__|tests?)[\\/]/);
  const isScript = pathTest(/^[\\/](scripts?|tools?)[\\/]/);
  return {
    files,
    packages,
    targetsOf: (node, file) => finderIn(file)(node),
    resourcesAt,
    isInSettings,
    isTest,
    isTooling: (file) => isTest(file) || isScript(file),
  };
}
