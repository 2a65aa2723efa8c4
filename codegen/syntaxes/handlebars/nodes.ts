/** What Handlebars' parser gives. Its own declarations do not resolve under Node's rules for modules. */

export interface Position {
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

interface Node {
  readonly loc: { readonly start: Position; readonly end: Position };
}

export interface Program {
  readonly body: readonly Statement[];
  readonly blockParams?: readonly string[];
  /** It is the `else` of an `else if`. */
  chained?: boolean;
  /** What `chained` was as parsed, before it is cleared for the sake of white space. */
  isElseIf?: boolean | undefined;
}

export type Statement = Content | Comment | Mustache | Block | Partial | Decorator;

interface Content extends Node {
  readonly type: "ContentStatement";
  readonly value: string;
}

interface Comment extends Node {
  readonly type: "CommentStatement";
}

interface Values extends Node {
  readonly params: readonly Expression[];
  readonly hash?: { readonly pairs: readonly { readonly key: string; readonly value: Expression }[] };
}

/** A name and the values after it. */
export interface Invocation extends Values {
  readonly path: Expression;
}

export interface Mustache extends Invocation {
  readonly type: "MustacheStatement";
  readonly escaped: boolean;
}

export interface Block extends Invocation {
  readonly type: "BlockStatement";
  readonly program?: Program;
  readonly inverse?: Program;
  /** Which sides of its `else` tag, and of its closing tag, have a `~`. */
  readonly inverseStrip?: unknown;
  closeStrip?: unknown;
}

export interface Partial extends Values {
  readonly type: "PartialStatement" | "PartialBlockStatement";
  readonly name: Expression;
  readonly indent?: string;
  /** The content of a partial block. */
  readonly program?: Program;
}

export interface Decorator extends Invocation {
  readonly type: "Decorator" | "DecoratorBlock";
  readonly program?: Program;
}

export interface Path extends Node {
  readonly type: "PathExpression";
  readonly original: string;
  /** Whether it starts with `@`. */
  readonly data: boolean;
  /** How many `../` it starts with. */
  readonly depth: number;
  readonly parts: readonly (string | Expression)[];
}

interface Literal extends Node {
  readonly type: `${"String" | "Number" | "Boolean" | "Null" | "Undefined"}Literal`;
  readonly original: unknown;
  readonly value: unknown;
}

interface SubExpression extends Invocation {
  readonly type: "SubExpression";
  readonly original?: undefined;
}

interface Collection extends Node {
  readonly type: "ArrayLiteral" | "HashLiteral";
  readonly original?: undefined;
}

export type Expression = Path | Literal | SubExpression | Collection;
