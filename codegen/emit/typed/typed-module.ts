/** A module that ts-morph writes once, in TypeScript, and that its compiler turns into the two files of `--emit js`. */
import {
  type CodeBlockWriter,
  type FunctionDeclarationStructure,
  IndentationText,
  Project,
  type SourceFileStructure,
  StructureKind,
  ts,
  VariableDeclarationKind,
  type VariableStatementStructure,
} from "ts-morph";
import { type Emitting, headerFor, Imports, type OutputFile } from "../file.js";

export type Statements = Exclude<
  SourceFileStructure["statements"],
  string | undefined | ((writer: CodeBlockWriter) => void)
>;

/** With a `doc`, it is exported. */
export function constant(
  name: string,
  type: string,
  initializer: string,
  doc?: string,
): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: doc !== undefined,
    docs: doc ? [doc] : [],
    declarations: [{ name, initializer, type }],
  };
}

/** An exported function of one statement. Each parameter is written as `name: Type` or `name?: Type`. */
export function oneLiner(
  doc: string,
  name: string,
  parameters: readonly string[],
  returnType: string,
  statement: string,
): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    docs: [doc],
    isExported: true,
    name,
    parameters: parameters.map((parameter) => {
      const [, own = "", optional, type = ""] = /^(\w+)(\?)?: (.*)$/.exec(parameter) ?? [];
      return { name: own, hasQuestionToken: optional !== undefined, type };
    }),
    returnType,
    statements: statement,
  };
}

const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
};

let project: Project | undefined;

function sourceOf(statements: Statements): string {
  project ??= new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  return project.createSourceFile("module.ts", { statements }, { overwrite: true }).getFullText();
}

export function moduleFiles(
  name: string,
  statementsOf: (imports: Imports) => Statements,
  emitting: Emitting,
): OutputFile[] {
  const imports = new Imports(name, emitting);
  const files = sourceFiles(name, sourceOf(statementsOf(imports)), emitting);
  return files.map((file) => ({ ...file, library: imports.library }));
}

export function sourceFiles(name: string, source: string, { config }: Emitting): OutputFile[] {
  const file = (extension: string, text: string): OutputFile => ({
    name: name + extension,
    text: headerFor(name + extension) + text,
  });
  if (config.emit !== "js") return [file(".ts", source)];
  return [
    file(".js", ts.transpileModule(source, { compilerOptions }).outputText),
    file(".d.ts", ts.transpileDeclaration(source, { compilerOptions }).outputText),
  ];
}
