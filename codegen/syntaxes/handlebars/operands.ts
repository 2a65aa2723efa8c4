/** From what a value is bound to, to the part of an expression that stands for it. */
import type { Sort } from "../../../src/contract/sorts.js";
import type { Literal } from "../../common/helper-signature.js";
import type { Demand } from "../template-parts.js";
import { fail } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import {
  type Binding,
  type Computed,
  type Constant,
  guardedBy,
  isReference,
  placeOf,
  type Reference,
  type Tag,
  type Use,
} from "./context.js";

/** A value in a tag. */
export interface Operand {
  readonly binding: Binding;
  readonly written: string;
}

export function sortsOfLiteral(value: Literal): Sort[] {
  if (value === null || value === undefined) return [];
  return [typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? "numeral" : (typeof value as Sort)];
}

const positionSorts: Record<Reference["kind"], readonly Sort[] | undefined> = {
  value: undefined,
  index: ["number"],
  first: ["boolean"],
  last: ["boolean"],
  key: ["string"],
};

/** What the value can be. That is open for an argument, whose type follows from its uses. */
export function sortsOf(binding: Binding): readonly Sort[] | undefined {
  if (isReference(binding)) return positionSorts[binding.kind];
  return binding.kind === "constant" ? sortsOfLiteral(binding.value) : binding.sorts;
}

/** What is sure to be there if the value is falsy, and if it is not. */
export function impliedBy(binding: Binding): Computed["implies"] {
  return binding.kind === "computed" ? binding.implies : [[], binding.kind === "value" ? [binding] : []];
}

/** Whether a caller gave the value to the partial that uses it. */
export const isGiven = ({ origin }: Constant | Computed, { depth }: Pick<Use, "depth">): boolean =>
  origin !== undefined && origin < depth;

export function valuePart(binding: Constant | Computed, written: string, use: Use): TreePart {
  const { origin: depth = use.depth } = binding;
  const isPassedIn = isGiven(binding, use);
  const part: TreePart =
    binding.kind === "constant"
      ? { type: "literal", value: binding.value }
      : binding.partAt(isPassedIn ? { ...use, depth } : use);
  return isPassedIn ? { type: "given", written, depth, children: [part] } : part;
}

/** `tag` is where the operand is written. An argument that is only tested may be absent. */
export function expressionOf({ binding, written }: Operand, demand: Demand, tag: Tag, use: Use): MessageTree {
  if (!isReference(binding)) return [valuePart(binding, written, use)];
  if (binding.given && demand.kind !== "test")
    fail(`'${written}' holds the named values of a partial here. Pass the fields one by one`, tag.start);
  const context = guardedBy({ ...tag.context, loops: use.loops }, demand.kind === "test" ? [binding] : []);
  const { unescapedBy } = use;
  return [
    {
      type: "operand",
      ...placeOf(binding, written, { ...tag, context }),
      demand,
      ...(unescapedBy !== undefined && { unescapedBy }),
    },
  ];
}
