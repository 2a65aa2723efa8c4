/** An accessor's arguments. They come from the base message and the config, never from a translation. */

import { anyScalar, chosenKeys, count, plain, sortsByKind, specifierOf } from "../../src/contract/sorts.js";
import { pathName, toPath } from "../../src/syntax/reference.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { wasPlainText } from "../compat/successor.js";
import type { UserFormats } from "../config/formats-module.js";
import { UsageError } from "../findings/errors.js";
import type { VariantsPart } from "../syntaxes/tree.js";
import { type Argument, addKeys, argumentAt, narrow, newArgument, reach } from "./argument.js";
import { addDemand, argumentAsked, type SignatureOf } from "./operands.js";
import { hasBlockHelper } from "./templates.js";
import {
  asksNothing,
  countsOf,
  isBareUse,
  isDurationUse,
  isLateUse,
  sortsTaken,
  type TreeUse,
  takesFormattable,
  treeUses,
} from "./uses.js";
import { readWrittenType } from "./written-type.js";

export { type Argument, argumentAt };

/** An argument that the file or the config names. It is required, unless the message can do without it. */
function declare(root: Argument, path: readonly string[]): Argument {
  const mayLack = path.map((_, index) =>
    argumentAt(root, path.slice(0, index + 1))?.isNullable ? index + 1 : 0,
  );
  return reach(root, path, mayLack);
}

function addVariants(argument: Argument, { keys, options, isPlural }: VariantsPart): void {
  if (!isPlural) addKeys(argument, keys.map(String), false, plain);
  else {
    narrow(argument, count);
    const words = keys.filter((key) => typeof key === "string");
    argument.words =
      options || argument.words?.length === 0 ? [] : [...new Set([...(argument.words ?? []), ...words])];
  }
}

function addUse(root: Argument, use: TreeUse, { formats, messageSignature }: Adjustments): void {
  const { part } = use;
  // It asks for nothing, so that a count which is printed too takes what its placeholder does.
  if (part.type === "counted") return;
  if (part.type === "operand") {
    const mayLack = argumentAsked(part.demand, messageSignature)?.isOptional ? [use.path.length] : [];
    addDemand(reach(root, use.path, [...use.optional, ...mayLack]), part.demand, messageSignature);
    return;
  }
  const argument = reach(root, use.path, use.optional, part.type === "optional-select");
  if (part.type === "list") argument.takesRecord &&= "isKeyed" in part;
  const isChoose = part.type === "test" && part.by === "choose";
  const hasDefault = isChoose
    ? part.forms.length > part.keys.length
    : part.type === "variants" && !part.isPlural;
  argument.isFormattable &&= takesFormattable(part);
  if (part.type === "test" && part.by === "isnull") return;
  narrow(argument, sortsTaken(part, formats));
  argument.isRead = true;
  argument.takesNull &&= hasDefault;
  argument.isBare &&= isBareUse(use);
  argument.isDuration ||= isDurationUse(part);
  if (part.type === "value") argument.specifiers.push(specifierOf(part.format));
  if (part.type === "variants") addVariants(argument, part);
  else if (!sortsTaken(part, formats).includes("string")) argument.words = [];
  if (isChoose) addKeys(argument, chosenKeys(part), !hasDefault, plain);
  if (part.type === "select" || part.type === "optional-select")
    addKeys(
      argument,
      [...part.branches.keys()].filter((key) => key !== "other"),
      !part.branches.has("other"),
    );
  const isOwn = part.type === "value" && part.format.type === "named" && !part.format.isBuiltIn;
  const own = isOwn ? formats.get(specifierOf(part.format)) : undefined;
  if (own?.hasParameter && !argument.formats.includes(own)) argument.formats = [...argument.formats, own];
}

/** Whether no use so far has a say in the argument at `path`, or takes an object on the way to it for a value. */
function isFree(root: Argument, path: readonly string[]): boolean {
  const isValue = (length: number): boolean => argumentAt(root, path.slice(0, length))?.members.size === 0;
  return !argumentAt(root, path) && !path.some((_, index) => isValue(index + 1));
}

/** Returns whether the message can print every value of the type, as far as its text shows. */
function applyWrittenType(argument: Argument, written: string): boolean {
  const { sorts, keys, isPlainToSee } = readWrittenType(
    argument.isNullable ? written.replace(/\|\s*undefined\b/, "") : written,
  );
  const allowed = argument.isBare ? anyScalar : argument.words?.length ? plain : argument.sorts;
  const fitsKeys = !argument.isClosed || keys?.every((key) => argument.keys.includes(key));
  if (sorts.length === 0 || (isPlainToSee && !(fitsKeys && sorts.every((sort) => allowed.includes(sort)))))
    return false;
  Object.assign(argument, { written, isFormattable: argument.isFormattable && !isPlainToSee });
  if (keys) Object.assign(argument, { keys, isClosed: true });
  if (isPlainToSee) argument.sorts = sorts;
  else if (argument.isBare) narrow(argument, sorts);
  return true;
}

export interface Adjustments {
  readonly formats: UserFormats;
  readonly types: ReadonlyMap<string, string>;
  readonly extraArguments: ReadonlyMap<string, string>;
  readonly messageSignature?: SignatureOf | undefined;
}

/** The root stands for `args` itself. */
export function signatureOf(
  { key, tree = [], declared }: AssembledMessage,
  adjustments: Adjustments,
): Argument {
  const { types, extraArguments } = adjustments;
  const root = newArgument();
  const uses = treeUses(tree);
  for (const use of uses) if (!asksNothing(use) && !isLateUse(use)) addUse(root, use, adjustments);
  for (const use of uses.filter((one) => isLateUse(one) && isFree(root, one.path)))
    addUse(root, { ...use, optional: use.path.map((_, index) => index + 1) }, adjustments);
  for (const name of uses.flatMap(({ part }) => (part.type === "counted" ? countsOf(part) : []))) {
    const argument = reach(root, [name], [1]);
    if (!argument.isRead)
      Object.assign(argument, { sorts: count, isRead: true, isBare: false, isFormattable: false });
  }
  const declaredSorts = [...(declared ?? [])].flatMap(([name, kind]) => {
    const argument = declare(root, [name]);
    if (!argument.isRead) Object.assign(argument, { isRead: true, takesNull: false });
    return argument.isBare && kind !== "value" ? [[argument, sortsByKind[kind]] as const] : [];
  });
  for (const [argument, sorts] of declaredSorts) Object.assign(argument, { sorts, isBare: false });
  for (const [, leaf] of leavesOf(root)) {
    leaf.isBare &&= leaf.isRead;
    if (leaf.isBare) narrow(leaf, plain);
  }

  for (const [name, written] of [...extraArguments, ...types]) {
    const path = toPath(name);
    if (!path)
      throw new UsageError(`The config gives '${key}' the argument '${name}', which is not a name. Fix it.`);
    if (!extraArguments.has(name) && !argumentAt(root, path)) continue;
    if (!applyWrittenType(declare(root, path), written)) {
      throw new UsageError(
        `The config makes '${name}' of '${key}' ${written}, which its message cannot print. Fix the type.`,
      );
    }
  }
  root.wasText = wasPlainText(uses, [...root.members.values()]);
  root.isTextOnly = hasBlockHelper(tree);
  return root;
}

/** Returns a `signatureOf` that gives one object to all the messages with the same bare placeholders, as most are. */
export function sharingSignatures(): typeof signatureOf {
  const byShape = new Map<string, Argument>();
  return (message, adjustments) => {
    const parts = message.tree?.filter((part) => typeof part !== "string") ?? [];
    const isShared =
      !message.declared &&
      adjustments.types.size + adjustments.extraArguments.size === 0 &&
      parts.every((part) => part.type === "value" && part.format.type === "bare");
    if (!isShared) return signatureOf(message, adjustments);
    const shape = JSON.stringify(parts.map((part) => ({ ...part, start: 0, end: 0 })));
    const signature = byShape.get(shape) ?? signatureOf(message, adjustments);
    byShape.set(shape, signature);
    return signature;
  };
}

/** Every argument that holds a value, with its name as a template writes it. */
export function leavesOf(
  argument: Argument,
  path: readonly string[] = [],
): [name: string, argument: Argument][] {
  if (argument.members.size === 0) return path.length > 0 ? [[pathName(path), argument]] : [];
  return [...argument.members].flatMap(([step, member]) => leavesOf(member, [...path, step]));
}

/** What no number or date suits may still suit a duration, as in `{t:c} ({t:mm\:ss})`. */
const timeSpanFormat = /^([cgGtT]|duration|([%dhmsfF]|\\.|'[^']*'|"[^"]*")*)$/;

/** The name of an argument whose uses no value can satisfy together, if there is one. */
export function impossibleArgument({ members }: Argument, path: readonly string[] = []): string | undefined {
  for (const [step, member] of members) {
    const fitsDuration =
      member.isFormattable && member.specifiers.every((specifier) => timeSpanFormat.test(specifier));
    const isImpossible =
      (member.sorts.length === 0 && !fitsDuration) ||
      (member.isClosed && member.keys.length === 0 && !member.isNullable);
    const name = isImpossible ? pathName([...path, step]) : impossibleArgument(member, [...path, step]);
    if (name !== undefined) return name;
  }
  return undefined;
}
