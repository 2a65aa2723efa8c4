/**
 * Follows a value from an expression to what is done with it. Each way on that is listed here keeps the value in sight.
 * Any other is an escape, so syntax that is not thought of here keeps keys and cannot lose one.
 */
import { ts } from "ts-morph";
import { isWrapper } from "../../common/wrapper.js";
import { operatorOf, textOfName } from "../code/nodes.js";
import { patternsOf, testFor } from "../code/patterns.js";
import type { Site } from "../usage.js";
import { functionOf, returnsArgument } from "./functions.js";
import { Holders } from "./holders.js";
import { memberAt, memberNamed } from "./members.js";
import type { Tracker } from "./tracker.js";
import { holding, inside, type Value } from "./value.js";

/** A function that returns itself would wrap a value without end. */
const mostSteps = 8;

/** Whether the parent looks only at whether the value is there, or at nothing. */
function isOnlyTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent);
    return /^[=!]==?$/.test(operator) || (parent.left === node && /^(=|&&=?|,|instanceof)$/.test(operator));
  }
  return (
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken)
  );
}

const isCallee = (node: ts.Node): boolean =>
  ts.isCallExpression(node.parent) && node.parent.expression === node;

export class Flow {
  readonly holders: Holders;

  constructor(private readonly tracker: Tracker) {
    this.holders = new Holders(tracker, (site, value) => this.follow(site, value));
  }

  /** The expression at `site` may have the value. */
  follow(site: Site, value: Value): void {
    const { tracker } = this;
    tracker.once(site.node, value, () => {
      if (value.steps.length > mostSteps || !this.goOn(site, value)) tracker.escape(site, value);
    });
  }

  /** Returns whether the value stays in sight. */
  private goOn(site: Site, value: Value): boolean {
    const { holders, tracker } = this;
    const { file, node } = site;
    const { parent } = node;
    const at = (other: ts.Node): Site => ({ file, node: other });
    const [step] = value.steps;

    if (isOnlyTested(node)) return true;
    if (ts.isBinaryExpression(parent)) return this.throughOperator(site, parent, value);
    if (ts.isCallOrNewExpression(parent))
      return parent.expression === node ? this.call(at(parent), value) : this.pass(site, parent, value);

    if (isWrapper(parent) || ts.isConditionalExpression(parent)) this.follow(at(parent), value);
    else if (ts.isAwaitExpression(parent)) this.follow(at(parent), step === "await" ? inside(value) : value);
    else if (ts.isPropertyAccessExpression(parent)) this.readMember(at(parent), value);
    else if (ts.isElementAccessExpression(parent) && parent.expression === node)
      this.readMember(at(parent), value);
    else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      holders.bind(at(parent.name), value);
    else if (ts.isShorthandPropertyAssignment(parent) && parent.name !== node) return false;
    else if (ts.isObjectLiteralExpression(parent.parent) && ts.isSpreadAssignment(parent)) {
      if (!step && value.source.kind === "accessors") value.source.usage.merges.push(at(parent.parent));
      holders.putInObject(at(parent.parent), value);
    } else if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
      holders.putInMember(at(parent), parent.name, value);
    else if (ts.isPropertyDeclaration(parent)) holders.putInMember(at(parent), parent.name, value);
    else if (ts.isArrayLiteralExpression(parent) && !parent.elements.some(ts.isSpreadElement))
      this.follow(at(parent), holding(`[${parent.elements.indexOf(node as ts.Expression)}]`, value));
    else if (ts.isForOfStatement(parent) && step?.startsWith("[") && !parent.awaitModifier) {
      const [variable] = ts.isVariableDeclarationList(parent.initializer)
        ? parent.initializer.declarations
        : [];
      if (!variable) return false;
      holders.bind(at(variable.name), inside(value));
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike);
      if (!owner) return false;
      holders.putInResult(at(owner), value);
    } else if (ts.isExportSpecifier(parent)) holders.export(at(parent), parent.name.text, value);
    else if (ts.isExportAssignment(parent)) {
      holders.export(at(parent), "default", value);
      if (parent.isExportEquals) holders.export(at(parent), undefined, value);
    } else if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
      const { name, parent: attributes } = parent.parent;
      const { tagName } = attributes.parent;
      const isElement = ts.isJsxNamespacedName(tagName) || /^[a-z][\w-]*$/.test(tagName.getText());
      const component = isElement ? undefined : functionOf(tagName, file.checker);
      holders.pass(site, component, 0, holding(`.${textOfName(name)}`, value));
    } else if (ts.isForInStatement(parent) && !step) tracker.escape(site, value, "computed");
    else return false;
    return true;
  }

  private throughOperator(site: Site, parent: ts.BinaryExpression, value: Value): boolean {
    const { file, node } = site;
    const operator = operatorOf(parent);
    if (operator === "in" && parent.right === node) {
      memberAt(this.tracker, { file, node: parent.left }, value);
      return true;
    }
    if (!/^(=|(\?\?|\|\||&&)=?|,)$/.test(operator)) return false;
    if (operator.endsWith("=") && parent.right === node)
      this.holders.assign({ file, node: parent.left }, value);
    this.follow({ file, node: parent }, value);
    return true;
  }

  /** `site` reads a member of the value. */
  private readMember(site: Site, value: Value): void {
    const { holders, tracker } = this;
    const { file } = site;
    const node = site.node as ts.AccessExpression;
    const { parent } = node;
    const [step] = value.steps;
    const name = ts.isPropertyAccessExpression(node) ? node.name : undefined;
    const call = isCallee(node) ? (parent as ts.CallExpression) : undefined;

    if (step === "await" && call && name && /^(then|catch|finally)$/.test(name.text)) {
      const [callback] = call.arguments;
      if (name.text !== "then" || !callback) this.follow({ file, node: call }, value);
      else holders.pass({ file, node: callback }, functionOf(callback, file.checker), 0, inside(value));
      return;
    }
    const members = name
      ? memberNamed(tracker, { file, node: name }, value, name.text)
      : memberAt(tracker, { file, node: (node as ts.ElementAccessExpression).argumentExpression }, value);
    for (const member of members) this.follow(site, member);

    // A method gets its object as `this`, wherever the method was written.
    if (!step?.startsWith(".")) return;
    const method = call
      ? (functionOf(node, file.checker) ?? file.checker.getResolvedSignature(call)?.declaration)
      : ts.isBinaryExpression(parent) && parent.left === node
        ? functionOf(parent.right, file.checker)
        : undefined;
    const owner = method && tracker.siteOf(method);
    if (owner) holders.fillThis(owner, value);
  }

  /** `site` calls the value. */
  private call(site: Site, value: Value): boolean {
    const { tracker } = this;
    const { file } = site;
    const { source, steps } = value;
    const [first] = (site.node as ts.CallExpression).arguments ?? [];
    if (steps[0] === "()") this.follow(site, inside(value));
    // A response's `json()` gives the data that was fetched.
    else if (steps.length === 0 && source.kind === "catalog" && !first) this.follow(site, value);
    else if (steps.length > 0 || !first) return false;
    else if (source.kind === "t" || source.kind === "list") tracker.reachBy({ file, node: first }, value);
    else if (source.kind === "load") {
      const tests = patternsOf(first, file.checker).map(testFor);
      for (const [name, usage] of tracker.loadable) {
        if (!tests.some((test) => test(name))) continue;
        if (ts.isLiteralExpression(first)) tracker.understand(first, value, usage);
        this.follow(site, { ...value, source: { kind: "accessors", usage }, steps: ["await"] });
      }
    } else return false;
    return true;
  }

  /** `site` is an argument of the call. */
  private pass(site: Site, call: ts.CallExpression | ts.NewExpression, value: Value): boolean {
    const { file, node } = site;
    const given: readonly ts.Node[] = call.arguments ?? [];
    const position = given.indexOf(node);
    if (given.slice(0, position).some(ts.isSpreadElement)) return false;
    const [step, next, ...rest] = value.steps;
    const name = call.expression.getText();
    if (name === "Promise.all" && step?.startsWith("[")) {
      const steps = next === "await" || next === undefined ? rest : [next, ...rest];
      this.follow({ file, node: call }, { ...value, steps: ["await", step, ...steps] });
    } else if (position === 0 && returnsArgument.test(name)) this.follow({ file, node: call }, value);
    // React only compares a hook's dependencies, and a mock stands for the module that it is made of.
    else if (
      position === 1 &&
      ((/(^|\.)use[A-Z]\w*$/.test(name) &&
        step?.startsWith("[") &&
        !functionOf(call.expression, file.checker)) ||
        /^(vi|jest)\.(do)?mock$/i.test(name))
    )
      return true;
    else if (position === 0 && given[1] && /^(vi|jest)\.spyOn$/.test(name))
      memberAt(this.tracker, { file, node: given[1] }, value);
    else if (/^Object\.(keys|values|entries)$/.test(name) && !step)
      this.tracker.escape(site, value, "computed");
    else this.holders.pass(site, functionOf(call.expression, file.checker), position, value);
    return true;
  }
}
