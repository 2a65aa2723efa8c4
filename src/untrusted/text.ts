/** Reads a text that the app does not trust, and holds it to the arguments of one that it does. */
import { misusesIn } from "../contract/misuses.js";
import { argumentUses, type Fields, parameterAt } from "../contract/parameters.js";
import { notText, type Problem, problemOf } from "../contract/problem.js";
import { type FormatSorts, isOwnFormat, specifierOf } from "../contract/sorts.js";
import { detached } from "../engine/detached.js";
import type { Engine, Escape } from "../render/engine.js";
import { compileText } from "../render/text.js";
import type { Format, Message } from "../tree/message.js";
import type { ArgumentUse } from "../tree/uses.js";
import type { Context } from "../values/context.js";
import { isDate } from "../values/date/kind.js";
import { type Printer, reject } from "../values/printer.js";
import { checkSize, limitedList, limitedPrinter, measured, needsCounting, withinLimits } from "./limits.js";

/** What an untrusted text is read by and held to. */
export interface Terms {
  readonly engine: Engine;
  readonly fields: Fields;
  readonly formats: FormatSorts;
  /** What stands in for the engine's own where the trusted text prints a value unescaped. */
  readonly unescape?: Escape | undefined;
  /** What the trusted text lets be absent prints nothing, as it does in a translation. */
  readonly allowsAbsent?: boolean;
}

/** A text that has passed. */
export interface AcceptedText {
  readonly template: string;
  readonly message: Message;
  /** It keeps to the limits, if the call is made through `withinLimits`. */
  readonly engine: Engine;
  readonly render: (args: unknown, context: Context) => string;
}

export const spellingIn =
  ({ ignoreCase }: Engine) =>
  (step: string): string =>
    ignoreCase ? step.toLowerCase() : step;

/** A format of the app's own could print any field of an object that the trusted text only lets print itself. */
const forScalars =
  (print: Printer): Printer =>
  (value, context, name) =>
    Object(value) !== value || isDate(value) ? print(value, context, name) : reject(value, name, "no object");

/** The part is changed in place, which only a tree that is fresh from the parser allows. */
function allowAbsent({ path, part }: ArgumentUse, fields: Fields): void {
  const outer = path.length - part.path.length;
  const optional = part.path.flatMap((_, index) =>
    parameterAt(fields, path.slice(0, outer + index + 1))?.isNullable ? index + 1 : [],
  );
  Object.assign(part, { optional: [...(part.optional ?? []), ...optional] });
}

function guardedEngine(
  uses: readonly ArgumentUse[],
  { engine, fields, unescape: asItIs }: Terms,
  counts: boolean,
): Engine {
  // Each placeholder has a format object of its own, by which the engine's functions know it.
  const [added, unescaped] = [new Set<Format>(), new Set<Format | undefined>()];
  for (const { path, part } of uses) {
    if (part.type !== "value") continue;
    const parameter = parameterAt(fields, path);
    const specifier = specifierOf(part.format);
    if (isOwnFormat(part.format) && !parameter?.specifiers?.includes(specifier)) added.add(part.format);
    if (parameter?.unescaped?.includes(specifier)) unescaped.add(part.format);
  }
  const { escape: escaping } = engine;
  return {
    ...engine,
    printer(format) {
      const print = added.has(format) ? forScalars(engine.printer(format)) : engine.printer(format);
      return counts ? limitedPrinter(print, format.type === "bare") : print;
    },
    list: limitedList,
    escape: escaping && {
      ...escaping,
      apply: (print, format) => ((unescaped.has(format) && asItIs) || escaping).apply(print, format),
    },
  };
}

/** It never throws: what is wrong with the text comes back as a list. */
export function acceptText(text: unknown, terms: Terms, context: Context): AcceptedText | Problem[] {
  if (typeof text !== "string") return [notText];
  try {
    const template = detached(text);
    const message = terms.engine.parse(template);
    const spelling = spellingIn(terms.engine);
    const uses = argumentUses(message).map((use) => ({ ...use, path: use.path.map(spelling) }));
    const problems = misusesIn(uses, terms.fields, terms.formats);
    if (problems.length > 0) return problems;
    checkSize(message, context);
    if (terms.allowsAbsent) for (const use of uses) allowAbsent(use, terms.fields);
    const counts = needsCounting(message);
    const engine = guardedEngine(uses, terms, counts);
    const render = compileText(message, { template, engine });
    return { template, message, engine, render: counts ? withinLimits(render) : measured(render) };
  } catch (error) {
    return [problemOf(error)];
  }
}
