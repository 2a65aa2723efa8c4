/** The data that an expression stands for, as far as it can be told without running it. */
import { ts } from "ts-morph";
import { limits } from "../../common/limits.js";
import { isWrapper } from "../../common/wrapper.js";
import type { SourceText } from "../../findings/place.js";
import { parseJson } from "../data/parse-json.js";
import type { Branch, Data, Member, Scalar } from "../data/tree.js";
import { membersOf } from "../data/tree.js";
import { entrySpan, type OpenFile, ReadError } from "../reader.js";
import { type Meaning, type ModuleScope, scopeOf } from "./scope.js";

/** Where an expression is read, and the key that it is for. */
interface At {
  readonly scope: ModuleScope;
  readonly key: string | undefined;
  /** How deep the expression lies in its own statement. */
  readonly depth: number;
  /** How many constants and imports were followed to that statement. */
  readonly links: number;
}

/** Calls that give back the object that they are given. */
const identity = /^(Object\.freeze|defineMessages?)$/;

const isSum = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

/** `a + b + c` is parsed as `(a + b) + c`, but is no nesting to its author. */
function termsOf(sum: ts.Node): ts.Node[] {
  const terms: ts.Node[] = [];
  let left = sum;
  for (; isSum(left); left = left.left) terms.push(left.right);
  return [left, ...terms.reverse()];
}

function withSource(data: Data, source: SourceText): Data {
  if (data.type === "scalar") return data;
  return {
    ...data,
    members: data.members.map(({ key, value }) => ({ key, value: withSource(value, source), source })),
  };
}

/** Later members take the place of those before them that have the same key. */
function merged(before: readonly Member[], later: readonly Member[]): Member[] {
  const keys = new Set(later.map(({ key }) => key.text));
  return [...before.filter(({ key }) => !keys.has(key.text)), ...later];
}

export class ModuleValues {
  private readonly scopes = new Map<string, ModuleScope>();
  private size = 0;

  constructor(private readonly file: OpenFile) {}

  /** What the module gives as messages: its default export, its only object, or else its exports by their names. */
  messagesOf(source: SourceText): Data | undefined {
    const at: At = { scope: this.scopeOf(source), key: undefined, depth: 0, links: 0 };
    const main = at.scope.exports.get("default");
    if (main) return this.meaningOf(main, at);
    const all = this.namespaceOf(at);
    const objects = all.members.filter(({ value }) => value.type === "object");
    return all.members.length === 1 && objects[0] ? objects[0].value : all;
  }

  private scopeOf(source: SourceText): ModuleScope {
    const known = this.scopes.get(source.path);
    if (known) return known;
    const scope = scopeOf(source);
    this.scopes.set(source.path, scope);
    for (const action of scope.actions)
      this.skip(
        "This code is not run, so what it does to the messages is left out. Write them as plain data.",
        action,
        { scope, key: undefined, depth: 0, links: 0 },
      );
    return scope;
  }

  private skip(advice: string, node: ts.Node, { scope, key }: At): undefined {
    this.file.omit(advice, node.getStart(scope.file), key, scope.source);
    return undefined;
  }

  private charge(size: number, node: ts.Node, { scope, depth, links }: At): void {
    this.size += size;
    const isSmall = this.size <= limits.moduleSize + this.file.source.text.length * 10;
    if (isSmall && depth <= limits.depth && links <= limits.chain) return;
    const advice = `This refers to itself, nests over ${limits.depth} deep, or expands too far. Write the messages out.`;
    throw new ReadError(advice, node.getStart(scope.file), scope.source);
  }

  private namespaceOf(at: At): Branch {
    const own = [...at.scope.exports].flatMap(([name, meaning]) =>
      this.memberOf(name, meaning.key, meaning.statement ?? meaning.key, at, (inner) =>
        this.meaningOf(meaning, inner),
      ),
    );
    const passed = at.scope.passedOn.flatMap((from) =>
      membersOf(this.meaningOf({ from, name: undefined }, at)),
    );
    return {
      type: "object",
      offset: 0,
      members: merged(
        passed.filter(({ key }) => key.text !== "default"),
        own,
      ),
    };
  }

  private meaningOf(meaning: Meaning, outer: At): Data | undefined {
    const at = { ...outer, depth: 0, links: outer.links + 1 };
    if ("node" in meaning) return this.valueOf(meaning.node, at);
    const { from, name } = meaning;
    this.charge(10, from, at);
    const source = this.file.imported(from.text, at.scope.source);
    if (!source)
      return this.skip(
        `'${from.text}' is not read, so this is left out. Import a file by its relative path.`,
        from,
        at,
      );
    if (/\.json$/i.test(source.path)) {
      this.charge(source.text.length, from, at);
      const whole = withSource(this.jsonIn(source), source);
      return name === undefined || name === "default" ? whole : this.fieldOf(whole, name, from, at);
    }
    const inner = { ...at, scope: this.scopeOf(source) };
    const own = inner.scope.exports.get(name ?? "");
    if (own) return this.meaningOf(own, inner);
    return name === undefined
      ? this.namespaceOf(inner)
      : this.fieldOf(this.namespaceOf(inner), name, from, at);
  }

  private jsonIn(source: SourceText): Data {
    try {
      return parseJson(source.text);
    } catch (error) {
      throw error instanceof ReadError ? new ReadError(error.message, error.offset, source) : error;
    }
  }

  private fieldOf(owner: Data | undefined, name: string, node: ts.Node, at: At): Data | undefined {
    const found = membersOf(owner).findLast(({ key }) => key.text === name)?.value;
    return (
      found ??
      (owner && this.skip(`There is no '${name}' here, so this is left out. Correct the name.`, node, at))
    );
  }

  /** With no `name`, it is an item of a list. */
  private memberOf(
    text: string,
    name: ts.Node | undefined,
    whole: ts.Node,
    at: At,
    valueIn: (at: At) => Data | undefined,
  ): Member[] {
    const { file, source } = at.scope;
    const value = valueIn({
      ...at,
      key: at.key === undefined ? text : `${at.key}.${text}`,
      depth: at.depth + 1,
    });
    if (!value) return [];
    const start = whole.getStart(file);
    const span = entrySpan({ start, end: whole.end }, name && { start: name.getStart(file), end: name.end });
    // A text that is written elsewhere has no place in this entry but its start.
    const isHere = value.type !== "scalar" || (value.start >= start && value.start < whole.end);
    return [
      {
        key: { text, offset: span.keyStart, span },
        value: isHere ? value : { ...value, offset: start, start },
        source,
      },
    ];
  }

  private objectOf(node: ts.ObjectLiteralExpression, at: At): Branch {
    let [spread, written]: [Member[], Member[]] = [[], []];
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        spread = merged(
          merged(spread, written),
          membersOf(this.valueOf(property.expression, { ...at, depth: at.depth + 1 })),
        );
        written = [];
        this.charge(spread.length, property, at);
        continue;
      }
      const { name } = property;
      const computed = ts.isComputedPropertyName(name) ? this.valueOf(name.expression, at) : undefined;
      const text = "text" in name ? name.text : computed?.type === "scalar" ? computed.text : undefined;
      const value = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property)
          ? name
          : property;
      if (text === undefined) continue;
      const members = this.memberOf(text, name, property, at, (inner) => this.valueOf(value, inner));
      // What cannot be read still hides what a spread gave for its key.
      if (members.length === 0) spread = spread.filter(({ key }) => key.text !== text);
      written.push(...members);
    }
    return { type: "object", offset: node.getStart(at.scope.file), members: merged(spread, written) };
  }

  private textOf(pieces: readonly (ts.Node | string)[], node: ts.Node, at: At): Scalar | undefined {
    let text = "";
    let hasString = false;
    for (const [index, piece] of pieces.entries()) {
      const value =
        typeof piece === "string" ? undefined : this.valueOf(piece, { ...at, depth: at.depth + 1 });
      if (typeof piece !== "string" && value?.type !== "scalar") return value && this.computed(node, at);
      const own = value?.type === "scalar" ? value : { text: `${piece}`, isString: true };
      // Alone, `null` is an empty message. Joined, it would be the word.
      if (own.isString === false && own.text === "") return this.computed(node, at);
      hasString ||= own.isString === true;
      // Two numbers at the start of a sum would be added, and not joined.
      if (index > 0 && !hasString) return this.computed(node, at);
      text += own.text;
    }
    this.charge(text.length, node, at);
    const start = node.getStart(at.scope.file);
    return { type: "scalar", text, offset: start + 1, start, isString: true };
  }

  private computed(node: ts.Node, at: At): undefined {
    const advice = ts.isFunctionLike(node)
      ? "A function is not run, so this is left out. Write a text with placeholders."
      : "A computed value is not run, so this is left out. Write its text.";
    return this.skip(advice, node, at);
  }

  private callOf(node: ts.CallExpression, at: At): Data | undefined {
    const callee = node.expression.getText(at.scope.file);
    const [first] = node.arguments;
    if (first && identity.test(callee)) return this.valueOf(first, at);
    if (first && callee === "require" && ts.isStringLiteralLike(first))
      return this.meaningOf({ from: first, name: "default" }, at);
    if (callee !== "Object.assign") return this.computed(node, at);
    const members = node.arguments
      .map((one) => membersOf(this.valueOf(one, at)))
      .reduce<Member[]>(merged, []);
    return { type: "object", offset: node.getStart(at.scope.file), members };
  }

  private valueOf(node: ts.Node, at: At): Data | undefined {
    this.charge(10, node, at);
    const inner = { ...at, depth: at.depth + 1 };
    if (isWrapper(node)) return this.valueOf(node.expression, inner);
    if (ts.isStringLiteralLike(node)) return this.textOf([node.text], node, at);
    if (ts.isNumericLiteral(node) || node.kind === ts.SyntaxKind.NullKeyword) {
      const value = this.textOf([ts.isNumericLiteral(node) ? node.text : ""], node, at);
      return value && { ...value, isString: false };
    }
    if (ts.isTemplateExpression(node))
      return this.textOf(
        [
          node.head.text,
          ...node.templateSpans.flatMap(({ expression, literal }) => [expression, literal.text]),
        ],
        node,
        at,
      );
    if (isSum(node)) return this.textOf(termsOf(node), node, at);
    if (ts.isObjectLiteralExpression(node)) return this.objectOf(node, at);
    if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement)) {
      const members = node.elements.flatMap((item, index) =>
        this.memberOf(`${index}`, undefined, item, at, (own) => this.valueOf(item, own)),
      );
      return { type: "array", offset: node.getStart(at.scope.file), members };
    }
    if (ts.isPropertyAccessExpression(node))
      return this.fieldOf(this.valueOf(node.expression, inner), node.name.text, node, at);
    if (ts.isCallExpression(node)) return this.callOf(node, inner);
    const meaning = ts.isIdentifier(node) ? at.scope.locals.get(node.text) : undefined;
    return meaning ? this.meaningOf(meaning, at) : this.computed(node, at);
  }
}
