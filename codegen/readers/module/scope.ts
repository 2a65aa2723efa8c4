/** The names of one module: its constants, its imports and its exports. */
import { ts } from "ts-morph";
import { escapeRegExp } from "../../../src/text/escape-regexp.js";
import type { SourceText } from "../../findings/place.js";
import { ReadError } from "../reader.js";

/** What a name stands for. An import with no `name` is the whole module. */
export type Meaning =
  | { readonly node: ts.Expression }
  | { readonly from: ts.StringLiteralLike; readonly name: string | undefined };

/** `statement` is given if it exports nothing else. */
type Exported = Meaning & { readonly key: ts.Node; readonly statement?: ts.Node };

export interface ModuleScope {
  readonly source: SourceText;
  readonly file: ts.SourceFile;
  readonly locals: ReadonlyMap<string, Meaning>;
  readonly exports: ReadonlyMap<string, Exported>;
  /** The modules of `export * from`. */
  readonly passedOn: readonly ts.StringLiteralLike[];
  /** Statements that only running could show the effect of. */
  readonly actions: readonly ts.Node[];
}

function importsOf({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration): [string, Meaning][] {
  const from = moduleSpecifier as ts.StringLiteral;
  const { name, namedBindings: named } = clause ?? {};
  const own: [string, Meaning][] = name ? [[name.text, { from, name: "default" }]] : [];
  if (!named) return own;
  if (ts.isNamespaceImport(named)) return [...own, [named.name.text, { from, name: undefined }]];
  return [
    ...own,
    ...named.elements.map((one): [string, Meaning] => [
      one.name.text,
      { from, name: (one.propertyName ?? one.name).text },
    ]),
  ];
}

/** What `module.exports = …` assigns. */
function commonJsExport(statement: ts.Statement, file: ts.SourceFile): ts.Expression | undefined {
  const node = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const isAssignment =
    node && ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment && /^(module\.exports|exports\.default)$/.test(node.left.getText(file))
    ? node.right
    : undefined;
}

const isInert = (statement: ts.Statement): boolean =>
  ts.isInterfaceDeclaration(statement) ||
  ts.isTypeAliasDeclaration(statement) ||
  ts.isModuleDeclaration(statement) ||
  ts.isEnumDeclaration(statement) ||
  ts.isEmptyStatement(statement) ||
  (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression));

/** Whether this changes a constant that later code reads, as `Object.assign(messages, more)` does. */
function changesConstant(node: ts.Node, file: ts.SourceFile): boolean {
  const isAssign = ts.isCallExpression(node) && node.expression.getText(file) === "Object.assign";
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const target = isAssign ? node.arguments[0] : isAssignment ? node.left : undefined;
  const name = /^[\w$]+/.exec(target?.getText(file) ?? "")?.[0];
  if (name) {
    const isExported = new RegExp(`\\bexport\\s+\\w+\\s+${escapeRegExp(name)}\\b`).test(file.text);
    return (
      isExported ||
      file.text
        .slice(node.end)
        .split(/[^\w$]+/)
        .includes(name)
    );
  }
  return !ts.isFunctionLike(node) && ts.forEachChild(node, (child) => changesConstant(child, file)) === true;
}

export function scopeOf(source: SourceText): ModuleScope {
  const file = ts.createSourceFile(source.path, source.text, ts.ScriptTarget.Latest);
  // The parser's own faults have no public name, short of building a program.
  const [fault] = (file as unknown as { parseDiagnostics: ts.Diagnostic[] }).parseDiagnostics;
  if (fault) {
    const reason = ts.flattenDiagnosticMessageText(fault.messageText, " ");
    throw new ReadError(`This is not a valid module. ${reason} Correct it.`, fault.start, source);
  }
  const locals = new Map<string, Meaning>();
  const exports = new Map<string, Exported>();
  const passedOn: ts.StringLiteralLike[] = [];
  const actions: ts.Node[] = [];
  for (const statement of file.statements) {
    const isExported =
      ts.canHaveModifiers(statement) &&
      ts.getModifiers(statement)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    const assigned = ts.isExportAssignment(statement)
      ? statement.expression
      : commonJsExport(statement, file);
    if (assigned) exports.set("default", { node: assigned, key: statement });
    else if (ts.isImportDeclaration(statement))
      for (const entry of importsOf(statement)) locals.set(...entry);
    else if (ts.isVariableStatement(statement)) {
      const { declarations } = statement.declarationList;
      for (const { name, initializer: node } of declarations) {
        if (node && changesConstant(node, file)) actions.push(node);
        if (!node || !ts.isIdentifier(name)) continue;
        locals.set(name.text, { node });
        if (isExported)
          exports.set(name.text, { node, key: name, ...(declarations.length === 1 && { statement }) });
      }
    } else if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, isTypeOnly } = statement;
      const from = statement.moduleSpecifier as ts.StringLiteral | undefined;
      if (isTypeOnly) continue;
      if (from && !clause) passedOn.push(from);
      else if (from && clause && ts.isNamespaceExport(clause))
        exports.set(clause.name.text, { from, name: undefined, key: clause.name });
      for (const one of clause && ts.isNamedExports(clause) ? clause.elements : []) {
        const { name, propertyName: own = name } = one;
        if (!one.isTypeOnly)
          exports.set(name.text, { ...(from ? { from, name: own.text } : { node: own }), key: name });
      }
    } else if (ts.isFunctionDeclaration(statement) ? isExported : !isInert(statement))
      actions.push(statement);
  }
  return { source, file, locals, exports, passedOn, actions };
}
