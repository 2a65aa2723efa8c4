/** Fluent's `NUMBER` and `DATETIME`, and the config's formats as functions. */
import type * as Fluent from "@fluent/syntax";
import type { Format, Placeholder } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";
import { intlDatePart, intlNumberPart } from "../toolkit/intl-parts.js";
import { namedFormat } from "../toolkit/named-format.js";
import { fail } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";

/** A number keeps how many fraction digits it was written with: `1.0` prints so, and is not `one`. */
export type Constant = string | { readonly value: number; readonly precision: number };

export const literalOf = (node: Fluent.Literal): Constant =>
  node.type === "StringLiteral" ? node.parse().value : node.parse();

const optionOf = (constant: Constant): string | number =>
  typeof constant === "string" ? constant : constant.value;

export const digitsOf = ({ precision }: Exclude<Constant, string>): { minimumFractionDigits: number } => ({
  minimumFractionDigits: Math.min(precision, 20),
});

/** Fluent keeps the others, such as `currency` and `timeZone`, for the program to set. */
const allowedOptions = new Map([
  [
    "NUMBER",
    /^(unitDisplay|currencyDisplay|useGrouping|minimumIntegerDigits|m(in|ax)imum(Fraction|Significant)Digits)$/,
  ],
  [
    "DATETIME",
    /^((date|time)Style|fractionalSecondDigits|dayPeriod|hour12|weekday|era|year|month|day|hour|minute|second|timeZoneName)$/,
  ],
]);

export function namedArguments(call: Fluent.CallArguments | null): Record<string, Constant> {
  return Object.fromEntries((call?.named ?? []).map(({ name, value }) => [name.name, literalOf(value)]));
}

export function printConstant(constant: Constant, locale: string, format?: Format): string {
  if (typeof constant === "string") return constant;
  const options: Intl.NumberFormatOptions = format?.type === "intl-number" ? format.options : {};
  const precision = Math.min(constant.precision, options.maximumFractionDigits ?? Infinity);
  return constant.value.toLocaleString([locale, "en"], {
    ...digitsOf({ ...constant, precision }),
    ...options,
  });
}

function builtInPart(
  name: string,
  given: Record<string, Constant>,
  place: Placeholder,
  scope: ParseScope,
): TreePart {
  const options: Record<string, unknown> = {};
  for (const [option, constant] of Object.entries(given)) {
    const value = optionOf(constant);
    const advice = `Fluent ignores the option '${option}' of ${name}. Remove it, or call a format of the config's.`;
    if (!allowedOptions.get(name)?.test(option)) scope.warn("unsupported-construct", advice, place.start);
    // Fluent has no booleans.
    else
      options[option] =
        /^(useGrouping|hour12)$/.test(option) && /^(false|0)$/.test(`${value}`) ? false : value;
  }
  try {
    return (name === "NUMBER" ? intlNumberPart : intlDatePart)(options, place);
  } catch (error) {
    return fail(`Correct the options of ${name}: ${(error as Error).message}`, place.start);
  }
}

export function callTree(
  { id: { name }, arguments: call }: Fluent.FunctionReference,
  at: Placeholder,
  scope: ParseScope,
): MessageTree {
  const [value, another] = call.positional;
  const given = namedArguments(call);
  const place = { ...at, path: [value?.type === "VariableReference" ? value.id.name : ""] };
  if (name === "NUMBER" && value?.type === "NumberLiteral") {
    const part = builtInPart(name, given, place, scope);
    return [
      printConstant(
        literalOf(value),
        scope.locale,
        typeof part === "object" && "format" in part ? part.format : undefined,
      ),
    ];
  }
  if (value?.type !== "VariableReference" || another) fail(`Pass ${name}() one variable`, at.start);
  if (allowedOptions.has(name)) return [builtInPart(name, given, place, scope)];

  const [argument, more] = Object.values(given).map(optionOf);
  const own = scope.formats.find((format) => format.toUpperCase() === name) ?? name;
  const format = namedFormat(own, argument?.toString(), scope);
  if (!format) fail(`${name}() is unknown. Add '${name.toLowerCase()}' to the config's formats`, at.start);
  if (more !== undefined) fail(`Pass ${name}() at most one option`, at.start);
  return [{ type: "value", ...place, format }];
}
