/** An accessor's arguments. They come from the base message and the config, never from a translation. */
import { pathName, toPath } from "../../src/syntax/reference.js";
import type { Format } from "../../src/tree/message.js";
import { type ArgumentUse, usesOf } from "../../src/tree/uses.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import type { UserFormat, UserFormats } from "../config/formats-module.js";
import { anyScalar, count, numeric, plain, type Sort } from "../config/sorts.js";
import { UsageError } from "../findings/errors.js";
import type { ExtraPart, MessageTree } from "../syntaxes/tree.js";
import { readWrittenType } from "./written-type.js";

export type TreeUse = ArgumentUse<ExtraPart>;

export const treeUses = (tree: MessageTree): TreeUse[] => usesOf(tree);

export interface Argument {
  /** What every use allows. */
  sorts: readonly Sort[];
  /** Whether every use is a bare placeholder. */
  isBare: boolean;
  isOptional: boolean;
  /** A select's keys. They are the only strings allowed if `isClosed`, and suggestions if not. */
  keys: readonly string[];
  isClosed: boolean;
  formats: readonly UserFormat[];
  /** The .NET formats that the base gives it, and the names of its named ones. */
  readonly specifiers: string[];
  /** The config's own type. */
  written: string | undefined;
  /** By name or index. A list's items are `[]`. */
  readonly members: Map<string, Argument>;
}

const anything: readonly Sort[] = [...anyScalar, "array", "object"];

const newArgument = (): Argument => ({
  sorts: anything,
  isBare: true,
  isOptional: true,
  keys: [],
  isClosed: false,
  formats: [],
  specifiers: [],
  written: undefined,
  members: new Map(),
});

const sortsByKind = {
  value: anyScalar,
  number: numeric,
  date: ["Date"],
  either: [...numeric, "Date"],
  list: ["array"],
} as const;

function sortsOfFormat(format: Format, formats: UserFormats): readonly Sort[] {
  switch (format.type) {
    case "bare":
      return anyScalar;
    case "pattern":
      return sortsByKind[format.kind];
    case "named": {
      if (format.isBuiltIn) {
        if (format.name === "plain") return numeric;
        return /^(upper|lower|capitalize)$/.test(format.name)
          ? ["string", "numeral"]
          : ["string", ...numeric];
      }
      const takes = formats.get(format.name)?.takes ?? anything;
      return takes.includes("string") ? [...takes, "numeral"] : takes;
    }
    default:
      return format.type === "intl-date" ? ["Date"] : numeric;
  }
}

export const specifierOf = (format: Format): string =>
  format.type === "pattern" ? format.pattern : format.type === "named" ? format.name : "";

/** The sorts of value that a placeholder can print or choose by. */
export function sortsTaken({ part }: TreeUse, formats: UserFormats): readonly Sort[] {
  switch (part.type) {
    case "value":
      return sortsOfFormat(part.format, formats);
    case "call":
      return part.kind === "value" ? plain : sortsByKind[part.kind];
    case "plural":
    case "rule":
      return count;
    case "forms":
      return [...count, "array"];
    case "list":
      return ["array"];
    default:
      return plain;
  }
}

/** A short plural's `{}` prints the count, whether the argument is a number or an array. */
export const isFormsCount = ({ path, part }: TreeUse): boolean =>
  part.path.length === 0 && path.at(-1) !== "[]";

export const isBareUse = ({ part }: TreeUse): boolean =>
  (part.type === "value" && part.format.type === "bare") || (part.type === "call" && part.kind === "value");

export function argumentAt(root: Argument, path: readonly string[]): Argument | undefined {
  return path.reduce<Argument | undefined>((owner, step) => owner?.members.get(step), root);
}

function reach(root: Argument, path: readonly string[], isOptional = false): Argument {
  return path.reduce((owner, step) => {
    const member = owner.members.get(step) ?? newArgument();
    owner.members.set(step, member);
    narrow(owner, step === "[]" ? ["array"] : ["array", "object"]);
    owner.isBare = false;
    member.isOptional &&= isOptional;
    return member;
  }, root);
}

function narrow(argument: Argument, sorts: readonly Sort[]): void {
  argument.sorts = argument.sorts.filter((sort) => sorts.includes(sort));
}

function addSelect(argument: Argument, branches: readonly string[]): void {
  const keys = branches.filter((key) => key !== "other");
  const isClosed = keys.length === branches.length;
  if (argument.isClosed) argument.keys = argument.keys.filter((key) => !isClosed || keys.includes(key));
  else argument.keys = isClosed ? keys : [...new Set([...argument.keys, ...keys])];
  argument.isClosed ||= isClosed;
  narrow(
    argument,
    argument.keys.some((key) => key === "true" || key === "false")
      ? ["string", "numeral", "boolean"]
      : ["string", "numeral"],
  );
}

/** Returns whether the message can print every value of the type, as far as its text shows. */
function applyWrittenType(argument: Argument, written: string): boolean {
  const { sorts, keys, isPlainToSee } = readWrittenType(written);
  const allowed = argument.isBare ? anyScalar : argument.sorts;
  const fitsKeys = !argument.isClosed || keys?.every((key) => argument.keys.includes(key));
  if (sorts.length === 0 || (isPlainToSee && !(fitsKeys && sorts.every((sort) => allowed.includes(sort)))))
    return false;
  argument.written = written;
  if (keys) Object.assign(argument, { keys, isClosed: true });
  if (isPlainToSee) argument.sorts = sorts;
  else if (argument.isBare) narrow(argument, sorts);
  return true;
}

export interface Adjustments {
  readonly formats: UserFormats;
  readonly types: ReadonlyMap<string, string>;
  readonly extraArguments: ReadonlyMap<string, string>;
}

/** The root stands for `args` itself. */
export function signatureOf(
  { key, tree = [], declared }: AssembledMessage,
  { formats, types, extraArguments }: Adjustments,
): Argument {
  const root = newArgument();
  for (const use of treeUses(tree)) {
    if (isFormsCount(use) && isBareUse(use)) continue;
    const { part } = use;
    const argument = reach(root, use.path, part.type === "optional-select");
    narrow(argument, sortsTaken(use, formats));
    argument.isBare &&= isBareUse(use);
    if (part.type === "value") argument.specifiers.push(specifierOf(part.format));
    if (part.type === "select" || part.type === "optional-select")
      addSelect(argument, [...part.branches.keys()]);
    const isOwn = part.type === "value" && part.format.type === "named" && !part.format.isBuiltIn;
    const own = isOwn ? formats.get(specifierOf(part.format)) : undefined;
    if (own?.hasParameter && !argument.formats.includes(own)) argument.formats = [...argument.formats, own];
  }
  const declaredSorts = [...(declared ?? [])].flatMap(([name, kind]) => {
    const argument = reach(root, [name]);
    return argument.isBare && kind !== "value" ? [[argument, sortsByKind[kind]] as const] : [];
  });
  for (const [argument, sorts] of declaredSorts) Object.assign(argument, { sorts, isBare: false });
  for (const [, leaf] of leavesOf(root)) if (leaf.isBare) narrow(leaf, plain);

  for (const [name, written] of [...extraArguments, ...types]) {
    const path = toPath(name);
    if (!path)
      throw new UsageError(`The config gives '${key}' the argument '${name}', which is not a name. Fix it.`);
    if (!extraArguments.has(name) && !argumentAt(root, path)) continue;
    if (!applyWrittenType(reach(root, path), written)) {
      throw new UsageError(
        `The config makes '${name}' of '${key}' ${written}, which its message cannot print. Fix the type.`,
      );
    }
  }
  return root;
}

/** Every argument that holds a value, with its name as a template writes it. */
export function leavesOf(
  argument: Argument,
  path: readonly string[] = [],
): [name: string, argument: Argument][] {
  if (argument.members.size === 0) return path.length > 0 ? [[pathName(path), argument]] : [];
  return [...argument.members].flatMap(([step, member]) => leavesOf(member, [...path, step]));
}

/** The name of an argument whose uses no value can satisfy together, if there is one. */
export function impossibleArgument({ members }: Argument, path: readonly string[] = []): string | undefined {
  for (const [step, member] of members) {
    const isImpossible = member.sorts.length === 0 || (member.isClosed && member.keys.length === 0);
    const name = isImpossible ? pathName([...path, step]) : impossibleArgument(member, [...path, step]);
    if (name !== undefined) return name;
  }
  return undefined;
}
