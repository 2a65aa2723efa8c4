/** The built-in helpers `eq`, `ne`, `and`, `or` and `not`, each of which gives true or false. */
import { plain } from "../../../src/contract/sorts.js";
import type { Demand, LogicName } from "../template-parts.js";
import { fail } from "../toolkit/parts.js";
import { type Binding, type Computed, guardedBy, type Reference, type Tag } from "./context.js";
import { expressionOf, impliedBy, type Operand, sortsOf } from "./operands.js";

export const isLogicName = (name: string): name is LogicName => /^(eq|ne|and|or|not)$/.test(name);

const isAbsent = (binding: Binding): boolean =>
  binding.kind === "constant" && (binding.value === null || binding.value === undefined);

/** The comparison is strict, so an argument must be of the other side's sort to be equal to it. */
function demandBeside(other: Binding): Demand {
  if (isAbsent(other)) return { kind: "test" };
  const sorts = sortsOf(other)?.filter((sort) => plain.includes(sort)) ?? [];
  const isText = sorts.includes("string") || sorts.includes("numeral");
  return {
    kind: "sorts",
    sorts: sorts.length === 0 ? plain : isText ? [...sorts, "string", "numeral"] : sorts,
  };
}

function implications(name: LogicName, bindings: readonly Binding[]): Computed["implies"] {
  const all = (truth: 0 | 1): Reference[] => bindings.flatMap((binding) => impliedBy(binding)[truth]);
  if (name === "and") return [[], all(1)];
  if (name === "or") return [all(0), []];
  if (name === "not") return [all(1), all(0)];
  const present = bindings.some(isAbsent) ? bindings.filter((one) => one.kind === "value") : [];
  return name === "eq" ? [present as Reference[], []] : [[], present as Reference[]];
}

/** `read` gives an operand as it is bound in this tag. A later one is worked out only if those before it let it. */
export function logic(name: LogicName, reads: readonly ((tag: Tag) => Operand)[], tag: Tag): Computed {
  const isComparison = name === "eq" || name === "ne";
  if (isComparison && reads.length !== 2) fail(`Give '${name}' two values`, tag.start);
  if (name === "not" && reads.length !== 1) fail("Give 'not' one value", tag.start);
  if (reads.length === 0) fail(`Give '${name}' its values`, tag.start);
  let own = tag;
  const operands = reads.map((read) => {
    const operand = { ...read(own), tag: own };
    const guards = isComparison ? [] : impliedBy(operand.binding)[name === "and" ? 1 : 0];
    own = { ...own, context: guardedBy(own.context, guards) };
    return operand;
  });
  const bindings = operands.map(({ binding }) => binding);
  return {
    kind: "computed",
    name,
    sorts: ["boolean"],
    mayBeRaw: false,
    implies: implications(name, bindings),
    partAt: (use) => ({
      type: "logic",
      name,
      forms: operands.map((operand, index) => {
        const demand: Demand = isComparison ? demandBeside(bindings[1 - index] as Binding) : { kind: "test" };
        return expressionOf(operand, demand, operand.tag, { ...use, unescapedBy: undefined });
      }),
    }),
  };
}
