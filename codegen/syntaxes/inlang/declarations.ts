/** `input count` and `local price = amount: number style=currency currency=EUR`. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope } from "../syntax.js";
import { intlDatePart, intlNumberPart, relativeTimePart } from "../toolkit/intl-parts.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail } from "../toolkit/parts.js";
import type { FromArgument, MessageTree, TreePart } from "../tree.js";

/** A name that stands for an argument, through a function if it has one. */
export interface Local {
  readonly argument: string;
  readonly function: string | undefined;
  /** An option that is written as `$name` is a `FromArgument`. */
  readonly options: Readonly<Record<string, unknown>>;
}

const declaration =
  /^\s*(?:input\s+\S+|local\s+(?<name>[^\s=]+)\s*=\s*(?<argument>[\p{L}_][^\s:]*)\s*(?::\s*(?<call>\w+)(?<options>.*))?)\s*$/su;

function fromArgument(name: string, written: string, locals: ReadonlyMap<string, Local>): FromArgument {
  const local = locals.get(name);
  if (local?.function) fail(`'${written}' takes an option from what is formatted already. Name the input`);
  return { $: local?.argument ?? name };
}

function optionsIn(text: string, written: string, locals: ReadonlyMap<string, Local>): Local["options"] {
  const rest = text.replace(/(\w+)\s*=\s*(\|[^|]*\||"[^"]*"|\S+)/g, "");
  if (rest.trim()) fail(`Write each option of '${written}' as name=value`);
  return Object.fromEntries(
    [...text.matchAll(/(\w+)\s*=\s*(?:\|([^|]*)\||"([^"]*)"|(\S+))/g)].map(
      ([, name, barred, quoted, bare = ""]) => {
        if (/^\$./.test(bare)) return [name, fromArgument(bare.slice(1), written, locals)];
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
      options: optionsIn(options, written, locals),
    };
    locals.set(name, earlier && !call ? earlier : own);
  }
  return locals;
}

const isFromArgument = (value: unknown): value is FromArgument => typeof value === "object";

/** Parts that print nothing, and make the accessor ask for the arguments that these options name. */
export function optionArguments(options: Local["options"], at: Placeholder): MessageTree {
  return Object.values(options)
    .filter(isFromArgument)
    .map(({ $ }) => ({ type: "test", ...at, path: [$], by: "choose", keys: [], forms: [[]] }));
}

/** Its options cannot be checked before a call has given their values. */
function partFromArguments({ argument, function: name, options }: Local, at: Placeholder): TreePart {
  const call = { type: "call", ...at, path: [argument] } as const;
  const { unit, ...others } = options;
  if (name === "number")
    return { ...call, factory: "intlNumberPrinter", parameters: [options], kind: "number" };
  if (name === "datetime")
    return { ...call, factory: "intlDatePrinter", parameters: [options], kind: "date" };
  if (name === "relativetime" && unit)
    return { ...call, factory: "relativeTime", parameters: [unit, others], kind: "number" };
  return fail(
    "Take options from arguments only in number, datetime, plural, or relativetime with a unit",
    at.start,
  );
}

const dateFields =
  /^((date|time)Style|weekday|era|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits|timeZoneName)$/;

/** Paraglide gives a `datetime` that names no field both a date and a time. */
function withDefaultStyles(local: Local): Local {
  if (local.function !== "datetime" || Object.keys(local.options).some((name) => dateFields.test(name)))
    return local;
  return { ...local, options: { dateStyle: "medium", timeStyle: "short", ...local.options } };
}

export function localTree(written: Local, at: Placeholder, scope: ParseScope): MessageTree {
  const local = withDefaultStyles(written);
  const asked = optionArguments(local.options, at);
  return asked.length > 0 ? [...asked, partFromArguments(local, at)] : [localPart(local, at, scope)];
}

function localPart(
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
