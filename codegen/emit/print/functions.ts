/** The functions of partials and of the messages that templates print. Each is a constant, so equal ones are written once. */

import type { Body, Include, Parameter, PrintedMessage } from "../../lower/body.js";
import { bracketed } from "../file.js";
import { isConstant } from "./code.js";
import { Scope } from "./scope.js";

/** Gives the lines of an arrow function. */
type PrintArrow = (body: Body, scope: Scope, headOf: () => string) => string[];

/** The accessor's parameters that a function may need besides its own, with their types. */
const inputTypes: Readonly<Record<string, string>> = { options: "Options | undefined", tags: "unknown" };

interface SharedFunction {
  readonly scope: Scope;
  readonly body: Body;
  /** Each name with its type. */
  readonly parameters: readonly (readonly [name: string, type: string])[];
  readonly words: readonly string[];
  readonly module?: string | undefined;
  /** The name of the type that has just these parameters. */
  readonly typeName?: string;
}

/** A function's constant, and the accessor's parameters that it takes first. */
interface Declared {
  readonly name: string;
  readonly inputs: readonly string[];
}

/** The expression for the function, in the scope of its caller. */
const reference = ({ name, inputs }: Declared, caller: Scope): string =>
  caller.use(name) +
  (inputs.length > 0 ? `.bind(null, ${inputs.map((one) => caller.use(one)).join(", ")})` : "");

function declare(
  { scope, body, parameters, words, module, typeName }: SharedFunction,
  printArrow: PrintArrow,
): Declared {
  const lines = printArrow(body, scope, () => "");
  const inputs = Object.entries(inputTypes).filter(([name]) => scope.names.includes(name));
  const all = [...inputs, ...parameters];
  const isUnused = (name: string): boolean => /^(args|context)$/.test(name) && !scope.names.includes(name);
  const used = all.slice(0, all.findLastIndex(([name]) => !isUnused(name)) + 1);
  const head = `${bracketed(
    "(",
    used.map(([name]) => (isUnused(name) ? `_${name}` : name)),
    ")",
  )} =>`;
  const listed = bracketed(
    "(",
    all.map((one) => one.join(": ")),
    ")",
  );
  const type = (inputs.length === 0 && typeName) || `${listed} => ${scope.isRich ? "unknown[]" : "string"}`;
  const constant = {
    code: head + lines.join("\n"),
    type,
    importedTypes: [...new Set(type.match(/\bTemplate[A-Z]\w+(?=[,)<>]|$)/g))],
    names: scope.names.filter((name) => isConstant(name) || !all.some(([own]) => own === name)),
    module,
  };
  // The name always ends in a hash of the code, so that it does not depend on what a watcher has printed before.
  const name = scope.shared.constant(constant, () => [...words, "{}"]);
  return { name, inputs: inputs.map(([input]) => input) };
}

function typeOf({ role }: Parameter, isRich: boolean): string {
  if (role === "block") return isRich ? "TemplateBlock<unknown[]>" : "TemplateBlock";
  return role === "message" ? "TemplateMessage" : "unknown";
}

/** `order.total` is `total`, and `@partial-block` is `block`. */
const hintOf = ({ name, role }: Parameter): string =>
  role === "message"
    ? `t_${name.replace(/\W+/g, "_").slice(-30)}`
    : (name.match(/[A-Za-z]\w*/g)?.at(-1) ?? "");

function declarePartial(include: Include, caller: Scope, printArrow: PrintArrow): Declared {
  const { key, locale, loops, body } = include;
  const scope = new Scope(caller.shared, caller.isRich);
  // The loops around the call keep their numbers, though the function reaches them only through its parameters.
  scope.loops.push(...Array.from({ length: loops }, () => ({})));
  const names = new Map(include.parameters.map((parameter) => [parameter, scope.declare(hintOf(parameter))]));
  scope.parameters = names;
  const parameters = [...names].map(([parameter, name]) => [name, typeOf(parameter, scope.isRich)] as const);
  // Names that differ only in case are one file on Windows and macOS.
  const module = locale && `locale/partials/${locale}/${key.replace(/\W+/g, "_").slice(-100).toLowerCase()}`;
  const words = [key.replace(/^.*\/|\.(hbs|handlebars)$/g, "")];
  return declare(
    { scope, body, parameters: [["context", "TemplateContext"], ...parameters], words, module },
    printArrow,
  );
}

/** The calls of one template in each locale share their parameters, and so their function is printed once. */
const declaredPartials = new WeakMap<Include["parameters"], Declared>();

export function partialFunction(include: Include, caller: Scope, printArrow: PrintArrow): string {
  const declared = declaredPartials.get(include.parameters) ?? declarePartial(include, caller, printArrow);
  declaredPartials.set(include.parameters, declared);
  return reference(declared, caller);
}

export function messageFunction(
  { message: { key }, locale, body }: PrintedMessage,
  caller: Scope,
  printArrow: PrintArrow,
): string {
  const parameters = [
    ["args", "Parameters<TemplateMessage>[0]"],
    ["context", "TemplateContext"],
  ] as const;
  const scope = new Scope(caller.shared, false);
  return reference(
    declare({ scope, body, parameters, words: [locale, key], typeName: "TemplateMessage" }, printArrow),
    caller,
  );
}
