/** The nodes of a body, as statements. Text gathers in one expression for as long as no statement must come between. */

import type {
  Body,
  Closure,
  Include,
  Loop,
  Match,
  Node,
  PrintedMessage,
  Read,
  Tag,
  Value,
} from "../../lower/body.js";
import { dataLiteral, textExpression } from "../escape.js";
import { noNames } from "./code.js";
import { type Place, printRead, printValue, tightest } from "./expressions.js";
import { messageFunction, partialFunction } from "./functions.js";
import {
  asStatement,
  callLines,
  fitsLine,
  indented,
  joined,
  lineWidth,
  type Piece,
  statement,
  widthOf,
} from "./run.js";
import { Scope } from "./scope.js";

/** Longer chains of `+` overflow the stack of some parsers. */
const longestChain = 50;

/** A text up to this long, just before or after a match, is written in each of its cases, as a person would. */
const longestRepeatedText = 60;

const isShortText = (one: Node | Piece | undefined): one is string =>
  typeof one === "string" && one.length <= longestRepeatedText;

const mostRecent = 8;

const hasBody = (value: Value): boolean =>
  value.kind === "nested" || value.kind === "closure" || (value.kind === "call" && value.args.some(hasBody));

/** Whether it is a call with no body inside. */
const isFlat = (value: Value): boolean => value.kind === "call" && !hasBody(value);

const nodesOf = (body: Body): readonly Node[] => (typeof body === "string" ? [body] : body);

/** One arm of a `switch`. One of several lines is in braces, as it may declare something. */
export function switchArm(labels: string, lines: readonly string[], end = ""): string[] {
  if (lines.length <= 1) return [[labels, ...lines, end].filter(Boolean).join(" ")];
  return [`${labels} {`, ...indented(end ? [...lines, end] : lines), "}"];
}

/** The lines of an arrow function. `headOf` is asked once the body has shown which parameters it uses. */
function arrow(body: Body, scope: Scope, headOf: () => string): string[] {
  const inner = new Block(scope).add(nodesOf(body), true);
  if (inner.isExpression) {
    const code = joined(inner.pieces, scope);
    return [`${headOf()} ${code}`];
  }
  const lines = indented([...inner.reads, ...inner.returning()]);
  return [`${headOf()} {`, ...lines, "}"];
}

export class Block implements Place {
  /** The `let` nodes, which come before all else. */
  readonly reads: string[] = [];
  readonly lines: string[] = [];
  /** What has been added since the last statement. */
  pieces: Piece[];
  private hasReturned = false;

  /** `variable` holds the text so far, and `start` follows it. */
  constructor(
    readonly scope: Scope,
    private variable?: string,
    start: readonly Piece[] = [],
  ) {
    this.pieces = [...start];
  }

  /** Whether `pieces` is all that there is, and suits one line. */
  get isExpression(): boolean {
    return this.reads.length + this.lines.length === 0 && fitsLine(this.pieces);
  }

  /** With `returns`, nothing follows these nodes, so a match at their end returns from each of its cases. */
  add(nodes: readonly Node[], returns = false): this {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Node;
      if (typeof node === "string") this.addText(node);
      else if (node.kind === "print") this.addCode(this.printed(node.value));
      else if (node.kind === "let") this.hold(node.read);
      else if (node.kind === "tag") this.addCode(this.tag(node));
      else if (node.kind === "include") this.include(node, returns && index === nodes.length - 1);
      else if (node.kind === "loop") this.addCode(this.loop(node));
      else {
        const after = nodes[index + 1] ?? "";
        if (returns && index >= nodes.length - 2 && isShortText(after)) {
          this.returnFrom(node, after);
          break;
        }
        this.appendFrom(node);
      }
    }
    // Another form of the same loop has the same reads, and not these constants.
    if (this.reads.length > 0)
      for (const node of nodes)
        if (typeof node !== "string" && node.kind === "let") this.scope.held?.delete(node.read);
    return this;
  }

  /** The lines that end by returning the text, without `reads`. */
  returning(): string[] {
    if (!this.hasReturned) this.write(statement("return", this.soFar(), this.scope));
    return this.lines;
  }

  nested(body: Body): string {
    const inner = new Block(this.scope).add(nodesOf(body));
    if (inner.isExpression && widthOf(inner.pieces) <= lineWidth * 0.7)
      return joined(inner.pieces, this.scope);
    this.settle();
    const name = inner.flush("inner", "const");
    this.write([...inner.reads, ...inner.lines]);
    return name;
  }

  functionOf(value: Closure | PrintedMessage): string {
    if (value.kind === "message") return messageFunction(value, this.scope, arrow);
    return this.asExpression(this.form(value.body, value.loops), "branch");
  }

  private write(lines: readonly string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  private soFar(): Piece[] {
    return this.variable ? [{ code: this.variable }, ...this.pieces] : this.pieces;
  }

  private addText(text: string): void {
    const last = this.pieces.at(-1);
    if (typeof last === "string") this.pieces[this.pieces.length - 1] = last + text;
    else if (text) this.pieces.push(text);
  }

  private addCode(code: string): void {
    this.pieces.push({ code });
    if (this.pieces.length >= longestChain && !this.scope.isRich) this.flush();
  }

  private printed(value: Value): string {
    const { scope } = this;
    const least = scope.isRich ? 0 : tightest;
    if (scope.held || scope.parameters || scope.loops.length > 0 || !isFlat(value))
      return printValue(value, this, least);
    const { recent } = scope.shared;
    let known = recent.find((one) => one.value === value);
    if (!known) {
      const own = new Scope(scope.shared, scope.isRich);
      known = { value, code: printValue(value, new Block(own), least), names: own.names };
      recent.length = Math.min(recent.unshift(known), mostRecent);
    }
    if (scope.names === noNames) scope.names = known.names;
    else if (scope.names !== known.names) for (const name of known.names) scope.use(name);
    return known.code;
  }

  private hold(read: Read): void {
    const code = printRead(read, this.scope);
    const name = this.scope.declare(read.steps.at(-1) ?? "");
    this.scope.held = (this.scope.held ?? new Map()).set(read, name);
    this.reads.push(`const ${name} = ${code};`);
  }

  /** Moves the pieces into the variable, and returns its name. */
  private flush(hint = "text", keyword: "let" | "const" = "let"): string {
    const { scope, pieces, variable } = this;
    const name = variable ?? scope.declare(hint);
    // A list that is written out would have too narrow a type for what is added later.
    if (!variable && scope.isRich && pieces.every((piece) => typeof piece === "string"))
      this.write([`${keyword} ${name} = ${scope.use("joinRich")}(${joined(pieces, scope)});`]);
    else if (!variable) this.write(statement(`${keyword} ${name} =`, pieces, scope));
    else if (pieces.length > 0)
      this.write(
        scope.isRich ? statement(`${name} =`, this.soFar(), scope) : statement(`${name} +=`, pieces, scope),
      );
    this.variable = name;
    this.pieces = [];
    return name;
  }

  /** Runs the pieces that can throw, so that they do so before the next statement. */
  private settle(): void {
    if (this.pieces.some((piece) => typeof piece !== "string")) this.flush();
  }

  private tag({ name, children, orText }: Tag): string {
    const content = orText ? textExpression(orText) : this.nested(children);
    const { scope } = this;
    return `${scope.use(orText ? "applyVoidTag" : "applyTag")}(${scope.use("tags")}, ${textExpression(name)}, ${content})`;
  }

  private loop({ items, locale, forms }: Loop): string {
    const { scope } = this;
    if (!locale) {
      const head = `${scope.use("printEach")}(${printValue(items, this)}, `;
      const lines = this.form(forms[0] ?? "", 1);
      const call =
        lines.length > 1 ? [head + lines[0], ...lines.slice(1, -1), "})"] : [`${head}${lines[0]})`];
      return this.asExpression(call, "list");
    }
    const head = `${scope.use(scope.isRich ? "richList" : "printList")}(${printValue(items, this)}, ${printValue(locale, this)}, [`;
    const functions = forms.map((form) => this.form(form, 1));
    return this.asExpression(callLines(head, functions, "])"), "list");
  }

  /** A block is written in the call, from which TypeScript types its parameters. */
  private include(include: Include, isLast: boolean): void {
    const head = `${partialFunction(include, this.scope, arrow)}(`;
    const values = include.values.map((value) =>
      value.kind === "closure" ? this.form(value.body, value.loops) : [printValue(value, this)],
    );
    const items = [[this.scope.use("context")], ...values];
    const lines = callLines(head, items, ")");
    // A template that is all one layout returns its call. Rich text must still be given the accessor's type.
    if (lines.length > 1 && isLast && this.soFar().length === 0 && !this.scope.isRich) {
      this.write(asStatement("return", lines));
      this.hasReturned = true;
    } else this.addCode(this.asExpression(lines, "partial"));
  }

  /** A call of several lines becomes a statement, whose constant is named for `hint`. */
  private asExpression(lines: readonly string[], hint: string): string {
    if (lines.length === 1) return lines[0] as string;
    this.settle();
    const name = this.scope.declare(hint);
    this.write(asStatement(`const ${name} =`, lines));
    return name;
  }

  /** A body as the lines of a function that is given the item, the index and the length of each of `count` loops. */
  private form(body: Body, count: number): string[] {
    const { loops } = this.scope;
    const outer = loops.length;
    loops.push(...Array.from({ length: count }, () => ({})));
    return arrow(body, this.scope, () => {
      const used = loops.splice(outer).flatMap(({ item, index, length }) => [item, index, length]);
      const parameters = used
        .slice(0, used.findLastIndex(Boolean) + 1)
        .map((name, at) => name ?? `${["_item", "_index", "_length"][at % 3]}${Math.floor(at / 3) || ""}`);
      return `(${parameters.join(", ")}) =>`;
    });
  }

  private returnFrom(match: Match, after: string): void {
    const [only] = this.pieces;
    if (this.pieces.length > 1 || (only !== undefined && !isShortText(only))) this.flush("text", "const");
    const start = this.soFar();
    this.branch(match, true, (body) => {
      const inner = new Block(this.scope, undefined, start).add(
        [...nodesOf(body), after].filter(Boolean),
        true,
      );
      return [...inner.reads, ...inner.returning()];
    });
    this.hasReturned = true;
  }

  private appendFrom(match: Match): void {
    const variable = this.flush();
    this.branch(match, false, (body) => {
      const inner = new Block(this.scope, variable).add(nodesOf(body));
      inner.flush();
      return [...inner.reads, ...inner.lines];
    });
  }

  private branch(
    { subject, cases, otherwise }: Match,
    returns: boolean,
    linesOf: (body: Body) => string[],
  ): void {
    const picked = printValue(subject, this);
    const arms = cases.map(({ key, body }) => ({ key, lines: linesOf(body) }));
    const rest = linesOf(otherwise);
    if (arms[0]?.key === true) {
      const ending = returns
        ? ["}", ...rest]
        : rest.length > 0
          ? ["} else {", ...indented(rest), "}"]
          : ["}"];
      this.write([`if (${picked}) {`, ...indented(arms[0].lines), ...ending]);
      return;
    }
    const end = returns ? "" : "break;";
    const distinct = arms.filter(({ lines }) => lines.length !== rest.length || `${lines}` !== `${rest}`);
    this.write([
      `switch (${picked}) {`,
      ...indented(distinct.flatMap(({ key, lines }) => switchArm(`case ${dataLiteral(key)}:`, lines, end))),
      ...indented(rest.length > 0 ? switchArm("default:", rest) : []),
      "}",
    ]);
  }
}
