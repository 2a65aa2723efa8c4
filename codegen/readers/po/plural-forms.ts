/** The C expression of gettext's `Plural-Forms`, parsed so that nothing of the file is ever run. */
import { limits } from "../../common/limits.js";
import type { Located } from "../../findings/place.js";
import { ReadError } from "../reader.js";

export interface Rule {
  /** TypeScript, in `n`. */
  readonly code: string;
  /** Whether `code` is a boolean, where C would have 0 or 1. */
  readonly isTest: boolean;
  readonly evaluate: (n: number) => number;
}

type Operation = (left: number, right: number) => number | boolean;

/** From the loosest to the tightest. */
const levels: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

const asNumber = ({ code, isTest }: Rule): string => (isTest ? `(${code} ? 1 : 0)` : code);
const asTest = ({ code, isTest }: Rule): string => (isTest ? code : `(${code} !== 0)`);

function combine(operator: string, operation: Operation, left: Rule, right: Rule): Rule {
  const print = /\|\||&&/.test(operator) ? asTest : asNumber;
  const code = `(${print(left)} ${operator.replace(/^[=!]=/, "$&=")} ${print(right)})`;
  return {
    code: operator === "/" ? "Math.trunc" + code : code,
    isTest: !"+-*/%".includes(operator),
    evaluate: (n) => Number(operation(left.evaluate(n), right.evaluate(n))),
  };
}

/** `code` is a number: the index of a form. */
export function parsePluralRule({ text, offset }: Located): Rule {
  const refuse = (advice: string): never => {
    throw new ReadError(`Cannot read the Plural-Forms rule '${text.slice(0, 80)}'. ${advice}.`, offset);
  };
  if (text.length > limits.pluralRuleCharacters)
    refuse(`Keep it to ${limits.pluralRuleCharacters} characters`);
  const tokens = text.match(/\d{1,15}|&&|\|\||[=!<>]=|\S/g) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const unexpected = (): never => refuse("Write a C expression in n, such as plural=(n != 1)");

  function operand(depth: number): Rule {
    if (depth > limits.depth) refuse(`Nest it at most ${limits.depth} deep`);
    if (take("!")) {
      const inner = operand(depth + 1);
      return { code: `!${asTest(inner)}`, isTest: true, evaluate: (n) => Number(inner.evaluate(n) === 0) };
    }
    if (take("(")) {
      const inner = conditional(depth + 1);
      return take(")") ? inner : unexpected();
    }
    if (take("n")) return { code: "n", isTest: false, evaluate: (n) => n };
    const value = Number(tokens[position++]);
    return Number.isNaN(value) ? unexpected() : { code: String(value), isTest: false, evaluate: () => value };
  }

  function binary(level: number, depth: number): Rule {
    const operations = levels[level];
    if (!operations) return operand(depth);
    for (let left = binary(level + 1, depth); ; ) {
      const found = Object.entries(operations).find(([operator]) => take(operator));
      if (!found) return left;
      left = combine(...found, left, binary(level + 1, depth));
    }
  }

  function conditional(depth: number): Rule {
    const test = binary(0, depth);
    if (!take("?")) return test;
    const yes = conditional(depth + 1);
    const no = take(":") ? conditional(depth + 1) : unexpected();
    return {
      code: `(${asTest(test)} ? ${asNumber(yes)} : ${asNumber(no)})`,
      isTest: false,
      evaluate: (n) => (test.evaluate(n) !== 0 ? yes : no).evaluate(n),
    };
  }

  const rule = conditional(0);
  return position < tokens.length ? unexpected() : { ...rule, code: asNumber(rule), isTest: false };
}
