/** A JavaScript module with its scopes. */
import { ts } from "ts-morph";

export const parseModule = (code: string): ts.SourceFile =>
  ts.createSourceFile("/module.js", code, ts.ScriptTarget.Latest, true);

/** The compiler's own binder tells an import from a local of the same name. */
export function checkerOf(file: ts.SourceFile): ts.TypeChecker {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
}

/** A name that starts with `hint`, and that no name in the code starts with. */
export function unusedName(hint: string, code: string): string {
  return code.includes(hint) ? unusedName(`${hint}_`, code) : hint;
}
