import type { Config } from "../../config/config.js";
import { UsageError } from "../../findings/errors.js";
import { morph } from "./ts-morph.js";

const { ts } = morph;

/** A type from the config goes into generated code, so it must be one type on one line and nothing more. */
export function checkWrittenTypes({ types = {}, extraArguments = {} }: Config): void {
  for (const type of [...Object.values(types), ...Object.values(extraArguments)].flatMap(Object.values)) {
    if (/import\(\s*["']\./.test(type)) {
      throw new UsageError(
        `The config's type '${type}' has a relative import, and generated files lie at several depths. Import by a package's name or a path alias.`,
      );
    }
    const source = `type Checked = ${type}`;
    const { diagnostics = [] } = ts.transpileModule(source, { reportDiagnostics: true });
    const [alias] = ts.createSourceFile("type.ts", source, ts.ScriptTarget.Latest).statements;
    const isWhole = alias && ts.isTypeAliasDeclaration(alias) && alias.type.end === source.trimEnd().length;
    if (diagnostics.length > 0 || !isWhole || /[\n\r]/.test(type)) {
      throw new UsageError(
        `The config has the type '${type}', which is not a TypeScript type on one line. Fix it.`,
      );
    }
  }
}
