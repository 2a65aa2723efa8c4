/** An argument as code, and the call that prints it. */
import { memoize } from "../../../src/memoize.js";
import { isIndex, pathName } from "../../../src/syntax/reference.js";
import type { Placeholder, ValuePart } from "../../../src/tree/message.js";
import { type Argument, argumentAt, sortsTaken, specifierOf, type TreeUse } from "../../check/signature.js";
import { plain, type Sort } from "../../config/sorts.js";
import type { CallPart, MessageTree } from "../../syntaxes/tree.js";
import { isIdentifier, stringLiteral } from "../escape.js";
import { barePrinter, directPrinter, type PrinterSetting, printerOf } from "./printer.js";

export interface Operand {
  readonly code: string;
  /** Its name, as a string literal. */
  readonly name: string;
  readonly path: readonly string[];
  readonly sorts: readonly Sort[];
  readonly isBare: boolean;
}

/** What the body of an accessor has turned out to need. */
export interface Needs {
  args: boolean;
  tags: boolean;
  options: boolean;
  context: boolean;
  key: boolean;
}

export interface Compiling extends PrinterSetting {
  readonly signature: Argument;
  /** The language of the text, which decides its plurals. */
  readonly locale: string;
  readonly isRich: boolean;
  readonly isHtml: boolean;
  readonly isTyped: boolean;
  /** Whether every locale has this text, so that the accessor has no need of a context to choose one. */
  readonly isOnlyText: boolean;
  readonly needs: Needs;
  /** The code of each bare placeholder, by its name, as every locale's text repeats them. */
  readonly bare?: Map<string, { readonly numbers: string; readonly code: string }> | undefined;
  /** Compiles a branch. */
  readonly compile: (message: MessageTree, at: Compiling) => string;
  /** The code of `#`, and the operand of `{}`. */
  readonly count?: () => string;
  readonly current?: Operand;
}

export function contextIn({ needs }: Compiling): string {
  needs.context = true;
  return "context";
}

/** The same few names recur in every locale. One that `Object.prototype` has cannot be read directly. */
const spell = memoize((name: string): { literal: string; access: string | undefined } => {
  const literal = stringLiteral(name);
  const member = isIdentifier(name) ? name : `[${isIndex(name) && name.length < 16 ? name : literal}]`;
  return { literal, access: name in Object.prototype ? undefined : `args?.${member}` };
}, 5000);

export function operandOf({ path }: Placeholder, at: Compiling): Operand {
  if (path.length === 0) return at.current as Operand;
  at.needs.args = true;
  const argument = argumentAt(at.signature, path);
  const { literal, access } = spell(path.length > 1 ? pathName(path) : (path[0] ?? ""));
  // An argument that only a translation has is not in the declared type.
  const direct = path.length === 1 && argument && access;
  return {
    code: direct || at.scope.call("readPath", "args", `[${path.map(stringLiteral).join(", ")}]`),
    name: literal,
    path,
    sorts: argument?.sorts ?? plain,
    isBare: argument?.isBare ?? false,
  };
}

/** Whether the argument may hold a value that this placeholder does not take, as only a translation's can. */
export function mayMisfit(part: TreeUse["part"], { sorts, path }: Operand, at: Compiling): boolean {
  const taken = sortsTaken({ part, path }, at.formats);
  if (sorts.some((sort) => !taken.includes(sort))) return true;
  if (part.type !== "value" || argumentAt(at.signature, path)?.specifiers.includes(specifierOf(part.format)))
    return false;
  // `D`, `X` and `B` refuse a fraction, a format for either kind may suit only one, and the user's own may want anything.
  const { format } = part;
  return format.type === "pattern"
    ? format.kind === "either" || /^[bdx]\d*$/i.test(format.pattern)
    : format.type === "named" && !format.isBuiltIn;
}

export const htmlPrinter = (printer: string, { scope }: Compiling): string =>
  scope.constant("html", "escaping", printer, scope.helper("escapeHtml"));

/** `width` is for HTML, where a value is padded before it is escaped. */
export function print(printer: string, operand: Operand, at: Compiling, width = 0): string {
  const { scope } = at;
  const escaped = at.isHtml
    ? htmlPrinter(width ? scope.constant("padded", "padded", printer, `${width}`) : printer, at)
    : printer;
  const parameters = `${operand.code}, ${contextIn(at)}, ${operand.name}`;
  return at.isRich && operand.isBare
    ? scope.call("printRich", escaped, parameters)
    : `${escaped}(${parameters})`;
}

export function compileValue(part: ValuePart | CallPart, operand: Operand, at: Compiling): string {
  const direct = at.isOnlyText && !at.isRich && !at.isHtml && directPrinter(part, operand.sorts, at);
  if (direct) {
    // A function that settles no context takes the engine half the time to compile.
    at.needs.options = true;
    return `${direct}(${operand.code}, options, ${operand.name})`;
  }
  const printer = printerOf(part, operand.sorts, at);
  const lenient =
    mayMisfit(part, operand, at) &&
    at.scope.constant("lenient", "orAsItIs", printer, barePrinter("culture", operand.sorts, at));
  return print(lenient || printer, operand, at, part.width);
}
