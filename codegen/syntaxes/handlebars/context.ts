/** What a path means at a place in a template. Handlebars finds that out as it runs, and here it is known before. */

import type { Placeholder } from "../../../src/tree/message.js";
import { fail } from "../toolkit/parts.js";
import { fromEnd } from "../tree.js";
import type { Expression } from "./nodes.js";

/** An argument, a field of an item, or an item's position. */
export interface Reference {
  readonly kind: "value" | "index" | "first" | "last";
  /** The `each` that it starts from, counted from the outside, or 0 for the arguments. */
  readonly loop: number;
  readonly steps: readonly string[];
  /** What a partial was given by name, which hides the fields of these names. */
  readonly given?: ReadonlyMap<string, Binding> | undefined;
}

export type Binding = Reference | { readonly kind: "constant"; readonly value: unknown };

export interface Context {
  /** `this`, and then what each `../` reaches. */
  readonly stack: readonly [Binding, ...Binding[]];
  /** The names of `as |item index|`. */
  readonly names: ReadonlyMap<string, Binding>;
  readonly loops: number;
  /** What the blocks around have found to be there. */
  readonly guards: readonly Reference[];
}

const root: Reference = { kind: "value", loop: 0, steps: [] };

export const rootContext: Context = { stack: [root], names: new Map(), loops: 0, guards: [] };

function follow(start: Binding, steps: readonly string[], index: number): Binding {
  return steps.reduce((owner: Binding, step): Binding => {
    if (owner.kind !== "value") return fail(`This has no field '${step}'. Name an argument`, index);
    return owner.given?.get(step) ?? { kind: "value", loop: owner.loop, steps: [...owner.steps, step] };
  }, start);
}

function dataOf([name = "", ...steps]: readonly string[], loop: number, index: number): Binding {
  if (name === "root") return follow(root, steps, index);
  if (name === "key") fail("'each' takes a list, which has no @key. Pass a list of { key, value }", index);
  if (name !== "index" && name !== "first" && name !== "last")
    fail(`@${name} is not supported. Use @index, @first, @last or @root`, index);
  // A partial that is called by itself has no loop around it, so it is told.
  return follow(loop > 0 ? { kind: name, loop, steps: [] } : { ...root, steps: [`@${name}`] }, steps, index);
}

export function bindingOf(node: Expression, { stack, names, loops }: Context, index: number): Binding {
  if ("value" in node) return { kind: "constant", value: node.value };
  if (node.type !== "PathExpression" || node.parts.some((part) => typeof part !== "string"))
    fail("A helper in parentheses is not supported. Pass its result as an argument", index);
  const { depth, data, original } = node;
  const steps = node.parts as readonly string[];
  if (data) return dataOf(steps, loops - depth, index);
  const named = /^(\.|this\b)/.test(original) ? undefined : names.get(steps[0] ?? "");
  if (named) return follow(named, steps.slice(1), index);
  return follow(
    stack[depth] ?? fail(`Nothing is above this block for '${original}'. Remove a '../'`, index),
    steps,
    index,
  );
}

export const isSame = (one: Binding, other: Binding): boolean =>
  one.kind === "value" &&
  other.kind === "value" &&
  one.given === other.given &&
  one.loop === other.loop &&
  sharedSteps(one, other) === Math.max(one.steps.length, other.steps.length);

function sharedSteps({ steps }: Reference, other: Reference): number {
  const first = steps.findIndex((step, index) => step !== other.steps[index]);
  return first < 0 ? steps.length : first;
}

/** Whatever leads to a guard may be absent, since nothing here prints then. */
export function placeOf(
  reference: Reference,
  { loops, guards }: Context,
  start: number,
  end: number,
): Placeholder {
  const { kind, loop, steps } = reference;
  const place = { width: 0, start, end, ...(loop > 0 && loop < loops && { outer: loops - loop }) };
  if (kind !== "value") return { ...place, path: kind === "last" ? ["[#]", fromEnd] : ["[#]"] };
  // A partial that prints `this`, and is called by itself, takes it by that name.
  const path = loop > 0 ? ["[]", ...steps] : steps.length > 0 ? steps : ["this"];
  const optional = guards.flatMap((guard) => {
    if (guard.kind !== "value" || guard.loop !== loop) return [];
    if (guard.steps.length === 0) return loop > 0 || steps.length === 0 ? [1] : [];
    return Array.from({ length: sharedSteps(guard, reference) }, (_, index) => index + (loop > 0 ? 2 : 1));
  });
  return { ...place, path, ...(optional.length > 0 && { optional: [...new Set(optional)] }) };
}
