/** What a path means at a place in a template. Handlebars finds that out as it runs, and here it is known before. */

import type { Sort } from "../../../src/contract/sorts.js";
import type { Placeholder } from "../../../src/tree/message.js";
import type { Literal } from "../../common/helper-signature.js";
import type { Spelled } from "../template-parts.js";
import { fail } from "../toolkit/parts.js";
import { positionSteps, type TreePart } from "../tree.js";
import type { Path } from "./nodes.js";

/** An argument, a field of an item, or an item's position. */
export interface Reference {
  readonly kind: "value" | "index" | keyof typeof positionSteps;
  /** The `each` that it starts from, counted from the outside, or 0 for the arguments. */
  readonly loop: number;
  readonly steps: readonly string[];
  /** What a partial was given by name, which hides the fields of these names. */
  readonly given?: ReadonlyMap<string, Binding> | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: Literal;
  /** If a tag gave it to a partial, the `entered` of that tag. */
  readonly origin?: number;
}

/** The result of a helper. */
export interface Computed {
  readonly kind: "computed";
  readonly name: string;
  /** Absent where the helper's type does not say. */
  readonly sorts: readonly Sort[] | undefined;
  readonly mayBeRaw: boolean;
  /** What is sure to be there if the result is falsy, and if it is not. */
  readonly implies: readonly [falsy: readonly Reference[], truthy: readonly Reference[]];
  readonly origin?: number;
  /** A partial may use it inside more loops than its tag has around it. */
  partAt(use: Use): TreePart;
}

/** Where an expression's value is used. */
export interface Use extends Pick<Context, "depth" | "loops"> {
  /** The helpers that it goes through, if their result is printed with no escaping. */
  readonly unescapedBy?: string | undefined;
}

export type Binding = Reference | Constant | Computed;

/** One `each`. */
export interface Loop {
  readonly number: number;
  usesKey: boolean;
}

export interface Context {
  /** `this`, and then what each `../` reaches. */
  readonly stack: readonly [Binding, ...Binding[]];
  /** The names of `as |item index|`. */
  readonly names: ReadonlyMap<string, Binding>;
  readonly loops: number;
  /** The loop of `@index`, and then that of each `@../`. A partial block repeats the loop around it. */
  readonly data: readonly (Loop | undefined)[];
  /** What the blocks around have found to be there. */
  readonly guards: readonly Reference[];
  /** The number of files that have been entered on the way here, the template itself among them. */
  readonly entered: number;
  /** What `entered` was at the start of this text's file. It is less in a block that a layout prints. */
  readonly depth: number;
}

export interface Tag {
  readonly context: Context;
  readonly start: number;
  readonly end: number;
  /** Under `missing: "keep"`, the tag as it is written. */
  readonly kept: string | undefined;
}

export const root: Reference = { kind: "value", loop: 0, steps: [] };

export const rootContext: Context = {
  stack: [root],
  names: new Map(),
  loops: 0,
  data: [],
  guards: [],
  entered: 1,
  depth: 1,
};

export const isReference = (binding: Binding): binding is Reference => "steps" in binding;

function fieldOf(owner: Binding, step: string, index: number): Binding {
  if (owner.kind === "value")
    return owner.given?.get(step) ?? { kind: "value", loop: owner.loop, steps: [...owner.steps, step] };
  if (owner.kind === "computed")
    fail(`The result of '${owner.name}' has no typed field '${step}'. Pass it as an argument`, index);
  if (owner.kind === "constant" && typeof owner.value === "string" && step === "length")
    return { ...owner, value: owner.value.length };
  if (owner.kind === "constant" && owner.origin !== undefined && !owner.value)
    return { ...owner, value: undefined };
  return fail(`This has no field '${step}'. Name an argument`, index);
}

export const follow = (start: Binding, steps: readonly string[], index: number): Binding =>
  steps.reduce((owner, step) => fieldOf(owner, step, index), start);

function dataOf([name = "", ...steps]: readonly string[], loop: Loop | undefined, index: number): Binding {
  if (name === "root") return follow(root, steps, index);
  if (name !== "index" && name !== "first" && name !== "last" && name !== "key")
    fail(`@${name} is not supported. Use @index, @first, @last, @key or @root, or pass an argument`, index);
  // A partial that is called by itself has no loop around it, so it is told.
  if (!loop) return follow(root, [`@${name}`, ...steps], index);
  loop.usesKey ||= name === "key";
  return follow({ kind: name, loop: loop.number, steps: [] }, steps, index);
}

/** Whether the path starts with `this` or a dot, and so can name neither a helper nor a block's parameter. */
export const isScoped = ({ original }: Path): boolean => /^(\.|this\b)/.test(original);

export function bindingOfPath(path: Path, { stack, names, data }: Context, index: number): Binding {
  if (path.parts.some((part) => typeof part !== "string"))
    fail("A path cannot start with a helper in parentheses. Pass its result as an argument", index);
  const { depth, original } = path;
  const steps = path.parts as readonly string[];
  if (path.data) return dataOf(steps, data[depth], index);
  const named = isScoped(path) ? undefined : names.get(steps[0] ?? "");
  if (named) return follow(named, steps.slice(1), index);
  return follow(
    stack[depth] ?? fail(`Nothing is above this block for '${original}'. Remove a '../'`, index),
    steps,
    index,
  );
}

const isSame = (one: Binding, other: Binding): boolean =>
  one === other ||
  (one.kind === "value" &&
    other.kind === "value" &&
    one.given === other.given &&
    one.loop === other.loop &&
    sharedSteps(one, other) === Math.max(one.steps.length, other.steps.length));

/** Handlebars adds no level for `../` where a block keeps the context around it. */
export const withThis = (stack: Context["stack"], own: Binding): Context["stack"] =>
  isSame(own, stack[0]) ? stack : [own, ...stack];

export const guardedBy = (context: Context, guards: readonly Reference[]): Context =>
  guards.length > 0 ? { ...context, guards: [...context.guards, ...guards] } : context;

function sharedSteps({ steps }: Reference, other: Reference): number {
  const first = steps.findIndex((step, index) => step !== other.steps[index]);
  return first < 0 ? steps.length : first;
}

/** Whatever leads to a guard may be absent, since nothing here prints then. */
export function placeOf(reference: Reference, written: string, tag: Tag): Placeholder & Spelled {
  const { kind, loop, steps } = reference;
  const { context, start, end, kept } = tag;
  const { loops, guards } = context;
  const outer = loop > 0 && loop < loops && { outer: loops - loop };
  const place = { written, width: 0, start, end, ...outer, ...(kept !== undefined && { kept }) };
  if (kind !== "value") return { ...place, path: kind === "index" ? ["[#]"] : ["[#]", positionSteps[kind]] };
  // A partial that prints `this`, and is called by itself, takes it by that name.
  const path = loop > 0 ? ["[]", ...steps] : steps.length > 0 ? steps : ["this"];
  const optional = guards.flatMap((guard) => {
    if (guard.kind !== "value" || guard.loop !== loop) return [];
    if (guard.steps.length === 0) return loop > 0 || steps.length === 0 ? [1] : [];
    return Array.from({ length: sharedSteps(guard, reference) }, (_, index) => index + (loop > 0 ? 2 : 1));
  });
  return { ...place, path, ...(optional.length > 0 && { optional: [...new Set(optional)] }) };
}
