/** An argument as code, and the call that prints it. */

import { insertsText } from "../../../src/locale/isolate.js";
import { memoize } from "../../../src/memoize.js";
import { isIndex, pathName } from "../../../src/syntax/reference.js";
import type { Format, Placeholder, ValuePart } from "../../../src/tree/message.js";
import { type Argument, argumentAt } from "../../check/signature.js";
import { sortsTaken, specifierOf, type TreeUse, takesFormattable } from "../../check/uses.js";
import { count, plain, type Sort } from "../../config/sorts.js";
import { type CallPart, fromEnd, type MessageTree } from "../../syntaxes/tree.js";
import { isIdentifier, stringLiteral } from "../escape.js";
import { barePrinter, directPrinter, type PrinterSetting, printerOf } from "./printer.js";

export interface Operand {
  readonly code: string;
  /** Its name, as a string literal. */
  readonly name: string;
  readonly path: readonly string[];
  readonly sorts: readonly Sort[];
  readonly isBare: boolean;
  readonly isFormattable: boolean;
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
  /** In HTML, this one value is not escaped. */
  readonly isUnescaped?: boolean;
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
  /** The items of the lists around, the nearest first. Each `code` is as it was passed, and may be `undefined`. */
  readonly items?: readonly Operand[];
  readonly isolates: boolean;
  /** The text that this is a part of. */
  readonly whole: MessageTree;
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

const listOf = (steps: readonly string[]): string => `[${steps.map(stringLiteral).join(", ")}]`;

/** `steps` lead from `owner` to the argument at `path`. Whatever the base lets be absent is read as `null`. */
export function operandAt(
  owner: string,
  steps: readonly string[],
  path: readonly string[],
  written: Placeholder["optional"] = [],
  { signature, scope }: Compiling,
): Operand {
  const argument = argumentAt(signature, path);
  const { literal, access } = spell(path.length > 1 ? pathName(path) : (path[0] ?? ""));
  const skipped = path.length - steps.length;
  const optional: number[] = [];
  for (let length = skipped || 1; length <= path.length; length++) {
    const reached = length === path.length ? argument : argumentAt(signature, path.slice(0, length));
    if (reached?.isNullable || written.includes(length - skipped)) optional.push(length - skipped);
  }
  // An argument that only a translation has is not in the declared type.
  const direct = steps.length === 0 ? owner : path.length === 1 && argument && !signature.wasText && access;
  const code =
    optional.length === 0
      ? direct || scope.call("readPath", owner, listOf(steps))
      : direct
        ? `(${direct} ?? null)`
        : scope.call("readOptional", owner, listOf(steps), `[${optional.join(", ")}]`);
  const { sorts = plain, isBare = false, isFormattable = false } = argument ?? {};
  return { code, name: literal, path, sorts, isBare, isFormattable };
}

export function operandOf({ path, optional, outer = 0 }: Placeholder, at: Compiling): Operand {
  const { current } = at;
  const item = at.items?.[outer];
  const [first] = path;
  if (current && first === undefined)
    return optional?.length ? { ...current, code: `(${current.code} ?? null)` } : current;
  if (item && first === "[#]") {
    const own = [...item.path.slice(0, -1), first];
    return {
      code: path[1] === fromEnd ? `${item.code}Count - ${item.code}At - 1` : `${item.code}At`,
      name: stringLiteral(pathName(own)),
      path: own,
      sorts: count,
      isBare: false,
      isFormattable: false,
    };
  }
  if (item && first === "[]") {
    const steps = path.slice(1);
    return operandAt(
      item.code,
      steps,
      [...item.path, ...steps],
      optional?.map((length) => length - 1),
      at,
    );
  }
  at.needs.args = true;
  return operandAt("args", path, path, optional, at);
}

/** Whether the argument may hold a value that this placeholder does not take, as only a translation's can. */
export function mayMisfit(
  part: TreeUse["part"],
  { sorts, path, isFormattable }: Operand,
  at: Compiling,
): boolean {
  const taken = sortsTaken(part, at.formats);
  if (
    sorts.some((sort) => !taken.includes(sort)) ||
    (isFormattable && part.type !== "call" && !takesFormattable(part))
  )
    return true;
  if (
    part.type !== "value" ||
    path.at(-1) === "[#]" ||
    argumentAt(at.signature, path)?.specifiers.includes(specifierOf(part.format))
  )
    return false;
  // `D`, `X` and `B` refuse a fraction, a format for either kind may suit only one, and the user's own may want anything.
  // A plain date lacks a time, and a duration has few formats.
  const { format } = part;
  if (format.type === "bare") return false;
  if (sorts.length === 0 || (sorts.includes("Date") && format.type !== "named")) return true;
  return format.type === "pattern"
    ? format.kind === "either" || /^[bdx]\d*$/i.test(format.pattern)
    : format.type === "named" && !format.isBuiltIn;
}

export const htmlPrinter = (printer: string, { scope, isUnescaped }: Compiling): string =>
  scope.constant("html", "escaping", printer, isUnescaped ? "(text) => text" : scope.helper("escapeHtml"));

/** `width` is for HTML, where a value is padded before it is escaped. */
export function print(printer: string, operand: Operand, at: Compiling, width = 0, format?: Format): string {
  const { scope } = at;
  const escaped = at.isHtml
    ? htmlPrinter(width ? scope.constant("padded", "padded", printer, `${width}`) : printer, at)
    : printer;
  const isolates = at.isolates && format && insertsText(format) && operand.sorts.includes("string");
  const whole = isolates ? scope.constant("isolated", "isolating", escaped) : escaped;
  const isRelative = format?.type === "named" && format.isBuiltIn && format.name === "relative";
  at.needs.options ||= isRelative;
  const context = isRelative ? scope.call("withNow", contextIn(at), "options") : contextIn(at);
  const parameters = `${operand.code}, ${context}, ${operand.name}`;
  return at.isRich && operand.isBare ? scope.call("printRich", whole, parameters) : `${whole}(${parameters})`;
}

const bare: Format = { type: "bare", numbers: "string" };

export function compileValue(part: ValuePart | CallPart, operand: Operand, at: Compiling): string {
  const direct =
    at.isOnlyText && !at.isRich && !at.isHtml && !at.isolates && directPrinter(part, operand.sorts, at);
  if (direct) {
    // A function that settles no context takes the engine half the time to compile.
    at.needs.options = true;
    return `${direct}(${operand.code}, options, ${operand.name})`;
  }
  const printer = printerOf(part, operand.sorts, at);
  const lenient =
    mayMisfit(part, operand, at) &&
    at.scope.constant("lenient", "orAsItIs", printer, barePrinter("culture", operand.sorts, at));
  const format = part.type === "value" ? part.format : part.kind === "value" ? bare : undefined;
  return print(
    lenient || printer,
    operand,
    "isUnescaped" in part ? { ...at, isUnescaped: true } : at,
    part.width,
    format,
  );
}
