/** The calls in a JavaScript module that are sure to be Bracework's `format` or `template`, with a literal. */
import { ts } from "ts-morph";
import { checkerOf, parseModule } from "../core/bindings.js";

export interface LiteralCall {
  readonly callee: "format" | "template";
  readonly template: string;
  readonly start: number;
  /** For `format`, where the arguments after the template start. For `template`, where the call ends. */
  readonly end: number;
  /** Where the import of the callee starts. */
  readonly importStart: number;
}

function importedAs(callee: ts.Expression, checker: ts.TypeChecker): [name: string, by: ts.Node] | undefined {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const declared = ts.isIdentifier(root) ? checker.getSymbolAtLocation(root)?.declarations?.[0] : undefined;
  const statement = declared && ts.findAncestor(declared, ts.isImportDeclaration);
  if (!statement || (statement.moduleSpecifier as ts.StringLiteral).text !== "bracework") return undefined;
  if (ts.isPropertyAccessExpression(callee))
    return ts.isNamespaceImport(declared) ? [callee.name.text, statement] : undefined;
  return ts.isImportSpecifier(declared)
    ? [(declared.propertyName ?? declared.name).text, statement]
    : undefined;
}

export function literalCallsIn(code: string): LiteralCall[] {
  const file = parseModule(code);
  const checker = checkerOf(file);
  const calls: LiteralCall[] = [];

  function visit(node: ts.Node): void {
    node.forEachChild(visit);
    if (!ts.isCallExpression(node)) return;
    const [first, second] = node.arguments;
    if (!first || !ts.isStringLiteralLike(first)) return;
    const [callee, by] = importedAs(node.expression, checker) ?? [];
    if (!by || !(callee === "format" || (callee === "template" && !second))) return;
    const end = callee === "template" ? node.end : (second?.getStart() ?? node.end - 1);
    calls.push({ callee, template: first.text, start: node.getStart(), end, importStart: by.getStart() });
  }

  visit(file);
  return calls;
}
