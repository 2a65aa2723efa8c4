/** Follows a rename in the app's code. What is changed was found by its symbol. */
import { ts } from "ts-morph";
import { groupBy } from "../../common/group-by.js";
import type { Splice } from "../../common/splice.js";
import { isIdentifier, stringLiteral } from "../../emit/escape.js";
import { accessorNames } from "../../emit/names.js";
import type { Place } from "../../findings/place.js";
import { forEachNode } from "../../usage/code/nodes.js";
import { type CodeFile, placeOf, type Usage, type Use } from "../../usage/usage.js";
import type { Draft } from "../draft.js";
import type { Renaming } from "./renaming.js";
import { refusalAt, refuseBrokenSyntax, refuseShadowing } from "./soundness.js";

const identityOf = ({ source, offset }: Place): string => `${offset} ${source.path}`;

const mayStandFor = (key: string): string => `This may stand for '${key}', and was not changed. Check it.`;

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
  const variables: ts.Identifier[] = [];
  forEachNode(syntax, (node) => void (isVariable(node) && variables.push(node)));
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
    // JSX takes a tag that starts with a small letter for an element.
    namesakes.some(({ parent }) => "tagName" in parent) ||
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
  if (ts.isShorthandPropertyAssignment(parent)) return [over(node, `${spelled}: ${oldName}`)];
  if (ts.isObjectLiteralElement(parent) && !ts.isJsxAttribute(parent) && parent.name === node)
    return [over(node, spelled)];
  if (ts.isImportOrExportSpecifier(parent) || ts.isBindingElement(parent)) {
    if (ts.isBindingElement(parent) && parent.initializer === node)
      return [over(node, quoted(key, node, file))];
    const whole =
      ts.isImportSpecifier(parent) && !parent.propertyName ? importSplices(parent, name, file) : undefined;
    return whole ?? [aliased(parent, node, name, spelled)];
  }
  if (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent) || ts.isImportTypeNode(parent)) {
    if (isIdentifier(name)) return [over(node, name)];
    if ("tagName" in parent.parent)
      throw refusalAt(
        { file, node },
        `a JSX tag names the key, and a tag cannot be '${name}'. Choose a plain name, or call the accessor there.`,
      );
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

/** A doubt about a use that was changed, or noted, needs no note of its own. */
function noteDoubts(draft: Draft, usage: Usage, key: string, handled: Set<string>): void {
  for (const { place, isLikely } of usage.doubts.get(key) ?? []) {
    // A text's word starts after the quote that a string's node starts at.
    const isHandled = [0, 1].some((quote) =>
      handled.has(identityOf({ ...place, offset: place.offset - quote })),
    );
    if (!isLikely || isHandled) continue;
    handled.add(identityOf(place));
    draft.note(mayStandFor(key), place);
  }
}

/** Returns how many places were changed. `newKeys` are all the base's keys after the rename. */
export async function renameCallSites(
  draft: Draft,
  { from, to, keys, bundle }: Renaming,
  usage: Usage,
  newKeys: readonly string[],
): Promise<number> {
  const newNames = new Map(accessorNames(newKeys).map(({ exported }, index) => [newKeys[index], exported]));
  refuseShadowing(
    usage,
    [...keys.values()].map((key) => newNames.get(key) ?? key),
  );
  const all = [[`${from}.`, to] as const, ...keys].flatMap(([key, newKey]) =>
    (usage.uses.get(key) ?? []).map((use) => ({ use, key, newKey })),
  );
  const byPlace = groupBy(all, ({ use }) => identityOf(placeOf(use)));
  const changes: { file: CodeFile; splices: Splice[] }[] = [];
  for (const found of byPlace.values()) {
    const { use, key, newKey } =
      found.find((one) => one.use.how !== "reached") ?? (found[0] as (typeof all)[number]);
    const { file, how } = use;
    const splices =
      how === "spelled"
        ? splicesFor(use, usage.names.get(key) ?? key, newNames.get(newKey) ?? newKey, newKey)
        : [];
    if (splices.length > 0) changes.push({ file, splices });
    else if (how !== "relayed") draft.note(mayStandFor(usage.names.has(key) ? key : from), placeOf(use));
  }
  for (const [file, own] of groupBy(changes, ({ file }) => file)) {
    const splices = own.flatMap((change) => change.splices);
    const { path, text } = file.source;
    await draft.open(path, text);
    const placed = splices.map(({ start, end, text }) => ({
      start: file.offsetOf(start),
      end: file.offsetOf(start) + end - start,
      text,
    }));
    await refuseBrokenSyntax(file, splices, placed);
    draft.splice(path, placed);
  }
  const handled = new Set(byPlace.keys());
  for (const key of keys.keys()) noteDoubts(draft, usage, key, handled);
  for (const { place } of usage.escapes.values())
    draft.note(`Any key of '${bundle.name}' may be used here. Check that none is '${from}'.`, place);
  return changes.length;
}
