/** What the steps of one template share, and where each one's evidence goes. */
import type { Message, Placeholder } from "../tree/message.js";
import type { Evidence } from "./evidence.js";
import type { Reading } from "./field.js";
import type { Position, Scope, Search, Step } from "./search.js";
import type { Survey } from "./survey.js";

export interface Plan extends Reading, Survey {
  readonly fold: (step: string) => string;
  /** The path that `{}` stands for, with `[]` for a list's item. */
  readonly current: readonly string[];
  readonly inForms?: boolean;
  /** The plural that `#` belongs to, and the test of its branch. */
  readonly count?: {
    readonly target: Target;
    readonly offset: number;
    readonly fits: (value: unknown) => boolean;
  };
}

/** Where evidence goes. A list's item has no path until the text says which item it is. */
export interface Target {
  readonly pattern: readonly string[];
  readonly mayRepeat: boolean;
}

export type Next = Step | undefined;

export type StepsOf = (message: Message, plan: Plan, next: Next) => Next;

export function targetOf({ path }: Placeholder, plan: Plan): Target {
  const pattern = path.length > 0 ? path.map(plan.fold) : plan.current;
  return { pattern, mayRepeat: plan.repeated.has(pattern[0] ?? "") };
}

export function pathOf({ pattern }: Target, scope: Scope | undefined): readonly string[] {
  if (!pattern.includes("[]")) return pattern;
  let list = scope;
  while (list && list.path.length !== pattern.length - 1) list = list.outer;
  return [...(list?.path ?? []), `${list?.item}`];
}

/** No move, if the evidence disagrees with what was read before. */
export function noting(to: Position, target: Target, evidence: Evidence, search: Search): Position[] {
  const trail = search.note(to.trail, pathOf(target, to.scope), evidence, target.mayRepeat);
  return trail ? [{ ...to, trail }] : [];
}
