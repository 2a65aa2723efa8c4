/** What a template's helpers and `{{t}}` tags ask of the arguments that they are given. */
import { anyScalar, type Sort } from "../../src/contract/sorts.js";
import type { Demand, MessageName } from "../syntaxes/template-parts.js";
import { type Argument, addKeys, narrow, reach } from "./argument.js";

/** Gives the signature of a message that a template prints. */
export type SignatureOf = (message: MessageName) => Argument | undefined;

export const argumentAsked = (demand: Demand, signatureOf: SignatureOf | undefined): Argument | undefined =>
  demand.kind === "message" ? signatureOf?.(demand.message)?.members.get(demand.name) : undefined;

/** The template's argument is handed to a message, which takes no element and no `raw` in its place. */
function addArgument(argument: Argument, asked: Argument): void {
  narrow(argument, asked.sorts);
  if (asked.keys.length > 0) addKeys(argument, asked.keys, asked.isClosed, asked.sorts);
  argument.isRead ||= asked.isRead;
  argument.isBare &&= !asked.isRead;
  argument.isFormattable &&= asked.isFormattable;
  argument.isDuration ||= asked.isDuration;
  argument.takesNull &&= asked.takesNull;
  argument.takesRecord &&= asked.takesRecord;
  argument.specifiers.push(...asked.specifiers);
  argument.formats = [...new Set([...argument.formats, ...asked.formats])];
  argument.parameters = [...argument.parameters, ...asked.parameters];
  if (asked.written) argument.messageTypes = [...argument.messageTypes, asked.written];
  for (const [step, member] of asked.members)
    addArgument(reach(argument, [step], member.isOptional ? [1] : []), member);
}

export function addDemand(argument: Argument, demand: Demand, signatureOf: SignatureOf | undefined): void {
  if (demand.kind === "test") return;
  if (demand.kind === "message") {
    const asked = argumentAsked(demand, signatureOf);
    if (asked) addArgument(argument, asked);
    return;
  }
  const parameter = demand.kind === "parameter" ? demand.parameter : undefined;
  narrow(argument, demand.kind === "sorts" ? demand.sorts : demand.parameter.takes);
  Object.assign(argument, { isRead: true, isBare: false, isFormattable: false, words: [] });
  argument.takesNull &&= parameter?.takesNull === true;
  if (parameter && !parameter.isUntyped) argument.parameters = [...argument.parameters, parameter];
}

const isWithin = (sorts: readonly Sort[], taken: readonly Sort[]): boolean =>
  sorts.every((sort) => taken.includes(sort));

/** Whether every value of `held` is one that `asked` takes. */
function fits(held: Argument, asked: Argument): boolean {
  return (
    isWithin(held.sorts, asked.sorts) &&
    (!asked.isClosed || (held.isClosed && held.keys.every((key) => asked.keys.includes(key)))) &&
    [...asked.members].every(([step, member]) => {
      const own = held.members.get(step);
      return own ? fits(own, member) : member.isOptional;
    })
  );
}

/** Whether a translation may make this demand of what the base is given. A helper gets a value as it is, with no way out. */
export function meetsDemand(
  argument: Argument,
  demand: Demand,
  signatureOf: SignatureOf | undefined,
): boolean {
  if (demand.kind === "test") return true;
  if (demand.kind === "sorts") return argument.sorts.some((sort) => demand.sorts.includes(sort));
  if (demand.kind === "message") {
    const asked = argumentAsked(demand, signatureOf);
    return !asked || fits(argument, asked);
  }
  const { path, position, hashName, takes, literals, isUntyped } = demand.parameter;
  const isAsInBase =
    argument.parameters.some(
      (one) => `${one.path}` === `${path}` && one.position === position && one.hashName === hashName,
    ) ||
    (position === 0 && argument.formats.some((format) => `${format.path}` === `${path}`));
  return (
    isUntyped ||
    isAsInBase ||
    (!literals && isWithin(argument.sorts, takes) && isWithin(argument.sorts, anyScalar))
  );
}
