/** From a placeholder's path to the value that it reads. */

import { anything, count, plain, specifierOf } from "../../src/contract/sorts.js";
import { pathName } from "../../src/syntax/reference.js";
import type { Placeholder } from "../../src/tree/message.js";
import { sortsTaken, type TreeUse, takesFormattable } from "../check/uses.js";
import type { Spelled } from "../syntaxes/template-parts.js";
import { type FromArgument, positionSteps } from "../syntaxes/tree.js";
import type { Helper, Read, Value } from "./body.js";
import { call, data, helper, made, operation } from "./build.js";
import type { Lowering, Operand } from "./setting.js";
import { fromLoop } from "./templates/frames.js";

const none: readonly number[] = [];

/**
 * `steps` lead from the arguments, or from the item of `loop`, to the argument at `path`. `written` says where the
 * placeholder lets it be absent, and whatever the base lets be absent is read as `null` too.
 */
export function readOperand(
  loop: number,
  steps: readonly string[],
  path: readonly string[],
  written: readonly number[] | undefined,
  start: number,
  { setting: { signature }, memo: { reads }, keyedLoops }: Lowering,
  isExact = false,
): Operand {
  const skipped = path.length - steps.length;
  let argument = signature;
  let optional = none;
  for (let length = 1; length <= path.length; length++) {
    argument = argument?.members.get(path[length - 1] as string);
    if (!isExact && length >= skipped && (argument?.isNullable || written?.includes(length - skipped)))
      optional = [...optional, length - skipped];
  }
  const name = path.length > 1 ? pathName(path) : (path[0] ?? "");
  const sorts = argument?.sorts ?? (signature ? plain : anything);
  if (loop > 0 && keyedLoops.includes(loop)) {
    const shifted = optional.map((length) => length + 1);
    const value: Read = { kind: "read", loop, steps: ["1", ...steps], optional: shifted, isDirect: false };
    return { value, name, start, path, sorts, argument };
  }
  if (loop > 0 && steps.length === 0) {
    const item: Value = { kind: "variable", loop, role: "item" };
    const value = optional === none ? item : operation("??", item, data(null));
    return { value, name, start, path, sorts, argument };
  }

  const key = path.length === 1 && optional === none ? name : `\0${JSON.stringify([loop, steps, optional])}`;
  let value: Read | undefined = reads.get(key);
  if (!value) {
    // An argument that only a translation has is not in the declared type, and `toString` is in every object.
    const isDirect =
      path.length === 1 && argument !== undefined && !signature?.wasText && !(name in Object.prototype);
    value = { kind: "read", loop, steps, optional, isDirect };
    reads.set(key, value);
  }
  return { value, name, start, path, sorts, argument };
}

/** `step` is one of `positionSteps`, or absent for the index. */
function positionIn(loop: number, step: string | undefined, { keyedLoops }: Lowering): Value {
  const index: Value = { kind: "variable", loop, role: "index" };
  if (step === positionSteps.first) return operation("===", index, data(0));
  if (step === positionSteps.last)
    return operation("===", index, operation("-", { kind: "variable", loop, role: "length" }, data(1)));
  const isKey = step === positionSteps.key && keyedLoops.includes(loop);
  return isKey ? { kind: "read", loop, steps: ["0"], optional: none, isDirect: false } : index;
}

function localOperand(
  { path, optional, outer = 0, start }: Placeholder,
  at: Lowering,
  isExact: boolean,
): Operand {
  const { current } = at;
  const first = path[0];
  if (current && first === undefined) {
    const value = optional?.length ? operation("??", current.value, data(null)) : current.value;
    return { ...current, value, start };
  }
  const loop = at.loops.length - outer;
  const item = loop > 0 ? at.loops[loop - 1] : undefined;
  if (item && first === "[#]") {
    const own = [...item.slice(0, -1), first];
    const value = positionIn(loop, path[1], at);
    const sorts = path[1] === undefined ? count : plain;
    return { value, name: pathName(own), start, path: own, sorts, argument: undefined };
  }
  if (!item || first !== "[]") return readOperand(0, path, path, optional, start, at, isExact);
  const steps = path.slice(1);
  const written = optional?.map((length) => length - 1);
  return readOperand(loop, steps, [...item, ...steps], written, start, at, isExact);
}

/**
 * Inside a partial, what comes from outside it is a parameter, and an error names it as the partial does. With
 * `isExact`, an absent value is not read as `null`.
 */
export function operandOf(part: Placeholder, at: Lowering, isExact = false): Operand {
  const operand = localOperand(part, at, isExact);
  if (at.frames.length === 0) return operand;
  const { written: name = operand.name, path, outer = 0 } = part as Placeholder & Partial<Spelled>;
  const loop = path[0] === "[]" || path[0] === "[#]" ? at.loops.length - outer : 0;
  // One parameter serves the uses of a name inside and outside its own `if`. What is absent never gets past such a
  // test in the base, so its reads need not depend on what each caller's signature lets be absent.
  const { value } = localOperand({ ...part, optional: undefined }, at, isExact || at.setting.isBase === true);
  return { ...operand, name, value: fromLoop(at.frames, loop, value, name), source: operand.value };
}

/** The factory's result for these parameters. If one of them names an argument, each call asks for its own. */
export function madeWithArguments(factory: Helper, parameters: readonly unknown[], at: Lowering): Value {
  const values: Value[] = [];
  const numbered: unknown[] = JSON.parse(
    JSON.stringify(parameters),
    (_, one: Partial<FromArgument> | null) =>
      one?.$ === undefined
        ? one
        : { $: values.push(readOperand(0, [one.$], [one.$], undefined, 0, at).value) - 1 },
  );
  if (values.length === 0) return made(factory, ...parameters.map(data));
  return call(made("fromArguments", helper(factory), data(numbered)), ...values);
}

/** A call that throws if the operand is wrong. */
export function checking(callee: Helper | Value, args: Value[], { start }: Operand, at: Lowering): Value {
  if (!at.setting.placesErrors) return call(callee, ...args);
  const work = typeof callee === "string" ? helper(callee) : callee;
  return call("callAt", { kind: "input", name: "template" }, data(start), work, ...args);
}

/** Gives the operand and its name to a rule, a test or a helper that checks it. */
export const ask = (callee: Helper | Value, operand: Operand, at: Lowering): Value =>
  checking(callee, [operand.value, data(operand.name)], operand, at);

/**
 * Whether the argument may hold a value that this placeholder does not take. Only a translation's can, when it formats
 * or counts what the base leaves bare, and such a value must then print in some way.
 */
export function needsFallback(part: TreeUse["part"], operand: Operand, at: Lowering): boolean {
  const { signature, formats } = at.setting;
  if (!signature || at.isUnreached) return false;
  const { sorts, path, argument } = operand;
  const taken = sortsTaken(part, formats);
  if (
    sorts.some((sort) => !taken.includes(sort)) ||
    (!!argument?.words?.length && !taken.includes("string")) ||
    (argument?.isFormattable && part.type !== "call" && !takesFormattable(part))
  )
    return true;
  if (part.type !== "value" || part.format.type === "bare" || path.at(-1) === "[#]") return false;
  const { format } = part;
  if (argument?.specifiers.includes(specifierOf(format))) return false;
  // A duration has few formats, and a plain date lacks a time.
  if (sorts.length === 0 || (sorts.includes("Date") && format.type !== "named")) return true;
  // `D`, `X` and `B` refuse a fraction, a format for either kind may suit only one, and the user's own may want anything.
  return format.type === "pattern"
    ? format.kind === "either" || /^[bdx]\d*$/i.test(format.pattern)
    : format.type === "named" && !format.isBuiltIn;
}
