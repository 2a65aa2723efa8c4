/**
 * A module that ts-morph writes. It is described once, and written as TypeScript, or for `--emit js` as a script and its
 * declarations. Compiling the one into the other two would take longer than all the rest of a small run.
 */
import type {
  FunctionDeclarationStructure,
  InterfaceDeclarationStructure,
  Project,
  TypeAliasDeclarationStructure,
  VariableStatementStructure,
} from "ts-morph";
import { type Emitting, headerFor, Imports, type OutputFile } from "../file.js";
import { morph } from "./ts-morph.js";

const { IndentationText, StructureKind, VariableDeclarationKind } = morph;

type Structure =
  | FunctionDeclarationStructure
  | InterfaceDeclarationStructure
  | TypeAliasDeclarationStructure
  | VariableStatementStructure;

/** A string is in every file. `types` is left out of a script, and `code` out of declarations. */
export type Statement = Structure | string | { readonly types: string } | { readonly code: string };

export type Statements = readonly Statement[];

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

type Written = Structure | string;

function inTypeScript(statement: Statement): Written[] {
  if (typeof statement === "string" || "kind" in statement) return [statement];
  return ["types" in statement ? statement.types : statement.code];
}

function inScript(statement: Statement): Written[] {
  if (typeof statement === "string") return [statement];
  if (!("kind" in statement)) return "code" in statement ? [statement.code] : [];
  if (statement.kind === StructureKind.VariableStatement)
    return [{ ...statement, declarations: statement.declarations.map(({ type: _type, ...rest }) => rest) }];
  if (statement.kind !== StructureKind.Function) return [];
  const { returnType: _returnType, typeParameters: _typeParameters, parameters = [], ...rest } = statement;
  return [{ ...rest, parameters: parameters.map(({ name }) => ({ name })) }];
}

function inDeclarations(statement: Statement): Written[] {
  if (typeof statement === "string") return [statement];
  if (!("kind" in statement)) return "types" in statement ? [statement.types] : [];
  if (!statement.isExported) return [];
  if (statement.kind === StructureKind.VariableStatement) {
    const declarations = statement.declarations.map(({ initializer: _initializer, ...rest }) => rest);
    return [{ ...statement, hasDeclareKeyword: true, declarations }];
  }
  if (statement.kind !== StructureKind.Function) return [statement];
  const { statements: _statements, ...rest } = statement;
  return [{ ...rest, hasDeclareKeyword: true }];
}

let project: Project | undefined;

export function moduleFiles(
  name: string,
  statementsOf: (imports: Imports) => Statements,
  emitting: Emitting,
): OutputFile[] {
  const imports = new Imports(name, emitting);
  const described = statementsOf(imports);
  const file = (extension: string, written: (statement: Statement) => Written[]): OutputFile => {
    project ??= new morph.Project({
      useInMemoryFileSystem: true,
      skipLoadingLibFiles: true,
      manipulationSettings: { indentationText: IndentationText.TwoSpaces },
    });
    const source = project.createSourceFile(
      "module.ts",
      { statements: described.flatMap(written) },
      { overwrite: true },
    );
    return {
      name: name + extension,
      text: headerFor(name + extension) + source.getFullText(),
      library: imports.library,
    };
  };
  return emitting.config.emit === "js"
    ? [file(".js", inScript), file(".d.ts", inDeclarations)]
    : [file(".ts", inTypeScript)];
}
