/** Where a value is put: in a variable, a parameter, a member, a function's result or an export. */
import { ts } from "ts-morph";
import { declaredNameOf, forEachNode, ownerOfThis, textOfName, variableOf } from "../code/nodes.js";
import type { CodeFile, Site } from "../usage.js";
import { type Callable, hasModifier, parameterAt } from "./functions.js";
import { memberFor, memberNamed } from "./members.js";
import type { Tracker } from "./tracker.js";
import { holding, promised, type Value } from "./value.js";

/** Goes on from an expression that has the value. */
export type Follow = (site: Site, value: Value) => void;

export class Holders {
  constructor(
    private readonly tracker: Tracker,
    private readonly follow: Follow,
  ) {}

  /** `site` is a declaration's name, or a pattern that takes the value apart. */
  bind(site: Site, value: Value): void {
    const { tracker } = this;
    const { file, node } = site;
    if (ts.isIdentifier(node))
      return void tracker.once(node, value, () => this.fillVariable(file, node, value));
    if (!ts.isObjectBindingPattern(node) && !ts.isArrayBindingPattern(node))
      return void tracker.escape(site, value);
    for (const [index, element] of node.elements.entries()) {
      if (ts.isOmittedExpression(element)) continue;
      const at = { file, node: element.propertyName ?? element.name };
      const isList = ts.isArrayBindingPattern(node);
      if (isList && (element.dotDotDotToken || !value.steps[0]?.startsWith("[")))
        return void tracker.escape(at, value);
      const parts = element.dotDotDotToken
        ? [value]
        : isList
          ? memberNamed(tracker, at, value, `${index}`)
          : memberFor(tracker, at, value);
      for (const part of parts) this.bind({ file, node: element.name }, part);
    }
  }

  private fillVariable(file: CodeFile, name: ts.Identifier, value: Value): void {
    const { references } = this.tracker.indexOf(file);
    const variable = variableOf(name, file.checker);
    const site = { file, node: name };
    const declaration = name.parent;
    // `eval` can read any variable, and a parameter with a modifier is a field too.
    const isField = ts.isParameter(declaration) && declaration.modifiers !== undefined;
    if (!variable || isField || references.has("eval")) return void this.tracker.escape(site, value);
    for (const node of references.get(name.text) ?? [])
      if (variableOf(node, file.checker) === variable) this.follow({ file, node }, value);
    this.exportIfMarked({ file, node: declaration }, name.text, value);
  }

  private exportIfMarked(site: Site, name: string, value: Value): void {
    const { node } = site;
    if (!hasModifier(node, ts.ModifierFlags.Export)) return;
    if (ts.findAncestor(node, ts.isModuleDeclaration)) return void this.tracker.escape(site, value);
    this.export(site, hasModifier(node, ts.ModifierFlags.Default) ? "default" : name, value);
  }

  /** With no `name`, the value is the whole module, as after `module.exports =`. */
  export(site: Site, name: string | undefined, value: Value): void {
    const { tracker } = this;
    const { source, syntax } = site.file;
    // What a component exports is read by its framework: Vue gives a template what the options return.
    if (syntax.text !== source.text) return void tracker.escape(site, value);
    // A lookup's function or `load` that is passed on by name is followed to where it is auto-imported.
    const isFollowedByName =
      value.steps.length === 0 && !/^(accessors|catalog)$/.test(value.source.kind) && name !== "default";
    const exportedAt = value.exportedAt ?? (isFollowedByName ? undefined : site);
    if (exportedAt === site) {
      const known = tracker.exported.get(site.node) ?? { site, values: [] };
      known.values.push(value);
      tracker.exported.set(site.node, known);
    }
    const marked = { ...value, exportedAt };
    tracker.slotOf(source.path).add(name === undefined ? marked : holding(`.${name}`, marked));
  }

  /** `site` is the left side of an assignment. */
  assign(site: Site, value: Value): void {
    const { file, node } = site;
    const name = ts.isIdentifier(node) ? declaredNameOf(node, file.checker) : undefined;
    if (name) return void this.bind({ file, node: name }, value);
    if (!ts.isPropertyAccessExpression(node)) return void this.tracker.escape(site, value);
    const owner = node.expression.kind === ts.SyntaxKind.ThisKeyword ? ownerOfThis(node) : undefined;
    if (owner && ts.isClassLike(owner.parent))
      return void this.putInMember({ file, node: owner }, node.name, value);
    const [isExport, member] =
      /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(node.getText()) ?? [];
    if (!isExport) return void this.tracker.escape(site, value);
    const whole = member === undefined ? value : holding(`.${member}`, value);
    this.export(site, member, value);
    // An ES module imports all of a CommonJS one as its default.
    this.export(site, "default", whole);
    const { references } = this.tracker.indexOf(file);
    for (const one of references.get("exports") ?? []) this.follow({ file, node: one }, whole);
    for (const one of references.get("module") ?? [])
      this.follow({ file, node: one }, holding(".exports", whole));
  }

  /** `site` is a member of an object or a class. */
  putInMember(site: Site, nameNode: ts.Node | undefined, inner: Value): void {
    const { file, node } = site;
    const { parent: container } = node;
    const name = textOfName(nameNode);
    if (name === undefined || name === "__proto__") return void this.tracker.escape(site, inner);
    const value = holding(`.${name}`, inner);
    if (ts.isObjectLiteralExpression(container))
      return void this.putInObject({ file, node: container }, value);
    if (!ts.isClassLike(container)) return void this.tracker.escape(site, inner);
    // A decorator or a base class gives the instance to a framework, whose templates read its fields.
    const isDecorated = [container, ...container.members].some(
      (one) => ts.canHaveDecorators(one) && ts.getDecorators(one) !== undefined,
    );
    if (isDecorated || container.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword))
      return void this.tracker.escape(site, inner);
    // Only the class's own code can read a private member, so an instance holds nothing for other code.
    if (name.startsWith("#"))
      return void forEachNode(container, (one) => {
        if (ts.isPropertyAccessExpression(one) && one.name.text === name)
          this.follow({ file, node: one }, inner);
      });
    for (const member of container.members) this.fillThis({ file, node: member }, value);
    const isStatic = hasModifier(node, ts.ModifierFlags.Static);
    this.define({ file, node: container }, isStatic ? value : holding("()", value));
  }

  /** `site` is an object literal that has the value. */
  putInObject(site: Site, value: Value): void {
    const { file, node } = site;
    for (const member of (node as ts.ObjectLiteralExpression).properties)
      this.fillThis({ file, node: ts.isPropertyAssignment(member) ? member.initializer : member }, value);
    this.follow(site, value);
  }

  /** `site` is a function or a field whose `this` may be the value. */
  fillThis({ file, node: owner }: Site, value: Value): void {
    for (const node of this.tracker.indexOf(file).selves.get(owner) ?? []) this.follow({ file, node }, value);
  }

  /** `site` is a function that returns the value. */
  putInResult(site: Site, result: Value): void {
    const { node } = site;
    if ((node as ts.FunctionDeclaration).asteriskToken || ts.isConstructorDeclaration(node))
      return void this.tracker.escape(site, result);
    if (ts.isGetAccessor(node)) return void this.putInMember(site, node.name, result);
    const value = holding("()", hasModifier(node, ts.ModifierFlags.Async) ? promised(result) : result);
    if (ts.isMethodDeclaration(node)) this.putInMember(site, node.name, value);
    else this.define(site, value);
  }

  /** `site` is a function or a class that is the value. */
  private define(site: Site, value: Value): void {
    const { file, node } = site;
    const { name } = node as { name?: ts.Identifier };
    if (name) this.bind({ file, node: name }, value);
    if (ts.isExpression(node)) this.follow(site, value);
    else if (!name) this.exportIfMarked(site, "default", value);
  }

  /** `site` is what the value is passed by, and `callable` the function that gets it, if that is known. */
  pass(site: Site, callable: Callable | undefined, position: number, value: Value): void {
    const { tracker } = this;
    const target = callable && tracker.siteOf(callable);
    const parameter = callable && parameterAt(callable, position);
    const readsArguments = (file: CodeFile): boolean =>
      (tracker.indexOf(file).references.get("arguments") ?? []).some((one) => ownerOfThis(one) === callable);
    if (!target || parameter === "rest" || readsArguments(target.file))
      return void tracker.escape(site, value);
    if (parameter) this.bind({ file: target.file, node: parameter.name }, value);
  }
}
