/** Arithmetic on a count, as JavaScript. That has booleans where C has 0 and 1. */
import { type Arithmetic, binaryOperators } from "../../common/arithmetic.js";

const levelOf = (operator: string): number =>
  1 + binaryOperators.findIndex((level: readonly string[]) => level.includes(operator));

const [conditional, equality, sum, unary] = [0, levelOf("=="), levelOf("+"), binaryOperators.length + 1];

const isTest = (rule: Arithmetic): boolean =>
  typeof rule === "object" && rule.operator !== "?:" && levelOf(rule.operator) < sum;

/** Code of the level `own`, in a place that takes nothing looser than `least`. */
const fitted = (code: string, own: number, least: number): string => (own < least ? `(${code})` : code);

function asTest(rule: Arithmetic, least: number): string {
  return isTest(rule) ? asItIs(rule, least) : fitted(`${asItIs(rule, equality + 1)} !== 0`, equality, least);
}

export function asNumber(rule: Arithmetic, least: number = conditional): string {
  return isTest(rule)
    ? fitted(`${asItIs(rule, conditional + 1)} ? 1 : 0`, conditional, least)
    : asItIs(rule, least);
}

function asItIs(rule: Arithmetic, least: number): string {
  if (typeof rule !== "object") return `${rule}`;
  if (rule.operator === "!") return `!${asTest(rule.operands[0], unary)}`;
  if (rule.operator === "?:") {
    const [test, yes, no] = rule.operands;
    const code = `${asTest(test, conditional + 1)} ? ${asNumber(yes, conditional + 1)} : ${asNumber(no)}`;
    return fitted(code, conditional, least);
  }
  const { operator, operands } = rule;
  const own = levelOf(operator);
  const side = own < equality ? asTest : asNumber;
  const code = `${side(operands[0], own)} ${operator.replace(/^[=!]=/, "$&=")} ${side(operands[1], own + 1)}`;
  return operator === "/" ? `Math.trunc(${code})` : fitted(code, own, least);
}
