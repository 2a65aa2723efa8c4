/**
 * The parts that only a Handlebars template has. An expression is a message of one part, so that the walks in
 * `src/tree/walk.ts` find the arguments inside it.
 */
import type { Sort } from "../../src/contract/sorts.js";
import type { Message, NamedFormat, Placeholder } from "../../src/tree/message.js";
import type { HelperParameter, HelperSignature, Literal } from "../common/helper-signature.js";

/** Each placeholder of a template has this. A partial names its parameters so, whatever its callers pass. */
export interface Spelled {
  /** The path as its tag writes it. */
  readonly written: string;
}

/** A partial or a layout, read with the context of its call. It becomes a function that its callers share. */
export interface PartialPart<Extra> {
  readonly type: "partial";
  readonly key: string;
  /** The locale of its file. */
  readonly locale: string;
  /** Only the accessor of the template itself calls the function, so it needs no module of its own. */
  readonly isPrivate?: boolean;
  /** It is greater than that of each partial around. The template itself has 1. */
  readonly depth: number;
  /** Whether its values may be `raw`, and are escaped unless they say otherwise. */
  readonly isHtml: boolean;
  /** What it prints, and then the results of helpers that it is given, which are worked out even if it prints none. */
  readonly forms: readonly Message<Extra>[];
}

/** A stretch of a partial that one of its callers writes: `@partial-block`, or an inline partial. */
export interface SlotPart<Extra> {
  readonly type: "slot";
  readonly name: string;
  /** The depth of that caller. It is 0 for what stands in when no caller writes any. */
  readonly depth: number;
  readonly isHtml: boolean;
  readonly children: Message<Extra>;
}

/** Prints an expression that is more than a path. */
export interface PrintPart<Extra> {
  readonly type: "print";
  readonly children: Message<Extra>;
  readonly mayBeRaw: boolean;
  readonly isUnescaped?: true;
  /** Under `missing: "keep"`, what prints if a helper lacks an argument. */
  readonly kept?: string;
}

/** An `if` or `unless` of an expression that is more than a path. */
export interface ConditionPart<Extra> {
  readonly type: "condition";
  readonly includesZero: boolean;
  /** The expression, what prints if it is falsy, and what prints if it is not. */
  readonly forms: readonly Message<Extra>[];
  /**
   * Where a caller's literal decides, the branch that is not taken, with its position in `forms`. It stays in the
   * partial's shared code, and asks for no argument.
   */
  readonly unreached?: readonly [position: number, branch: Message<Extra>];
  readonly kept?: string;
}

/** A message of any bundle. */
export interface MessageName {
  readonly bundle: string;
  readonly key: string;
}

/** What an expression asks of an argument. */
export type Demand =
  | { readonly kind: "test" }
  | { readonly kind: "sorts"; readonly sorts: readonly Sort[] }
  | { readonly kind: "parameter"; readonly parameter: HelperParameter }
  | { readonly kind: "message"; readonly message: MessageName; readonly name: string };

/** An argument inside an expression. */
export interface OperandPart extends Placeholder, Spelled {
  readonly type: "operand";
  readonly demand: Demand;
  /** The helpers that it goes through, if their result is printed with no escaping. */
  readonly unescapedBy?: string;
}

export interface LiteralPart {
  readonly type: "literal";
  readonly value: Literal;
}

/** A literal or a helper's result that a partial is given by its caller. */
export interface GivenPart<Extra> extends Spelled {
  readonly type: "given";
  /** It is passed into each partial around it that has a greater depth. */
  readonly depth: number;
  readonly children: Message<Extra>;
}

/** A call of one of the user's helpers, or of a built-in format such as `uppercase`. */
export interface HelperPart<Extra> {
  readonly type: "helper";
  readonly helper: HelperSignature | NamedFormat;
  /** What each operand is passed as, and then each named value. */
  readonly parameters: readonly HelperParameter[];
  /** The literal after a format's one value. */
  readonly argument: string | undefined;
  /** An expression for each of `parameters`. A block has its two branches after those. */
  readonly forms: readonly Message<Extra>[];
}

export type LogicName = "eq" | "ne" | "and" | "or" | "not";

export interface LogicPart<Extra> {
  readonly type: "logic";
  readonly name: LogicName;
  readonly forms: readonly Message<Extra>[];
}

/** `{{t}}`: a message in the call's locale. */
export interface MessagePart<Extra> {
  readonly type: "message";
  readonly message: MessageName;
  /** What is HTML-escaped. With `values`, the message's own text is markup. */
  readonly escapes: "all" | "values" | "none";
  /** The message's arguments, with an expression in `forms` for each. */
  readonly names: readonly string[];
  readonly forms: readonly Message<Extra>[];
  /** The sorts of each expression that is no argument, as far as they are known. */
  readonly sorts: readonly (readonly Sort[] | undefined)[];
  /** Where its tag, or the tag of the partial that holds it, starts in the template. */
  readonly start: number;
}
