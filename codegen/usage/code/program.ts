/** The project's code as one program, over output that is up to date. Each file's imports follow its own tsconfig. */
import { join, resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { opensWithMark } from "../../common/generated-mark.js";
import type { SourceText } from "../../findings/place.js";
import { tidy } from "../../readers/decode.js";
import type { Script } from "../components/script.js";
import type { CodeFile } from "../usage.js";
import { isInstalled, isScript } from "./paths.js";
import { bundlerResolution, type Resolution } from "./resolver.js";

/** A script of the user's, or one that was made from a component. */
export interface Unit {
  readonly source: SourceText;
  readonly script: Script | undefined;
}

/** A script that is made from a file has that file's name before its own. */
export const unitName = ({ source: { path }, script }: Unit, index: number): string =>
  script ? `${path}.script${index}${script.extension}` : isScript(path) ? path : `${path}.script.ts`;

const options: ts.CompilerOptions = {
  ...bundlerResolution,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  // Two scripts with no imports would otherwise share their variables.
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  noEmit: true,
};

/** ts-morph keeps the compiler's own declarations in memory, under this path. */
const libraryFolder = "/node_modules/typescript/lib";

/** Parsing these is most of a small search, so a process that searches again keeps them. */
const libraryFiles = new Map<string, ts.SourceFile>();

export interface ProgramRequest {
  /** By `unitName`. */
  readonly units: ReadonlyMap<string, Unit>;
  /** Declarations that give types, and are not searched: the output's, by path. */
  readonly declarations: ReadonlyMap<string, string>;
  /** Others that are on the disk. */
  readonly ambient: readonly string[];
  /** The folder from which `@types/node` is looked for. */
  readonly home: string;
  readonly resolve: (specifier: string, importer: string) => Resolution;
  /** Whether a file that is not in the scope, and that code imports, is searched. */
  readonly isSearched: (path: string) => boolean;
}

function hostFor({ units, declarations, home, resolve: resolveImport }: ProgramRequest): ts.CompilerHost {
  const library = new Project().getModuleResolutionHost();
  const moduleNames = new Map<string, string>();
  for (const [name, { source }] of units)
    if (!moduleNames.has(source.path)) moduleNames.set(source.path, name);
  const readFile = (name: string): string | undefined => {
    if (name.startsWith(`${libraryFolder}/`)) return library.readFile(name);
    const unit = units.get(resolve(name));
    const text =
      unit?.script?.text ?? unit?.source.text ?? declarations.get(resolve(name)) ?? ts.sys.readFile(name);
    return text && tidy(text);
  };
  return {
    ...ts.sys,
    readFile,
    getSourceFile(name, parsing) {
      const known = libraryFiles.get(name);
      const text = known ? undefined : readFile(name);
      if (text === undefined) return known;
      const file = ts.createSourceFile(name, text, parsing, !isInstalled(name));
      if (name.startsWith(`${libraryFolder}/`)) libraryFiles.set(name, file);
      return file;
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    getDefaultLibLocation: () => libraryFolder,
    getDefaultLibFileName: (own) => `${libraryFolder}/${ts.getDefaultLibFileName(own)}`,
    getCurrentDirectory: () => home,
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    resolveModuleNameLiterals: (literals, name) =>
      literals.map(({ text }) => {
        const importer = units.get(resolve(name))?.source.path ?? resolve(name);
        const [path = ""] = resolveImport(text, importer).paths;
        const resolvedFileName = moduleNames.get(path) ?? path;
        const extension = /(\.d)?\.[cm]?[jt]sx?$/.exec(resolvedFileName)?.[0];
        return {
          resolvedModule: extension
            ? { resolvedFileName, extension, isExternalLibraryImport: isInstalled(path) }
            : undefined,
        };
      }),
  };
}

export function codeFilesOf(request: ProgramRequest): CodeFile[] {
  const { units, declarations, ambient, home, isSearched } = request;
  const program = ts.createProgram(
    [...units.keys(), ...ambient],
    { ...options, configFilePath: join(home, "tsconfig.json") },
    hostFor(request),
  );
  const checker = program.getTypeChecker();
  return program.getSourceFiles().flatMap((syntax): CodeFile[] => {
    const path = resolve(syntax.fileName);
    const isImported =
      !syntax.isDeclarationFile &&
      !isInstalled(path) &&
      !declarations.has(path) &&
      !opensWithMark(syntax.text);
    const unit = units.get(path);
    if (!unit && !(isImported && isSearched(path))) return [];
    const { source = { path, text: syntax.text }, script } = unit ?? {};
    return [
      {
        syntax,
        checker,
        source,
        offsetOf(position) {
          const piece = script?.pieceAt(position);
          return piece ? piece.offset + position - piece.position : position;
        },
        quoteAround: (position) => script?.pieceAt(position).quote,
        isGuess: (position) => script?.pieceAt(position).isGuess === true,
      },
    ];
  });
}
