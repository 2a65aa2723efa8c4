/** What Handlebars' parser gives. Its own declarations do not resolve under Node's rules for modules. */

export interface Position {
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

export interface Program {
  readonly body: readonly (Statement & {
    readonly loc: { readonly start: Position; readonly end: Position };
  })[];
  readonly blockParams?: readonly string[];
  /** It is the `else` of an `else if`. */
  chained?: boolean;
  /** What `chained` was as parsed, before it is cleared for the sake of white space. */
  isElseIf?: boolean | undefined;
}

export type Statement =
  | { readonly type: "ContentStatement"; readonly value: string }
  | Mustache
  | Block
  | Partial
  | { readonly type: "CommentStatement" | "PartialBlockStatement" | "Decorator" | "DecoratorBlock" };

interface Call {
  readonly params: readonly Expression[];
  readonly hash?: { readonly pairs: readonly { readonly key: string; readonly value: Expression }[] };
}

export interface Mustache extends Call {
  readonly type: "MustacheStatement";
  readonly path: Expression;
  readonly escaped: boolean;
}

export interface Block extends Call {
  readonly type: "BlockStatement";
  readonly path: Expression;
  readonly program?: Program;
  readonly inverse?: Program;
}

export interface Partial extends Call {
  readonly type: "PartialStatement";
  readonly name: Expression;
  readonly indent: string;
}

export type Expression =
  | {
      readonly type: "PathExpression";
      readonly original: string;
      /** Whether it starts with `@`. */
      readonly data: boolean;
      /** How many `../` it starts with. */
      readonly depth: number;
      readonly parts: readonly (string | Expression)[];
    }
  | {
      readonly type: `${"String" | "Number" | "Boolean" | "Null" | "Undefined"}Literal`;
      readonly original: unknown;
      readonly value: unknown;
    }
  | { readonly type: "SubExpression" | "ArrayLiteral" | "HashLiteral"; readonly original?: undefined };
