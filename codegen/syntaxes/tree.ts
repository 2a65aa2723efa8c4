/** What a syntax makes of a message: the template language's tree, with the parts that only resource files can say. */
import type { Message, NamedFormat, Part, Placeholder } from "../../src/tree/message.js";

export type ExtraPart = RulePart | CallPart | OptionalSelectPart | FormattedPart;
export type MessageTree = Message<ExtraPart>;
export type TreePart = Part<ExtraPart>;

/** Forms picked by arithmetic on a number: gettext's `Plural-Forms` and Java's `choice`. */
export interface RulePart extends Placeholder {
  readonly type: "rule";
  /**
   * A TypeScript expression in `n: number` whose value is a form's index, such as `n !== 1 ? 1 : 0`.
   * It goes into generated code, so it is printed from a parsed rule and never copied from a file.
   * An index with no form takes the last.
   */
  readonly expression: string;
  readonly forms: readonly MessageTree[];
}

/** A value printed by a format that the template language cannot write, such as `%+08.2f`. */
export interface CallPart extends Placeholder {
  readonly type: "call";
  /** An export of `bracework/runtime` that takes `parameters` and returns a `Printer`. */
  readonly factory: string;
  /** Plain JSON data. */
  readonly parameters: readonly unknown[];
  readonly kind: "value" | "number" | "date" | "list";
}

/** A select whose argument may be left out, as i18next's `context` may. `other` is always there. */
export interface OptionalSelectPart extends Placeholder {
  readonly type: "optional-select";
  readonly branches: ReadonlyMap<string, MessageTree>;
}

/** A stretch of the message that goes through a named format, as in i18next's `$t(key, lowercase)`. */
export interface FormattedPart {
  readonly type: "formatted";
  readonly format: NamedFormat;
  readonly children: MessageTree;
}
