/** What a syntax makes of a message: the template language's tree, with the parts that only resource files can say. */
import type {
  ListPart,
  Message,
  NamedFormat,
  Part,
  Placeholder,
  PluralPart,
  TestPart,
  ValuePart,
} from "../../src/tree/message.js";
import type { Arithmetic } from "../common/arithmetic.js";
import type {
  ConditionPart,
  GivenPart,
  HelperPart,
  LiteralPart,
  LogicPart,
  MessagePart,
  OperandPart,
  PartialPart,
  PrintPart,
  SlotPart,
} from "./template-parts.js";

export type ExtraPart =
  | RulePart
  | CountedPart
  | VariantsPart
  | IfCountPart
  | SuffixedPluralPart
  | CallPart
  | OptionalSelectPart
  | FormattedPart
  | BlankTestPart
  | EachPart
  | UnescapedPart
  | LateArgumentPart
  | PartialPart<ExtraPart>
  | SlotPart<ExtraPart>
  | PrintPart<ExtraPart>
  | ConditionPart<ExtraPart>
  | OperandPart
  | LiteralPart
  | GivenPart<ExtraPart>
  | HelperPart<ExtraPart>
  | LogicPart<ExtraPart>
  | MessagePart<ExtraPart>;
export type MessageTree = Message<ExtraPart>;
export type TreePart = Part<ExtraPart>;

/** Forms picked by arithmetic on a number: gettext's `Plural-Forms` and Java's `choice`. */
export interface RulePart extends Placeholder {
  readonly type: "rule";
  /** Its value is a form's position. A position with no form takes the last. */
  readonly rule: Arithmetic;
  readonly forms: readonly MessageTree[];
  /** The rule is given the count without its sign. */
  readonly ignoresSign?: true;
}

/** A plural of i18next, whose forms may come from other keys and locales than its message's. */
export interface SuffixedPluralPart extends PluralPart<ExtraPart> {
  /** The language of its forms, if a reference or a fallback brought them into this message. */
  readonly locale?: string;
  /** Its `other` is meant for every category that has no branch. */
  readonly isComplete?: true;
}

/** The second form is for a number. The first is for any other value and for none, by which i18next picks no form. */
export interface IfCountPart extends Placeholder {
  readonly type: "if-count";
  readonly forms: readonly MessageTree[];
  readonly isLate: true;
}

/** Forms picked by a count that may be left out: those of Vue I18n and Polyglot. */
export interface CountedPart extends Placeholder {
  readonly type: "counted";
  /** The argument that is the count when the one at `path` is no number. */
  readonly orArgument: string | undefined;
  /** Whether a string of digits is a number too. */
  readonly readsDigits: boolean;
  /** What `RulePart` has, or each form's plural category. */
  readonly rule: Arithmetic | string[];
  /** The position of the form for a count that is no number, such as `"1,200"`. */
  readonly notNumber: number;
  /** The position of the form for no count. */
  readonly uncounted: number;
  readonly forms: readonly MessageTree[];
}

/** Forms picked as by Fluent: the first whose key is the value, or is the plural category of a number. */
export interface VariantsPart extends Placeholder {
  readonly type: "variants";
  /** There is a key for each form. */
  readonly keys: readonly (string | number)[];
  readonly forms: readonly MessageTree[];
  /** The position of the form for a value that matches no key. */
  readonly defaultForm: number;
  /** The options of `Intl.PluralRules`, each of which may be a `FromArgument`. With them, only a number can match. */
  readonly options: Readonly<Record<string, unknown>> | undefined;
  /** Whether it is meant for a count. Its argument is then a number or one of its keys, and no other string. */
  readonly isPlural: boolean;
}

/** Stands for an option whose value is the argument of this name. Another part of the message asks for that argument. */
export interface FromArgument {
  readonly $: string;
}

/** An `isnull` whose first form is for every value that this block of Handlebars passes over. */
export interface BlankTestPart extends TestPart<ExtraPart> {
  readonly block: "if" | "with" | "each";
}

/** The `{{#each}}` of Handlebars, which need not use its item. */
export interface EachPart extends ListPart<ExtraPart> {
  readonly isEach: true;
  /** It uses `@key`, and so takes an object as well as a list. */
  readonly isKeyed?: true;
}

/** The `{{{name}}}` of Handlebars. */
export interface UnescapedPart extends ValuePart {
  readonly isUnescaped: true;
}

/**
 * An `isnull` around a placeholder that an older release did not read, so that calls may lack its argument.
 * Any placeholder may have `isLate`. It then has a say in its argument's type only if no other placeholder has.
 */
export interface LateArgumentPart extends TestPart<ExtraPart> {
  readonly isLate: true;
}

/** Under `missing: "keep"`, every placeholder has this: what it prints if its argument is `undefined`. */
export interface Kept {
  readonly kept: string;
}

/** After `[#]` in a path, these steps ask whether the item is the first or the last, or for its key. */
export const positionSteps = { first: "[first]", last: "[last]", key: "[key]" } as const;

/** A value printed by a format that the template language cannot write, such as `%+08.2f`. */
export interface CallPart extends Placeholder {
  readonly type: "call";
  /** An export of `bracework/runtime` that takes `parameters` and returns a `Printer`. */
  readonly factory: string;
  /** Plain JSON data, in which a `FromArgument` may stand. */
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

/** The tree for each of i18next's contexts that the message selects among, and for `other`. */
export function contextsOf(tree: MessageTree | undefined): ReadonlyMap<string, MessageTree> | undefined {
  const [only] = tree?.length === 1 ? tree : [];
  const isSelect = typeof only === "object" && only.type === "optional-select" && only.path[0] === "context";
  return isSelect ? only.branches : undefined;
}

/** What the message prints for a call with neither one of i18next's contexts nor a count that it may be given. */
export function bareTextOf(tree: MessageTree | undefined): MessageTree | undefined {
  const text = contextsOf(tree)?.get("other") ?? tree;
  const [only] = text?.length === 1 ? text : [];
  return typeof only === "object" && only.type === "if-count" ? only.forms[0] : text;
}
