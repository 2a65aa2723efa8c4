/** Arithmetic on a count, as gettext's `Plural-Forms` writes it in C. It is parsed, so that nothing of a file is ever run. */
import { limits } from "./limits.js";

/** `n` is the count. As in C, a test gives 0 or 1, and any number but 0 is true. */
export type Arithmetic =
  | "n"
  | number
  | { readonly operator: "!"; readonly operands: readonly [Arithmetic] }
  | { readonly operator: BinaryOperator; readonly operands: readonly [Arithmetic, Arithmetic] }
  | { readonly operator: "?:"; readonly operands: readonly [Arithmetic, Arithmetic, Arithmetic] };

/** From the loosest to the tightest. */
// biome-ignore format: a table
export const binaryOperators = [["||"], ["&&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]] as const;

export type BinaryOperator = (typeof binaryOperators)[number][number];

const operations: Record<BinaryOperator, (left: number, right: number) => number | boolean> = {
  "||": (a, b) => a !== 0 || b !== 0,
  "&&": (a, b) => a !== 0 && b !== 0,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
};

export function evaluate(rule: Arithmetic, n: number): number {
  if (typeof rule !== "object") return rule === "n" ? n : rule;
  const first = evaluate(rule.operands[0], n);
  if (rule.operator === "!") return Number(first === 0);
  if (rule.operator === "?:") return evaluate(rule.operands[first !== 0 ? 1 : 2], n);
  return Number(operations[rule.operator](first, evaluate(rule.operands[1], n)));
}

function throwError(advice: string): never {
  throw new Error(advice);
}

/** `refuse` is given the advice for a text that is no such arithmetic. */
export function parseArithmetic(text: string, refuse: (advice: string) => never = throwError): Arithmetic {
  if (text.length > limits.pluralRuleCharacters)
    refuse(`Keep it to ${limits.pluralRuleCharacters} characters`);
  const tokens = text.match(/\d{1,15}|&&|\|\||[=!<>]=|\S/g) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const unexpected = (): never => refuse("Write a C expression in n, such as plural=(n != 1)");

  function operand(depth: number): Arithmetic {
    if (depth > limits.depth) refuse(`Nest it at most ${limits.depth} deep`);
    if (take("!")) return { operator: "!", operands: [operand(depth + 1)] };
    if (take("(")) {
      const inner = conditional(depth + 1);
      return take(")") ? inner : unexpected();
    }
    if (take("n")) return "n";
    const value = Number(tokens[position++]);
    return Number.isNaN(value) ? unexpected() : value;
  }

  function binary(level: number, depth: number): Arithmetic {
    const operators: readonly BinaryOperator[] | undefined = binaryOperators[level];
    if (!operators) return operand(depth);
    for (let left = binary(level + 1, depth); ; ) {
      const operator = operators.find(take);
      if (!operator) return left;
      left = { operator, operands: [left, binary(level + 1, depth)] };
    }
  }

  function conditional(depth: number): Arithmetic {
    const test = binary(0, depth);
    if (!take("?")) return test;
    const yes = conditional(depth + 1);
    // A chain of tests is flat, and the rule's length bounds it.
    return { operator: "?:", operands: [test, yes, take(":") ? conditional(depth) : unexpected()] };
  }

  const rule = conditional(0);
  return position < tokens.length ? unexpected() : rule;
}
