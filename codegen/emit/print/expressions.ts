/** The values of a body, as expressions. */
import { memoize } from "../../../src/memoize.js";
import { isIndex } from "../../../src/syntax/reference.js";
import type { Body, Closure, Operator, PrintedMessage, Read, Value } from "../../lower/body.js";
import { dataLiteral, isIdentifier, memberAccess, propertyName, stringLiteral } from "../escape.js";
import { asNumber } from "./arithmetic.js";
import { noNames } from "./code.js";
import { Scope } from "./scope.js";

/** Where an expression stands. An inner body may need statements before it, which only its block can add. */
export interface Place {
  readonly scope: Scope;
  nested(body: Body): string;
  functionOf(value: Closure | PrintedMessage): string;
}

/** `??`, `||` and `&&` have one level, so that one inside another is always in parentheses. */
const levels: Record<Operator, number> = {
  "?:": 0,
  "??": 1,
  "||": 1,
  "&&": 1,
  "===": 2,
  "!==": 2,
  "-": 3,
  typeof: 4,
  "!": 4,
};

/** The level of a place that takes no operator without parentheses. */
export const tightest = 5;

const directRead = memoize(
  (name: string) =>
    `args?.${isIdentifier(name) ? name : `[${isIndex(name) && name.length < 16 ? name : stringLiteral(name)}]`}`,
  5000,
);

export function printRead({ loop, steps, optional, isDirect }: Read, scope: Scope, least = 0): string {
  const owner = loop > 0 ? scope.variable({ loop, role: "item" }) : scope.use("args");
  if (isDirect) {
    const read = directRead(steps[0] as string);
    return optional.length === 0 ? read : least > levels["??"] ? `(${read} ?? null)` : `${read} ?? null`;
  }
  return optional.length === 0
    ? `${scope.use("readPath")}(${owner}, ${dataLiteral(steps)})`
    : `${scope.use("readOptional")}(${owner}, ${dataLiteral(steps)}, ${dataLiteral(optional)})`;
}

function printOperation(operator: Operator, operands: readonly Value[], place: Place): string {
  const level = levels[operator];
  const isLast = (index: number): boolean => operator === "?:" && index === 2;
  const [first, ...rest] = operands.map((one, index) =>
    printValue(one, place, isLast(index) ? 0 : level + 1),
  );
  if (operator === "?:") return `${first} ? ${rest[0]} : ${rest[1]}`;
  if (operator === "!") return `!${first}`;
  return operator === "typeof" ? `typeof ${first}` : [first, ...rest].join(` ${operator} `);
}

function printArguments(args: readonly Value[], place: Place): string {
  let code = "";
  for (const value of args) code += code ? `, ${printValue(value, place)}` : printValue(value, place);
  return code;
}

/** The words that name a constant. One that is no word, such as `{}`, makes the name end in a hash. */
function wordsOf(value: Value): string[] {
  switch (value.kind) {
    case "made":
      return [
        value.factory.replace(/(Printer|Rule|Picker|Test|Caller)$/, ""),
        ...value.args.flatMap(wordsOf),
      ];
    case "data":
      return [typeof value.data === "object" ? "{}" : `${value.data}`];
    case "helper":
      return [value.name];
    case "format":
      return [...value.path];
    default:
      return value.kind === "input" ? [] : [value.kind, ...(value.kind === "rule" ? ["{}"] : [])];
  }
}

function printConstant(value: Extract<Value, { kind: "made" | "rule" }>, place: Place): string {
  const { scope, nested, functionOf } = place;
  const words = (): string[] => wordsOf(value);
  if (value.kind === "rule") {
    const takesCount = JSON.stringify(value.rule).includes('"n"');
    const code = `(${takesCount ? "n" : ""}) => ${asNumber(value.rule)}`;
    return scope.use(scope.shared.constant({ code, type: "(n: number) => number", names: noNames }, words));
  }
  const own = new Scope(scope.shared, false);
  const code = `${own.use(value.factory)}(${printArguments(value.args, { scope: own, nested, functionOf })})`;
  return scope.use(scope.shared.constant({ code, names: own.names }, words));
}

/** The expression is in parentheses if its operator is looser than `least`. */
export function printValue(value: Value, place: Place, least = 0): string {
  const { scope } = place;
  switch (value.kind) {
    case "call":
      return `${printValue(value.callee, place)}(${printArguments(value.args, place)})`;
    case "input":
    case "helper":
      return scope.use(value.name);
    case "data":
      return dataLiteral(value.data);
    case "read":
      return scope.held?.get(value) ?? printRead(value, scope, least);
    case "variable":
      return scope.variable(value);
    case "made":
    case "rule":
      return printConstant(value, place);
    case "format":
      return `() => ${scope.use("formats")}${value.path.map(memberAccess).join("")}`;
    case "identity":
      return "(text) => text";
    case "nested":
      return place.nested(value.body);
    case "parameter":
      return scope.parameters?.get(value) as string;
    case "closure":
    case "message":
      return place.functionOf(value);
    case "object": {
      const members = value.members.map(([name, member]) => {
        const code = printValue(member, place);
        return code === name && isIdentifier(name) ? name : `${propertyName(name)}: ${code}`;
      });
      return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
    }
    case "operation": {
      const code = printOperation(value.operator, value.operands, place);
      return levels[value.operator] < least ? `(${code})` : code;
    }
  }
}
