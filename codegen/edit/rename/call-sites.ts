/** Follows a rename in the app's code. What is changed was found by its symbol. */
import { ts } from "ts-morph";
import { groupBy } from "../../common/group-by.js";
import { isIdentifier, stringLiteral } from "../../emit/escape.js";
import { accessorNames } from "../../emit/names.js";
import { RefusedEdit } from "../../findings/errors.js";
import { tidy } from "../../readers/decode.js";
import { type CodeFile, placeOfNode, type Usage, type Use } from "../../usage/usage.js";
import type { Draft } from "../draft.js";
import type { Splice } from "../text/splice.js";
import type { Renaming } from "./renaming.js";

function nodesOf<Found extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

const over = (node: ts.Node, text: string): Splice => ({ start: node.getStart(), end: node.end, text });

/** In the quotes that the literal at hand has, or that the code around it uses. */
function quoted(text: string, node: ts.Node, file: CodeFile): string {
  const model = ts.isStringLiteralLike(node)
    ? node
    : file.syntax.statements.find(ts.isImportDeclaration)?.moduleSpecifier;
  // In an attribute of a component, the attribute's own quote is taken.
  const enclosing = file.quoteAround(node.getStart());
  const quote = enclosing ? (enclosing === '"' ? "'" : '"') : (model?.getText().charAt(0) ?? '"');
  const inside = stringLiteral(text)
    .slice(1, -1)
    .replace(/\\?["']|\\\\|\}(?=\})/g, (found) => {
      // Markup knows no backslash, and would end the attribute or the `{{ }}` there.
      const ends = found.at(-1) === enclosing || (found === "}" && file.syntax.text !== file.source.text);
      return ends ? `\\x${found.charCodeAt(found.length - 1).toString(16)}` : found;
    });
  if (ts.isJsxAttribute(node.parent) && (/[\\&]/.test(inside) || text.includes(quote)))
    return `{"${inside}"}`;
  if (quote === '"') return `"${inside}"`;
  const plain = inside.replace(/\\[\s\S]|['`]|\$\{/g, (found) =>
    found === '\\"' ? '"' : found === quote || (quote === "`" && found === "${") ? `\\${found}` : found,
  );
  return quote + plain + quote;
}

/** The file's own name for an import follows it, unless another variable has the new name. */
function importSplices(specifier: ts.ImportSpecifier, name: string, file: CodeFile): Splice[] | undefined {
  const { checker, syntax } = file;
  const isMember = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isJsxAttribute(parent) ||
    (ts.isExportSpecifier(parent) && parent.propertyName !== undefined);
  const isVariable = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) && !(isMember(node) && "name" in node.parent && node.parent.name === node);
  const variables = nodesOf(syntax, isVariable);
  const isFree = accessorNames([name])[0]?.local === name && !variables.some(({ text }) => text === name);
  const own = checker.getSymbolAtLocation(specifier.name);
  const namesakes = variables.filter(({ text }) => text === specifier.name.text);
  // In Svelte and Astro, `<A {name} />` names the property too.
  const mayNameProperty = (node: ts.Node): boolean =>
    ts.isCallExpression(node.parent) && /^__use\(\s*[^\s,]+\s*\)$/.test(node.parent.getText());
  // With no `<script setup>`, a template of Vue means the component's member of that name, and not the import.
  const hasOwnScope = file.source.path.endsWith(".vue") && !/<script[^>]*\ssetup\b/.test(file.source.text);
  if (
    !isFree ||
    hasOwnScope ||
    namesakes.some((node) => file.isGuess(node.getStart()) || mayNameProperty(node))
  )
    return undefined;
  return namesakes.flatMap((node) => {
    const { parent, text } = node;
    if (ts.isShorthandPropertyAssignment(parent))
      return checker.getShorthandAssignmentValueSymbol(parent) === own ? over(node, `${text}: ${name}`) : [];
    if (ts.isExportSpecifier(parent)) {
      const isOwn =
        (parent.propertyName ?? parent.name) === node &&
        checker.getExportSpecifierLocalTargetSymbol(parent) === own;
      return isOwn ? aliased(parent, node, name, name) : [];
    }
    if (checker.getSymbolAtLocation(node) !== own) return [];
    return ts.isPropertyAssignment(parent) && parent.name.getText() === name
      ? over(parent, name)
      : over(node, name);
  });
}

/** `{ old }` keeps its own name, and `{ old as new }` needs no second one. */
function aliased(
  holder: ts.ImportOrExportSpecifier | ts.BindingElement,
  node: ts.Node,
  name: string,
  spelled: string,
): Splice {
  const own = holder.name.getText();
  if (!holder.propertyName)
    return over(node, `${spelled}${ts.isBindingElement(holder) ? ":" : " as"} ${own}`);
  return own === name || own === spelled
    ? { start: node.getStart(), end: holder.name.end, text: own }
    : over(node, spelled);
}

function splicesFor({ node, file }: Use, oldName: string, name: string, key: string): Splice[] {
  const { parent } = node;
  const literal = quoted(name, node, file);
  const spelled = isIdentifier(name) ? name : literal;
  if (ts.isImportClause(parent)) return [];
  if (ts.isImportOrExportSpecifier(parent) || ts.isBindingElement(parent)) {
    if (ts.isBindingElement(parent) && parent.initializer === node)
      return [over(node, quoted(key, node, file))];
    const whole =
      ts.isImportSpecifier(parent) && !parent.propertyName ? importSplices(parent, name, file) : undefined;
    return whole ?? [aliased(parent, node, name, spelled)];
  }
  if (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent) || ts.isImportTypeNode(parent)) {
    if (isIdentifier(name)) return [over(node, name)];
    const isOptional = ts.isPropertyAccessExpression(parent) && parent.questionDotToken;
    return [{ start: isOptional ? node.pos : node.pos - 1, end: node.end, text: `[${literal}]` }];
  }
  const indexed = ts.isElementAccessExpression(parent)
    ? parent
    : ts.isLiteralTypeNode(parent) &&
        ts.isIndexedAccessTypeNode(parent.parent) &&
        (ts.isTypeQueryNode(parent.parent.objectType) || ts.isImportTypeNode(parent.parent.objectType))
      ? parent.parent
      : undefined;
  if (!indexed) return [over(node, quoted(key, node, file))];
  if (!isIdentifier(name) || isIdentifier(oldName)) return [over(node, literal)];
  const isOptional = ts.isElementAccessExpression(indexed) && indexed.questionDotToken;
  return [{ start: node.pos - 1, end: indexed.end, text: (isOptional ? "" : ".") + name }];
}

/** Returns how many places were changed. `newKeys` are all the base's keys after the rename. */
export async function renameCallSites(
  draft: Draft,
  { from, to, keys, bundle }: Renaming,
  usage: Usage,
  newKeys: readonly string[],
): Promise<number> {
  const newNames = new Map(accessorNames(newKeys).map(({ exported }, index) => [newKeys[index], exported]));
  const oldNames = new Map([...usage.keys].map(([name, key]) => [key, name]));
  const all = [...keys, [`${from}.`, to] as const].flatMap(([key, newKey]) =>
    (usage.uses.get(key) ?? []).map((use) => ({ use, key, newKey })),
  );
  const placeOf = ({ file, node }: Use): string => `${file.source.path} ${placeOfNode(file, node).offset}`;
  let changed = 0;
  // A file that several projects share is found in each.
  for (const found of groupBy(all, ({ use }) => placeOf(use)).values()) {
    const { use, key, newKey } =
      found.find((one) => one.use.how === "spelled") ?? (found[0] as (typeof all)[number]);
    const { file, node, how } = use;
    const { path, text } = file.source;
    const splices =
      how === "spelled"
        ? splicesFor(use, oldNames.get(key) ?? key, newNames.get(newKey) ?? newKey, newKey)
        : [];
    if (splices.length === 0) {
      if (how !== "relayed")
        draft.note(`This may stand for '${key}', and was not changed. Check it.`, placeOfNode(file, node));
      continue;
    }
    const saved = await draft.open(path);
    const offsetOf = (position: number): number => tidy(text.slice(0, file.offsetOf(position))).length;
    for (const splice of splices) {
      const [start, written] = [
        offsetOf(splice.start),
        tidy(file.syntax.text.slice(splice.start, splice.end)),
      ];
      if (!saved.text.startsWith(written, start))
        throw new RefusedEdit(path, "The compiler reads other text in it. Save it as UTF-8 first.");
      draft.splice(path, [{ start, end: start + written.length, text: splice.text }]);
    }
    changed++;
  }
  for (const place of usage.undecidable.values())
    draft.note(`Any key of '${bundle.name}' may be used here. Check that none is '${from}'.`, place);
  return changed;
}
