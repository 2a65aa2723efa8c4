/** The nodes of a body, as statements. Text gathers in one expression for as long as no statement must come between. */
import type { Body, Loop, Match, Node, Read, Tag, Value } from "../../lower/body.js";
import { dataLiteral, textExpression } from "../escape.js";
import { noNames } from "./code.js";
import { type Place, printRead, printValue, tightest } from "./expressions.js";
import { fitsLine, indented, joined, lineWidth, type Piece, statement, widthOf } from "./run.js";
import { Scope } from "./scope.js";

/** Longer chains of `+` overflow the stack of some parsers. */
const longestChain = 50;

/** A text up to this long, just before or after a match, is written in each of its cases, as a person would. */
const longestRepeatedText = 60;

const isShortText = (one: Node | Piece | undefined): one is string =>
  typeof one === "string" && one.length <= longestRepeatedText;

const mostRecent = 8;

/** Whether it is a call with no body inside. */
const isFlat = (value: Value): boolean =>
  value.kind === "call" && value.args.every(({ kind }) => kind !== "nested");

const nodesOf = (body: Body): readonly Node[] => (typeof body === "string" ? [body] : body);

/** One arm of a `switch`. One of several lines is in braces, as it may declare something. */
export function switchArm(labels: string, lines: readonly string[], end = ""): string[] {
  if (lines.length <= 1) return [[labels, ...lines, end].filter(Boolean).join(" ")];
  return [`${labels} {`, ...indented(end ? [...lines, end] : lines), "}"];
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
    if (scope.held || scope.loops.length > 0 || !isFlat(value)) return printValue(value, this, least);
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
    const head = `${scope.use(scope.isRich ? "richList" : "printList")}(${printValue(items, this)}, ${printValue(locale, this)}, [`;
    const functions = forms.map((form) => this.form(form));
    const inline = `${head}${functions.join(", ")}])`;
    if (functions.every(({ length }) => length === 1) && inline.length <= lineWidth) return inline;
    this.settle();
    const name = scope.declare("list");
    const listed = functions.flatMap((lines) => lines.with(-1, `${lines.at(-1)},`));
    this.write([`const ${name} = ${head}`, ...indented(listed), "]);"]);
    return name;
  }

  /** One form of a loop, as the lines of a function. */
  private form(body: Body): string[] {
    const { scope } = this;
    scope.loops.push({});
    const inner = new Block(scope).add(nodesOf(body), true);
    const { item, index, length } = scope.loops.pop() ?? {};
    const used = [item, index, length];
    const parameters = used
      .slice(0, used.findLastIndex(Boolean) + 1)
      .map((name, position) => name ?? (position ? "_index" : "_item"));
    const head = `(${parameters.join(", ")}) =>`;
    if (inner.isExpression) return [`${head} ${joined(inner.pieces, scope)}`];
    return [`${head} {`, ...indented([...inner.reads, ...inner.returning()]), "}"];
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
