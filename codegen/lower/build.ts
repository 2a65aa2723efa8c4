/** Short ways to write the nodes and values of a body. */
import type { Make } from "../../src/render/recipes.js";
import * as runtime from "../../src/runtime.js";
import type { Body, Case, Helper, Match, Operator, Print, Value } from "./body.js";

export const context: Value = { kind: "input", name: "context" };
export const options: Value = { kind: "input", name: "options" };

export const data = (value: unknown): Value => ({ kind: "data", data: value });

export const helper = (name: Helper): Value => ({ kind: "helper", name });

export const call = (callee: Helper | Value, ...args: Value[]): Value => ({
  kind: "call",
  callee: typeof callee === "string" ? helper(callee) : callee,
  args,
});

export const made = (factory: Helper, ...args: Value[]): Value => ({ kind: "made", factory, args });

export const operation = (operator: Operator, ...operands: Value[]): Value => ({
  kind: "operation",
  operator,
  operands,
});

export const print = (value: Value): Print => ({ kind: "print", value });

export const match = (subject: Value, cases: readonly Case[], otherwise: Body): Match => ({
  kind: "match",
  subject,
  cases,
  otherwise,
});

export const when = (condition: Value, body: Body, otherwise: Body): Match =>
  match(condition, [{ key: true, body }], otherwise);

const helperNames = new Map<unknown, Helper>(
  Object.entries(runtime).map(([name, exported]) => [exported, name as Helper]),
);

/** The name under which generated code imports this function of the library. */
export function nameOfHelper(exported: unknown): Helper {
  const name = helperNames.get(exported);
  if (!name) throw new Error(`src/runtime.ts does not export ${String(exported).slice(0, 60)}`);
  return name;
}

/** What a recipe of `src/render/recipes.ts` gives or passes on: a function of the library, a value from `make`, or data. */
export function fromRecipe(given: unknown): Value {
  if (typeof given === "function") return helper(nameOfHelper(given));
  return (given as Partial<Value> | null)?.kind === "made" ? (given as Value) : data(given);
}

/** Follows a recipe without calling its factories. */
export const make: Make<Value> = (factory, ...args) =>
  made(nameOfHelper(factory), ...args.filter((one) => one !== undefined).map(fromRecipe));
