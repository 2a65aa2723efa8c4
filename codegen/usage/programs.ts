/** The user's code, as the compiler sees it over output that is up to date. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { type CompilerOptions, Project, ts } from "ts-morph";
import { opensWithMark } from "../common/generated-mark.js";
import { withReferences } from "../config/typescript.js";
import type { EmittedFiles } from "../emit/emitted.js";
import { UsageError } from "../findings/errors.js";
import { isComponent, scriptsIn } from "./components/index.js";
import type { Script } from "./components/script.js";
import type { CodeFile } from "./usage.js";

const unsearched = /^(node_modules|\.(?!storybook$|vitepress$|server$|client$).*)$/;
const builtFolder = /^(dist|build|out|coverage|storybook-static)$/;

/** A config may leave out tests, scripts and components, which use keys all the same. */
function codeBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const isPackage = entries.some(({ name }) => name === "package.json");
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory())
      return entry.isFile() && (/\.[cm]?[jt]sx?$/.test(path) || isComponent(path)) ? path : [];
    return unsearched.test(entry.name) || (isPackage && builtFolder.test(entry.name)) ? [] : codeBelow(path);
  });
}

const searching: CompilerOptions = { allowJs: true, jsx: ts.JsxEmit.Preserve, maxNodeModuleJsDepth: 0 };
const withNoConfig: CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** `given` is a config, or a folder that may have one. */
function projectsOf(given: string): Project[] {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder
    ? ["tsconfig.json", "jsconfig.json"].map((name) => join(given, name)).find(existsSync)
    : given;
  if (path === undefined) return [new Project({ compilerOptions: { ...searching, ...withNoConfig } })];
  try {
    return withReferences(path).map(
      ({ path: tsConfigFilePath }) =>
        new Project({ tsConfigFilePath, compilerOptions: searching, skipFileDependencyResolution: true }),
    );
  } catch (error) {
    throw new UsageError(
      `${path} cannot be read (${(error as Error).message}). Pass the tsconfig.json of your code.`,
    );
  }
}

export interface CodeProgram {
  readonly checker: ts.TypeChecker;
  readonly files: readonly CodeFile[];
}

export const folderOf = (project: string): string =>
  resolve(statSync(project).isDirectory() ? project : dirname(project));

/** `roots` are the names of the output folder. */
export function programsOf(given: string, roots: readonly string[], output: EmittedFiles): CodeProgram[] {
  const projects = projectsOf(resolve(given));
  const generated = new Map(
    roots.flatMap((root) => [...output].map(([name, text]) => [join(root, name), text])),
  );
  // `tsc` may have compiled a generated file in its place, and dropped the mark.
  const isGenerated = (path: string, text: string): boolean =>
    generated.has(path) ||
    generated.has(path.replace(/\.(js|d\.ts)$/, ".ts")) ||
    (roots.some((root) => path.startsWith(root + sep)) && opensWithMark(text));

  const sizeOf = (project: Project): number => project.getSourceFiles().length;
  const largest = projects.reduce((best, one) => (sizeOf(one) > sizeOf(best) ? one : best));
  const scripts = new Map<string, { path: string; text: string; script: Script }>();
  for (const path of codeBelow(folderOf(given))) {
    if (!isComponent(path)) {
      if (!projects.some((project) => project.getSourceFile(path))) largest.addSourceFileAtPath(path);
      continue;
    }
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    for (const [index, script] of (isGenerated(path, text) ? [] : scriptsIn(path, text)).entries()) {
      const name = `${path}.script${index}${script.extension}`;
      scripts.set(name, { path, text, script });
      largest.createSourceFile(name, script.text, { overwrite: true });
    }
  }

  return projects
    .filter((project) => sizeOf(project) > 0)
    .map((project) => {
      for (const [path, text] of generated)
        if (/\.tsx?$/.test(path)) project.createSourceFile(path, text, { overwrite: true });
      const program = project.getProgram().compilerObject;
      const checker = program.getTypeChecker();
      const files = program.getSourceFiles().flatMap((syntax): CodeFile[] => {
        const name = resolve(syntax.fileName);
        if (
          syntax.fileName.includes("/node_modules/") ||
          /\.json$/.test(name) ||
          isGenerated(name, syntax.text)
        )
          return [];
        const { path = name, text = syntax.text, script } = scripts.get(name) ?? {};
        const offsetOf = (position: number): number => {
          const piece = script?.pieceAt(position);
          return piece ? piece.offset + position - piece.position : position;
        };
        return [
          {
            syntax,
            checker,
            source: { path, text },
            offsetOf,
            quoteAround: (position) => script?.pieceAt(position).quote,
            isGuess: (position) => script?.pieceAt(position).isGuess === true,
          },
        ];
      });
      return { checker, files };
    });
}
