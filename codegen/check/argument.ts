/** What an accessor takes for one argument, and the steps by which each use narrows that. */
import { anything, type Sort, sortsOfKeys } from "../../src/contract/sorts.js";
import type { HelperParameter } from "../common/helper-signature.js";
import type { UserFormat } from "../config/formats-module.js";

export interface Argument {
  /** What every use allows. */
  sorts: readonly Sort[];
  /** Whether every use is a bare placeholder. */
  isBare: boolean;
  isOptional: boolean;
  /** Whether every use can do without it, so that it may be `null` too. */
  isNullable: boolean;
  /** Whether every use lets an object print itself. */
  isFormattable: boolean;
  isDuration: boolean;
  /** Whether some use prints it or picks by it, and does not only ask if it is there. */
  isRead: boolean;
  /** Whether it takes `null` though it may not be left out, as `choose` with a default does. */
  takesNull: boolean;
  /** Of the root: release 0.1 took the message for plain text, whose accessor takes any object. */
  wasText: boolean;
  /** A select's keys. They are the only strings allowed if `isClosed`, and suggestions if not. */
  keys: readonly string[];
  isClosed: boolean;
  /** The strings that it takes though it is a count, as Fluent's `[one]` matches that word too. */
  words: readonly string[] | undefined;
  formats: readonly UserFormat[];
  /** The parameters of helpers that it is passed as. */
  parameters: readonly HelperParameter[];
  /** The config's types for the arguments of messages that it is passed as. */
  messageTypes: readonly string[];
  /** Whether every loop over it takes an object as well as a list. */
  takesRecord: boolean;
  /** Of the root: the message prints only text, so its rich accessor takes no element. */
  isTextOnly: boolean;
  /** The .NET formats that the base gives it, and the names of its named ones. */
  readonly specifiers: string[];
  /** The config's own type. */
  written: string | undefined;
  /** By name or index. A list's items are `[]`. */
  readonly members: Map<string, Argument>;
}

export const newArgument = (): Argument => ({
  sorts: anything,
  isBare: true,
  isOptional: true,
  isNullable: true,
  isFormattable: true,
  isDuration: false,
  isRead: false,
  takesNull: true,
  wasText: false,
  keys: [],
  isClosed: false,
  words: undefined,
  formats: [],
  parameters: [],
  messageTypes: [],
  takesRecord: true,
  isTextOnly: false,
  specifiers: [],
  written: undefined,
  members: new Map(),
});

export function argumentAt(root: Argument, path: readonly string[]): Argument | undefined {
  return path.reduce<Argument | undefined>((owner, step) => owner?.members.get(step), root);
}

export function reach(
  root: Argument,
  path: readonly string[],
  optional: readonly number[] = [],
  isOptional = false,
): Argument {
  return path.reduce((owner, step, index) => {
    const member = owner.members.get(step) ?? newArgument();
    owner.members.set(step, member);
    narrow(owner, step === "[]" ? ["array"] : ["array", "object"]);
    Object.assign(owner, { isBare: false, isFormattable: false, isRead: true, takesNull: false });
    member.isNullable &&= optional.includes(index + 1);
    member.isOptional &&= isOptional || optional.includes(index + 1);
    return member;
  }, root);
}

export function narrow(argument: Argument, sorts: readonly Sort[]): void {
  argument.sorts = argument.sorts.filter((sort) => sorts.includes(sort));
}

/** An open set of keys takes any string, and of the other sorts those in `rest` and those that its keys have. */
export function addKeys(
  argument: Argument,
  keys: readonly string[],
  isClosed: boolean,
  rest: readonly Sort[] = [],
): void {
  if (argument.isClosed) argument.keys = argument.keys.filter((key) => !isClosed || keys.includes(key));
  else argument.keys = isClosed ? keys : [...new Set([...argument.keys, ...keys])];
  argument.isClosed ||= isClosed;
  narrow(argument, [...sortsOfKeys(argument.keys), ...(isClosed ? [] : rest)]);
}
