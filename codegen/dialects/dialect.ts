import { FormatError } from "../../src/error.js";
import type { Placeholder, ValuePart } from "../../src/tree/message.js";
import type { FindingCode } from "../finding.js";
import type { CatalogMessage } from "../model.js";

/** One way to write placeholders in a message. */
export interface Dialect {
  /** For people: `icu`, `${name}`. */
  readonly name: string;
  /** Throws a `FormatError` whose `index` is in `text`. */
  readonly parse: (text: string, scope: Scope) => CatalogMessage;
}

export interface Reference {
  readonly key: string;
  /** The message's own bundle, when absent. */
  readonly bundle?: string | undefined;
  /** Whether a count is passed, which prefers plural forms to a plain message of the same key. */
  readonly hasCount?: boolean;
  /** Whether a context is passed, which the message then selects on. */
  readonly hasContext?: boolean;
  /** Where the reference is in the piece that is being parsed. */
  readonly index?: number;
}

/** What a message may ask while it is parsed. */
export interface Scope {
  readonly locale: string;
  readonly isBase: boolean;
  /** The names of the user's own formats. */
  readonly formats: readonly string[];
  /** Parses one piece of the message, which starts at `offset` in the file. */
  parse(text: string, offset: number, dialect?: Dialect): CatalogMessage;
  /** `index` is in the piece that is being parsed. */
  warn(code: FindingCode, message: string, index?: number): void;
  /** Another message, in this locale or the nearest that has it. */
  refer(reference: Reference): { message: CatalogMessage; locale: string } | undefined;
  /** Whether the accessor takes this argument, which only the base decides. */
  takes(name: string): boolean;
}

export function fail(message: string, index = 0): never {
  throw new FormatError("syntax", message, "", index);
}

export function placeholder(path: readonly string[], start = 0, end = start): Placeholder {
  return { path, width: 0, start, end };
}

/** A value that prints as `String` prints it. */
export function bareValue(place: Placeholder): ValuePart {
  return { type: "value", ...place, format: { type: "bare", numbers: "string" } };
}

/** Text with no placeholders. */
export const plain: Dialect = { name: "plain text", parse: (text) => (text ? [text] : []) };
