/** What is wrong with a text that arrives at run time, for the person who typed it. */
import { FormatError, type FormatErrorCode } from "../error.js";

/** What went wrong, for a program to read. */
export type ProblemCode =
  | FormatErrorCode
  | "unknown-argument"
  | "incompatible-argument"
  | "unknown-tag"
  | "unknown-key"
  | "unknown-locale";

/** A reason why a text is not used. */
export interface Problem {
  readonly code: ProblemCode;
  /** Where in the text the fault starts. */
  readonly index: number;
  /** A sentence that names the fix. */
  readonly message: string;
}

/** A reason why one message's text in one locale is not used. */
export interface MessageProblem extends Problem {
  readonly locale: string;
  readonly key: string;
}

export const notText: Problem = { code: "syntax", index: 0, message: "Write a text" };

/** An error of another class comes from a value, such as a getter or a format of the app's own. */
export const problemOf = (error: unknown): Problem =>
  error instanceof FormatError
    ? { code: error.code, index: error.index, message: error.message }
    : { code: "invalid-argument", index: 0, message: "Change the text: it cannot print these values" };

/** A sentence lists this many of the names that a text may use. */
const mostListed = 20;

/** `name` is the placeholder or the tag that is unknown, and `known` are written as it is. */
export const replaceWithOneOf = (name: string, known: readonly string[]): string =>
  known.length === 0
    ? `Remove '${name}': this text can have none`
    : `Remove '${name}', or replace it with ${known.length > 1 ? "one of " : ""}${known.slice(0, mostListed).join(", ")}`;
