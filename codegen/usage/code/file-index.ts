/** The nodes of a file that the search asks for, gathered in one pass. */
import { ts } from "ts-morph";
import { forEachNode, isReference, ownerOfThis } from "./nodes.js";

export interface FileIndex {
  /** The identifiers that read or write a variable, by name. */
  readonly references: ReadonlyMap<string, readonly ts.Identifier[]>;
  /** The other identifiers: those that name a member, an export or a declaration. */
  readonly names: readonly ts.Identifier[];
  /** Each `this`, by the function or the field that it belongs to. */
  readonly selves: ReadonlyMap<ts.Node | undefined, readonly ts.Node[]>;
  /** Strings, the pieces of templates, regular expressions and JSX text. */
  readonly literals: readonly ts.LiteralLikeNode[];
  /** The statements and calls that load a module, and the types that name one. */
  readonly imports: readonly ts.Node[];
}

/** `import()`, `require()`, `require.context()` or `import.meta.glob()`. */
export function isImportCall(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return false;
  const { expression: callee } = node;
  const isRequire = (one: ts.Node): boolean => ts.isIdentifier(one) && one.text === "require";
  return (
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    isRequire(callee) ||
    (ts.isPropertyAccessExpression(callee) &&
      (isRequire(callee.expression) || ts.isMetaProperty(callee.expression)) &&
      /^(glob\w*|context|webpackContext)$/.test(callee.name.text))
  );
}

function add<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

export function indexOf(file: ts.SourceFile): FileIndex {
  const references = new Map<string, ts.Identifier[]>();
  const selves = new Map<ts.Node | undefined, ts.Node[]>();
  const [names, literals, imports]: [ts.Identifier[], ts.LiteralLikeNode[], ts.Node[]] = [[], [], []];
  forEachNode(file, (node) => {
    if (ts.isIdentifier(node)) {
      if (isReference(node)) add(references, node.text, node);
      else names.push(node);
    } else if (node.kind === ts.SyntaxKind.ThisKeyword) add(selves, ownerOfThis(node), node);
    else if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node))
      literals.push(node);
    else if (
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isImportEqualsDeclaration(node) ||
      ts.isImportTypeNode(node) ||
      isImportCall(node)
    )
      imports.push(node);
  });
  return { references, names, selves, literals, imports };
}
