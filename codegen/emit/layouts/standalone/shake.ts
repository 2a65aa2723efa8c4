/** The part of the library's source that some of its exports need. */
import { posix } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../../../src/memoize.js";

/** Modules go by their path in `src`, with no extension. */
export interface Source {
  read(module: string): string;
  /** The string by which `from` imports `to` in the copy. */
  specifier(from: string, to: string): string;
}

type Link = ts.ImportDeclaration | ts.ExportDeclaration;
type LinkedName = ts.ImportSpecifier | ts.ExportSpecifier;

const isLink = (node: ts.Node): node is Link => ts.isImportDeclaration(node) || ts.isExportDeclaration(node);

function linkedNames(link: Link): readonly LinkedName[] {
  const list = ts.isImportDeclaration(link) ? link.importClause?.namedBindings : link.exportClause;
  return list && "elements" in list ? list.elements : [];
}

/** The module of the library that a link leads to, if it is not a package. */
function targetOf(module: string, { moduleSpecifier }: Link): string | undefined {
  const path = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
  return path?.startsWith(".") ? posix.join(posix.dirname(module), path.replace(/\.js$/, "")) : undefined;
}

function declaredNames(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  const { name } = statement as ts.DeclarationStatement;
  return name ? [name.text] : [];
}

/** A local that hides a name of the module counts as a use of it, which only makes the copy longer. */
function namesIn(node: ts.Node, found: string[] = []): string[] {
  if (ts.isIdentifier(node)) found.push(node.text);
  else if (ts.isPropertyAccessExpression(node)) namesIn(node.expression, found);
  else node.forEachChild((child) => void namesIn(child, found));
  return found;
}

/** The text of each module that the names need, without the declarations and imports that they do not. */
export function shake(
  wanted: Iterable<readonly [module: string, name: string]>,
  source: Source,
): Map<string, string> {
  const parse = memoize(
    (module: string) =>
      ts.createSourceFile(`${module}.ts`, source.read(module), ts.ScriptTarget.Latest, true),
    Infinity,
  );
  const kept = new Set<ts.Node>();
  const modules = new Set<string>();

  /** Whether the module has the name. */
  function keep(module: string, name: string): boolean {
    const { statements } = parse(module);
    const add = (node: ts.Node, follow: () => void): void => {
      modules.add(module);
      if (kept.has(node)) return;
      kept.add(node);
      follow();
    };
    let isFound = false;
    for (const statement of statements) {
      if (!isLink(statement)) {
        if (!declaredNames(statement).includes(name)) continue;
        isFound = true;
        add(statement, () => {
          for (const used of new Set(namesIn(statement))) keepLocal(module, used);
        });
        continue;
      }
      const target = targetOf(module, statement);
      for (const linked of linkedNames(statement).filter((one) => one.name.text === name)) {
        isFound = true;
        add(linked, () => target && keep(target, (linked.propertyName ?? linked.name).text));
      }
    }
    if (isFound) return true;
    const star = statements.find(
      (statement) =>
        ts.isExportDeclaration(statement) &&
        !statement.exportClause &&
        keep(targetOf(module, statement) ?? "", name),
    );
    if (star) add(star, () => {});
    return star !== undefined;
  }

  /** A name in a declaration may be a global or a parameter, and is never one that the module only passes on. */
  function keepLocal(module: string, name: string): void {
    const isInScope = parse(module).statements.some((statement) =>
      ts.isImportDeclaration(statement)
        ? linkedNames(statement).some((linked) => linked.name.text === name)
        : !isLink(statement) && declaredNames(statement).includes(name),
    );
    if (isInScope) keep(module, name);
  }

  function linkText(module: string, link: Link): string {
    const names = linkedNames(link).filter((linked) => kept.has(linked));
    if (names.length === 0 && !kept.has(link)) return "";
    const target = targetOf(module, link);
    const from = target ? source.specifier(module, target) : link.moduleSpecifier?.getText();
    if (names.length === 0) return `export * from ${from};\n`;
    const isImport = ts.isImportDeclaration(link);
    const isType =
      (isImport ? link.importClause?.isTypeOnly : link.isTypeOnly) || names.every((one) => one.isTypeOnly);
    const list = names.map((linked) => (isType ? linked.getText().replace(/^type /, "") : linked.getText()));
    return `${isImport ? "import" : "export"}${isType ? " type" : ""} { ${list.join(", ")} } from ${from};\n`;
  }

  for (const [module, name] of wanted)
    if (!keep(module, name)) throw new Error(`src/${module}.ts does not export ${name}`);
  const textOf = (module: string, statement: ts.Statement): string =>
    isLink(statement)
      ? linkText(module, statement)
      : kept.has(statement)
        ? `\n${statement.getFullText().trim()}\n`
        : "";
  return new Map(
    [...modules].sort().map((module) => [
      module,
      parse(module)
        .statements.map((one) => textOf(module, one))
        .join(""),
    ]),
  );
}
