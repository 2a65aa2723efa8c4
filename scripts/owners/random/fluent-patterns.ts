/** Writes random patterns of Fluent. */
import type { Random } from "../../dotnet/random.js";

export interface Writer {
  readonly random: Random;
  /** The messages and attributes that may be referred to. */
  readonly messages: readonly string[];
  /** The terms that may be referred to. Each has the attribute `gender`. */
  readonly terms: readonly string[];
  readonly isTerm: boolean;
}

const words = [
  "file",
  "Été",
  "日本",
  "😀",
  "it's",
  '"q"',
  "a.b",
  "[x]",
  "*",
  "#",
  "\\n",
  "$5",
  "-",
  "=",
  "\u00a0",
];
const literals = [
  '"{"',
  '""',
  '" "',
  '"\\""',
  '"\\\\"',
  '"\\u00e9"',
  '"\\U01F600"',
  "1",
  "1.50",
  "-3",
  "12345.0",
  "007",
];
const categories = ["zero", "one", "one", "two", "few", "many", "other"];
const numberKeys = ["0", "1", "1.0", "2", "1.5", "-1", "21"];
const wordKeys = ["ada", "masculine", "true", "One"];
const digitOptions = [
  "minimumFractionDigits: 1",
  "minimumFractionDigits: 2",
  'minimumFractionDigits: "1"',
  "maximumFractionDigits: 0",
  "minimumFractionDigits: 1, maximumFractionDigits: 1",
  "minimumSignificantDigits: 3",
  "maximumSignificantDigits: 1",
  "minimumIntegerDigits: 2",
];
const dateOptions = [
  "",
  ', month: "long"',
  ', dateStyle: "medium"',
  ', weekday: "short", day: "numeric"',
  ', hour: "numeric"',
];

function numberCall(random: Random, extra: readonly string[]): string {
  const value = random.chance(0.85) ? "$n" : random.pick(["1", "1.0", "2", "1234.5"]);
  return `NUMBER(${[value, ...(random.chance(0.8) ? [random.pick([...digitOptions, ...extra])] : [])].join(", ")})`;
}

function termCall({ random, terms }: Writer, attribute = ""): string {
  const n = random.pick(["0", "1", "1.0", "2", "5", "1200"]);
  const any = random.pick(['"one"', '"ada"', '"1"', "1", "2.0"]);
  return `${random.pick(terms)}${attribute}(n: ${n}, any: ${any}, word: "${random.pick([...wordKeys, "other"])}")`;
}

function selectorAndKeys(writer: Writer): [selector: string, keys: string[]] {
  const { random, terms } = writer;
  const counted = [...categories, ...categories, ...numberKeys];
  if (terms.length > 0 && random.chance(0.15)) return [termCall(writer, ".gender"), [...wordKeys, "other"]];
  return random.pick<[string, string[]]>([
    ["$n", counted],
    ["$any", counted],
    ["$any", [...counted, ...wordKeys, ...wordKeys]],
    ["$word", [...wordKeys, "other"]],
    [numberCall(random, ['type: "ordinal"', 'type: "ordinal"']), counted],
    [random.pick(["1", "1.0", "2", '"one"', '"1"', '"ada"']), [...counted, ...wordKeys]],
  ]);
}

function select(writer: Writer, depth: number): string {
  const { random } = writer;
  const [selector, offered] = selectorAndKeys(writer);
  const keys = Array.from({ length: random.between(0, 4) }, () => random.pick(offered));
  const star = random.chance(0.7) ? keys.length : random.between(0, keys.length);
  keys.splice(star, 0, random.chance(0.7) ? "other" : random.pick(offered));
  const indent = " ".repeat(4 * depth + 3);
  const variants = keys.map(
    (key, index) => `${indent}${index === star ? "*" : " "}[${key}] v${index}${pattern(writer, depth + 1)}\n`,
  );
  return `${selector} ->\n${variants.join("")}${indent}`;
}

function expression(writer: Writer, depth: number): string {
  const { random, messages, terms, isTerm } = writer;
  if (depth < 2 && random.chance(depth === 0 ? 0.45 : 0.15)) return select(writer, depth);
  if (terms.length > 0 && random.chance(0.2)) return termCall(writer);
  if (messages.length > 0 && random.chance(0.2)) return random.pick(messages);
  if (!isTerm && random.chance(0.05)) return `DATETIME($date${random.pick(dateOptions)})`;
  return random.pick([
    random.pick(["$n", "$any", "$word"]),
    random.pick(["$n", "$any", "{ $word }"]),
    random.pick(literals),
    numberCall(random, ['useGrouping: "false"']),
  ]);
}

/** What follows the first word of a pattern. */
export function pattern(writer: Writer, depth = 0): string {
  const { random } = writer;
  const lineBreak = (): string =>
    `${random.pick(["\n", "\n", " \n", "\n\n", "\n  \n"])}${" ".repeat(4 * depth + random.between(2, 5))}line`;
  return Array.from({ length: random.between(depth === 0 ? 1 : 0, 3) }, () => {
    if (random.chance(0.5)) return `{${random.pick(["", " "])}${expression(writer, depth)} }`;
    return random.chance(0.2) ? lineBreak() : random.pick(["", " ", "  ", "\t"]) + random.pick(words);
  }).join(random.pick(["", " "]));
}
