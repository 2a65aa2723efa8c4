/**
 * The lowered form: what a message does when it is called, whatever its syntax was. It is plain data, in which every
 * choice of a printer or a rule has been made, and nothing is code yet.
 */
import type * as literal from "../../src/render/literal.js";
import type * as runtime from "../../src/runtime.js";
import type { Arithmetic } from "../common/arithmetic.js";

/** Plain text stays a string. */
export type Body = string | readonly Node[];

/** A string is text. The nodes of a body run in order, which decides the error that a call meets first. */
export type Node = string | Let | Print | Match | Loop | Tag | Include;

/** Reads an argument once, for the rest of its body. */
export interface Let {
  readonly kind: "let";
  readonly read: Read;
}

/** Adds a value that is text, or in rich text a run of parts. */
export interface Print {
  readonly kind: "print";
  readonly value: Value;
}

/** Adds the body of the case whose key is the subject. A lone case for `true` makes the subject a condition. */
export interface Match {
  readonly kind: "match";
  readonly subject: Value;
  readonly cases: readonly Case[];
  readonly otherwise: Body;
}

export interface Case {
  readonly key: string | number | true | null;
  readonly body: Body;
}

/** Adds a list. The first form is the item's, and the others separate the items. */
export interface Loop {
  readonly kind: "loop";
  readonly items: Value;
  /** The language of the words between the items. With none, the one form prints them with nothing between. */
  readonly locale: Value | undefined;
  readonly forms: readonly Body[];
}

/** Adds what the tag's handler returns. Only rich text has these. */
export interface Tag {
  readonly kind: "tag";
  readonly name: string;
  readonly children: Body;
  /** For a void tag that may lack a handler: what it prints then. */
  readonly orText: string | undefined;
}

/** Adds a partial: a function that all its callers share, and that is given what differs between them. */
export interface Include {
  readonly kind: "include";
  readonly key: string;
  /** The locale of its file, if the function goes in a module of its own. */
  readonly locale: string | undefined;
  /** The number of loops around the call. */
  readonly loops: number;
  readonly parameters: readonly Parameter[];
  /** This caller's value for each parameter. */
  readonly values: readonly Value[];
  readonly body: Body;
}

/** What the partial around is given. Within one partial, each is one object. */
export interface Parameter {
  readonly kind: "parameter";
  /** As the partial writes it. */
  readonly name: string;
  readonly role: "value" | "block" | "message";
  /** The depth of its partial, and its position there. */
  readonly depth: number;
  readonly position: number;
}

/** The function that prints a body. It is given the item, the index and the length of each of `loops` further loops. */
export interface Closure {
  readonly kind: "closure";
  readonly loops: number;
  readonly body: Body;
}

/** The function from another message's arguments and a context to its text in one locale. */
export interface PrintedMessage {
  readonly kind: "message";
  readonly message: { readonly bundle: string; readonly key: string };
  /** What is HTML-escaped. With `values`, the message's own text is markup. */
  readonly escapes: "all" | "values" | "none";
  readonly locale: string;
  readonly body: Body;
}

export type Value =
  | Parameter
  | Closure
  | PrintedMessage
  | { readonly kind: "object"; readonly members: readonly (readonly [name: string, value: Value])[] }
  | Read
  | LoopVariable
  /** What the layout puts in scope: an accessor's parameters and context, and a literal's own text. */
  | { readonly kind: "input"; readonly name: "args" | "options" | "context" | "getContext" | "template" }
  /** A value that JSON can hold. */
  | { readonly kind: "data"; readonly data: unknown }
  | { readonly kind: "helper"; readonly name: Helper }
  | { readonly kind: "call"; readonly callee: Value; readonly args: readonly Value[] }
  /** A factory's result, which is made once and shared by every message that needs it. */
  | { readonly kind: "made"; readonly factory: Helper; readonly args: readonly Value[] }
  /** The function that gives one of the user's own formats, by its path in their module. */
  | { readonly kind: "format"; readonly path: readonly string[] }
  /** The function from a count to the position of its form. */
  | { readonly kind: "rule"; readonly rule: Arithmetic }
  /** The function that returns what it is given. */
  | { readonly kind: "identity" }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly Value[] }
  /** The text of an inner body, for a helper that pads or changes it. */
  | { readonly kind: "nested"; readonly body: Body };

export type Operator = "?:" | "??" | "||" | "&&" | "===" | "!==" | "-" | "typeof" | "!";

/** An argument, or a field of a loop's item. Within one body, reads of the same thing are one object. */
export interface Read {
  readonly kind: "read";
  /** The depth of the loop whose item it starts from, counted from 1, or 0 for the arguments. */
  readonly loop: number;
  readonly steps: readonly string[];
  /** The numbers of steps after which an absent value gives `null`. */
  readonly optional: readonly number[];
  /** Whether it is a plain property of the arguments, which needs no helper. */
  readonly isDirect: boolean;
}

export interface LoopVariable {
  readonly kind: "variable";
  /** Counted from 1 at the outermost. */
  readonly loop: number;
  readonly role: "item" | "index" | "length";
}

/** An export of `bracework/runtime`, or for a compiled literal, of `bracework/literal`. */
export type Helper = keyof typeof runtime | keyof typeof literal;
