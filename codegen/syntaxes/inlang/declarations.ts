/** `input count` and `local price = amount: number style=currency currency=EUR`. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";
import { intlDatePart, intlNumberPart, relativeTimePart } from "../toolkit/intl-parts.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail } from "../toolkit/parts.js";
import type { TreePart } from "../tree.js";

/** A name that stands for an argument, through a function if it has one. */
export interface Local {
  readonly argument: string;
  readonly function: string | undefined;
  readonly options: Readonly<Record<string, unknown>>;
}

const declaration =
  /^\s*(?:input\s+\S+|local\s+(?<name>[^\s=]+)\s*=\s*(?<argument>[\p{L}_][^\s:]*)\s*(?::\s*(?<call>\w+)(?<options>.*))?)\s*$/su;

function optionsIn(text: string, written: string): Local["options"] {
  const rest = text.replace(/(\w+)\s*=\s*(\|[^|]*\||"[^"]*"|\S+)/g, "");
  if (rest.trim()) fail(`Write each option of '${written}' as name=value`);
  return Object.fromEntries(
    [...text.matchAll(/(\w+)\s*=\s*(?:\|([^|]*)\||"([^"]*)"|(\S+))/g)].map(
      ([, name, barred, quoted, bare = ""]) => {
        if (bare.startsWith("$")) fail(`'${written}' takes an option from an argument. Write its value`);
        const value = barred ?? quoted ?? bare;
        return [name, /^(true|false|-?(0|[1-9]\d*))$/.test(value) ? JSON.parse(value) : value];
      },
    ),
  );
}

export function localsOf(declarations: readonly string[]): Map<string, Local> {
  const locals = new Map<string, Local>();
  for (const written of declarations) {
    const match =
      declaration.exec(written) ??
      fail(`Write '${written}' as 'input name' or 'local name = input: function'`);
    const { name, argument = "", call, options = "" } = match.groups ?? {};
    if (name === undefined) continue;
    const earlier = locals.get(argument);
    if (earlier?.function && call) fail(`'${written}' formats what is formatted already. Name the input`);
    const own = {
      argument: earlier?.argument ?? argument,
      function: call,
      options: optionsIn(options, written),
    };
    locals.set(name, earlier && !call ? earlier : own);
  }
  return locals;
}

export function localPart(
  { argument, function: name, options }: Local,
  at: Placeholder,
  scope: ParseScope,
): TreePart {
  const place = { ...at, path: [argument] };
  const { unit, ...others } = options;
  if (name === undefined) return bareValue(place);
  try {
    if (name === "number") return intlNumberPart(options, place);
    if (name === "datetime") return intlDatePart(options, place);
    if (name === "relativetime") return relativeTimePart(unit, others, place);
  } catch (error) {
    fail(`Correct the options of '${name}': ${(error as Error).message}`, at.start);
  }
  const format = Object.keys(options).length === 0 && namedFormat(name, undefined, scope);
  if (format) return { type: "value", ...place, format };
  return fail(
    `'${name}' cannot print a value. Use number, datetime, relativetime or a format of the config's`,
    at.start,
  );
}
