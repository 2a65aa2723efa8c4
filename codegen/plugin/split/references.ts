/** Where a JavaScript module names a bundle's messages. */
import { ts } from "ts-morph";
import type { SplitModule } from "../../emit/layouts/split.js";
import { checkerOf, parseModule } from "../core/bindings.js";

export interface Reference {
  readonly module: SplitModule;
  readonly number: number;
  readonly start: number;
  readonly end: number;
  /** The property's name, in `{ hello }`. */
  readonly shorthand?: string | undefined;
}

export interface BundleImport {
  readonly module: SplitModule;
  readonly start: number;
  readonly end: number;
  /** Whether a use of it is no reference, so that it must stay. */
  isNeeded: boolean;
  /** Whether its namespace goes where it cannot be followed, and so may be indexed. */
  escapes: boolean;
}

export interface BundleUses {
  readonly imports: readonly BundleImport[];
  readonly references: readonly Reference[];
}

/** The name that `namespace.name` or `namespace["name"]` reads. */
function memberRead(namespace: ts.Identifier): string | undefined {
  const { parent } = namespace;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text;
  const isIndexed = ts.isElementAccessExpression(parent) && parent.expression === namespace;
  return isIndexed && ts.isStringLiteralLike(parent.argumentExpression)
    ? parent.argumentExpression.text
    : undefined;
}

type Binding = ts.NamespaceImport | ts.ImportSpecifier | ts.ImportClause;

function bindingsOf({ importClause }: ts.ImportDeclaration): Binding[] {
  const named = importClause?.namedBindings;
  return [
    ...(importClause?.name ? [importClause] : []),
    ...(named && ts.isNamedImports(named) ? named.elements : named ? [named] : []),
  ];
}

function symbolOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return checker.getShorthandAssignmentValueSymbol(parent);
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  return ts.isPropertyAccessExpression(parent) && parent.name === name
    ? undefined
    : checker.getSymbolAtLocation(name);
}

export async function bundleUsesIn(
  code: string,
  moduleOf: (specifier: string) => Promise<SplitModule | undefined>,
): Promise<BundleUses> {
  const file = parseModule(code);
  const imports: BundleImport[] = [];
  const references: Reference[] = [];
  const bindings = new Map<string, [binding: Binding, by: BundleImport]>();
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const specifier = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const module = specifier && (await moduleOf(specifier));
    if (!module) continue;
    const isExport = ts.isExportDeclaration(statement);
    const escapes = isExport && !(statement.exportClause && ts.isNamedExports(statement.exportClause));
    const by = { module, start: statement.getStart(), end: statement.end, isNeeded: isExport, escapes };
    imports.push(by);
    for (const binding of isExport ? [] : bindingsOf(statement))
      bindings.set(binding.name?.text ?? "", [binding, by]);
  }
  if (bindings.size === 0) return { imports, references };
  const checker = checkerOf(file);

  function visitName(name: ts.Identifier): void {
    const [binding, by] = bindings.get(name.text) ?? [];
    if (!binding || !by || !symbolOf(name, checker)?.declarations?.includes(binding)) return;
    const { module } = by;
    const { parent } = name;
    const isNamespace = ts.isNamespaceImport(binding);
    const ownName = ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : "default";
    const exported = isNamespace ? memberRead(name) : ownName;
    const message = exported === undefined ? undefined : module.messages.get(exported);
    by.escapes ||= exported === undefined;
    if (!message || ts.isExportSpecifier(parent)) {
      by.isNeeded = true;
      return;
    }
    const node = isNamespace ? parent : name;
    const shorthand = ts.isShorthandPropertyAssignment(parent) ? name.text : undefined;
    references.push({ module, number: message.number, start: node.getStart(), end: node.end, shorthand });
  }

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) visitName(node);
    else if (!ts.isImportDeclaration(node)) node.forEachChild(visit);
  }

  visit(file);
  return { imports, references };
}
