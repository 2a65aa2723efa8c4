/** Holds a call of a helper to the helper's type. */
import { type Sort, sortsOfPart } from "../../../src/contract/sorts.js";
import type { NamedFormat } from "../../../src/tree/message.js";
import { counted } from "../../common/counted.js";
import { type HelperParameter, type HelperSignature, mayBeLeftOut } from "../../common/helper-signature.js";
import { didYouMean, quoted } from "../../findings/suggest.js";
import type { Demand } from "../template-parts.js";
import { fail, placeholder } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import type { Computed, Tag, Use } from "./context.js";
import { expressionOf, type Operand, sortsOf } from "./operands.js";

export interface Call {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly hash: ReadonlyMap<string, Operand>;
}

const describe = (sorts: readonly Sort[]): string =>
  [...new Set(sorts.map((sort) => (sort === "numeral" ? "string" : sort)))].join(" or ") || "nothing";

/** An argument needs no check here, as the parameter becomes part of its type. */
function checkOperand(
  { binding, written }: Operand,
  parameter: HelperParameter,
  name: string,
  index: number,
): void {
  const { takes, literals, isUntyped } = parameter;
  const sorts = sortsOf(binding);
  if (!sorts || isUntyped) return;
  const wanted = literals?.map((one) => JSON.stringify(one)).join(" or ") ?? describe(takes);
  if (binding.kind === "constant") {
    const { value } = binding;
    const fits =
      value === null || value === undefined
        ? parameter.takesNull || parameter.takesUndefined
        : (literals?.includes(value) ?? sorts.every((sort) => takes.includes(sort)));
    if (!fits) fail(`'${name}' takes ${wanted} here. Pass that, and not ${JSON.stringify(value)}`, index);
    return;
  }
  const all: readonly Sort[] = binding.kind === "computed" && binding.mayBeRaw ? [...sorts, "object"] : sorts;
  if (!all.every((sort) => takes.includes(sort)))
    fail(
      `'${name}' takes ${wanted} here, and '${written}' gives ${describe(all)}. Change one of them`,
      index,
    );
}

/** A helper of one value takes a literal after it as the `argument` of its call, as a named format does. */
export function formatArgument(helper: HelperSignature, { operands }: Call): string | undefined {
  const binding = operands[1]?.binding;
  const takesOne = helper.operands.length <= 1 && !helper.rest;
  return takesOne && operands.length === 2 && binding?.kind === "constant" ? `${binding.value}` : undefined;
}

function operandParameters(
  helper: HelperSignature,
  name: string,
  count: number,
  index: number,
): HelperParameter[] {
  const { operands, rest } = helper;
  const least = operands.findLastIndex(({ takesUndefined }) => !takesUndefined) + 1;
  if (count < least || (count > operands.length && !rest)) {
    const most = counted(operands.length, "value");
    const wanted = rest
      ? `at least ${counted(least, "value")}`
      : least < operands.length
        ? `${least} to ${most}`
        : most;
    fail(`Give '${name}' ${wanted}, as its function takes, and not ${count}`, index);
  }
  return Array.from({ length: count }, (_, position) => operands[position] ?? (rest as HelperParameter));
}

function hashParameters({ hash, otherHash }: HelperSignature, call: Call, index: number): HelperParameter[] {
  const known = hash.map(({ hashName = "" }) => hashName);
  const parameters = [...call.hash.keys()].map((hashName) => {
    const parameter = hash[known.indexOf(hashName)] ?? (otherHash && { ...otherHash, hashName });
    const fix = didYouMean(hashName, known) || " Remove it, or add it to the type of the helper's 'hash'.";
    return parameter ?? fail(`'${call.name}' takes no named value '${hashName}'.${fix}`, index);
  });
  const lacking = hash.filter((one) => !one.takesUndefined && !call.hash.has(one.hashName ?? ""));
  if (lacking.length > 0)
    fail(`Give '${call.name}' a value for ${quoted(lacking.map(({ hashName = "" }) => hashName))}`, index);
  return parameters;
}

const through = (name: string, use: Use): Use =>
  use.unescapedBy === undefined ? use : { ...use, unescapedBy: `${use.unescapedBy} ${name}`.trim() };

/** `branches` are those of a block. */
export function helperCall(
  helper: HelperSignature,
  call: Call,
  tag: Tag,
  branches: readonly MessageTree[] = [],
): Computed {
  const { name } = call;
  const argument = formatArgument(helper, call);
  const positional = argument === undefined ? call.operands : call.operands.slice(0, 1);
  const parameters = [
    ...operandParameters(helper, name, positional.length, tag.start),
    ...hashParameters(helper, call, tag.start),
  ];
  const operands = [...positional, ...call.hash.values()];
  for (const [index, operand] of operands.entries())
    checkOperand(operand, parameters[index] as HelperParameter, name, tag.start);
  return {
    kind: "computed",
    name,
    sorts: helper.returns,
    mayBeRaw: helper.mayReturnRaw || branches.length > 0,
    implies: [[], []],
    partAt(use) {
      const values = operands.map((operand, index) => {
        const parameter = parameters[index] as HelperParameter;
        const [part] = expressionOf(operand, { kind: "parameter", parameter }, tag, through(name, use));
        const isOptional = typeof part === "object" && part.type === "operand" && mayBeLeftOut(parameter);
        return isOptional
          ? [{ ...part, optional: [...(part.optional ?? []), part.path.length] }]
          : [part ?? ""];
      });
      return { type: "helper", helper, parameters, argument, forms: [...values, ...branches] };
    },
  };
}

/** A call of a built-in format, such as `uppercase`. */
export function formatCall(format: NamedFormat, { name, operands, hash }: Call, tag: Tag): Computed {
  const [operand, another] = operands;
  if (!operand || another || hash.size > 0) fail(`Give '${name}' one value`, tag.start);
  const takes = sortsOfPart({ type: "value", ...placeholder([]), format }, new Map());
  const parameter = {
    path: [],
    position: 0,
    takes,
    takesNull: true,
    takesUndefined: false,
    isUntyped: false,
  };
  checkOperand(operand, parameter, name, tag.start);
  const demand: Demand = { kind: "sorts", sorts: takes };
  return {
    kind: "computed",
    name,
    sorts: ["string"],
    mayBeRaw: false,
    implies: [[], []],
    partAt: (use) => ({
      type: "helper",
      helper: format,
      parameters: [parameter],
      argument: undefined,
      forms: [expressionOf(operand, demand, tag, through(name, use))],
    }),
  };
}
