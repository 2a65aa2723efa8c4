/** The options of a `$t()`, and what they make of the placeholders in the message that it names. */

import { defaultEngine } from "../../../src/render/engine.js";
import { printerFor } from "../../../src/render/printers.js";
import { pathName } from "../../../src/syntax/reference.js";
import type { Placeholder } from "../../../src/tree/message.js";
import { evaluate } from "../../common/arithmetic.js";
import type { ParseScope } from "../syntax.js";
import { unusedArgument } from "../toolkit/late-arguments.js";
import { fail, rewrite } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import { pathOf } from "./path.js";

type Constant = string | number | boolean;
type Json = Constant | null | { readonly [name: string]: Json };
export type Bindings = Readonly<Record<string, Json>>;

/** What a reference passes for an argument. An argument in quotes reaches i18next as a string. */
export type Bound =
  | { readonly kind: "argument"; readonly path: readonly string[]; readonly isQuoted: boolean }
  | { readonly kind: "constant"; readonly value: Constant }
  /** A text with placeholders, such as `Dr. {{name}}`. */
  | { readonly kind: "text"; readonly text: string };

type PartWithPath = Extract<TreePart, Placeholder>;

/** The key of the object that stands for a placeholder outside quotes. No option has such a name. */
const unquotedKey = "{{}}";

export function parseBindings(options: string, index: number): Bindings {
  const json = (options.includes('"') ? options : options.replaceAll("'", '"')).replace(
    /"(?:[^"\\]|\\.)*"|\{\{[^{}]+\}\}/g,
    (found) => (found.startsWith('"') ? found : JSON.stringify({ [unquotedKey]: found })),
  );
  try {
    return JSON.parse(json);
  } catch {
    return fail('Write the options of $t() as JSON, such as {"count": {{n}} }', index);
  }
}

/** What the options give for the argument at `path`. With `undefined`, the caller's own argument is passed on. */
export function boundAt(bindings: Bindings, path: readonly string[]): Bound | undefined {
  let binding: Json | undefined = bindings;
  for (let depth = 0; binding !== undefined; depth++) {
    if (binding === null) return { kind: "constant", value: "" };
    const value: Json | undefined = typeof binding === "object" ? binding[unquotedKey] : binding;
    if (typeof value === "string" && /\{\{[^{}]+\}\}/.test(value)) {
      const [, name] = /^\{\{-?([^{},]+)\}\}$/.exec(value) ?? [];
      if (name === undefined) return { kind: "text", text: value };
      return { kind: "argument", path: [...pathOf(name), ...path.slice(depth)], isQuoted: value === binding };
    }
    if (typeof binding !== "object") return { kind: "constant", value: binding };
    const step = path[depth];
    binding = step !== undefined && Object.hasOwn(binding, step) ? binding[step] : undefined;
  }
  return undefined;
}

/** What a part becomes once its argument is known. `locale` is the one that formats it. */
function withConstant(part: PartWithPath, value: Constant, locale: string, index: number): MessageTree {
  if (part.type === "value" && part.format.type === "bare") return [`${value}`];
  if (part.type === "value" && (part.format.type !== "named" || part.format.isBuiltIn))
    return [printerFor(part.format)(value, defaultEngine.context({ locale }), pathName(part.path))];
  if (part.type === "value" && part.format.type === "named" && typeof value === "string")
    return [{ type: "formatted", format: part.format, children: [value] }];
  if (part.type === "test") return part.forms[1] ?? [];
  if (part.type === "if-count") return part.forms[typeof value === "number" ? 1 : 0] ?? [];
  if (part.type === "rule") return part.forms[evaluate(part.rule, Math.abs(Number(value)))] ?? [];
  if (!("branches" in part)) return fail("Pass an argument to $t(), not a constant, for this format", index);
  const type = part.type === "plural" && part.ordinal ? "ordinal" : "cardinal";
  const language = ("locale" in part && part.locale) || locale;
  const keys =
    part.type === "plural"
      ? [`=${value}`, new Intl.PluralRules([language, "en"], { type }).select(Number(value))]
      : [`${value}`];
  return part.branches.get(keys.find((key) => part.branches.has(key)) ?? "other") ?? [];
}

/** What a part becomes when its argument is a text that the reference puts together. */
function withText(part: PartWithPath, text: MessageTree, scope: ParseScope, index: number): MessageTree {
  if (part.type === "test") return part.forms[1] ?? [];
  if (part.type === "if-count") return part.forms[0] ?? [];
  if (part.type === "value" && part.format.type === "bare") return text;
  if (part.type === "value" && part.format.type === "named")
    return [{ type: "formatted", format: part.format, children: text }];
  const advice = `$t() passes '${pathName(part.path)}' as text, which the other message cannot format or pick by. Pass the value alone, as in {{n}}.`;
  scope.warn("unsupported-construct", advice, index);
  if ("branches" in part) return part.branches.get("other") ?? [];
  return "forms" in part ? (part.forms.at(-1) ?? []) : text;
}

/** The tree of the other message, in terms of this one's arguments. `locale` is the one that formats constants. */
export function bind(
  tree: MessageTree,
  bindings: Bindings,
  locale: string,
  { start, end }: Placeholder,
  scope: ParseScope,
): MessageTree {
  const parseText = (text: string): MessageTree =>
    rewrite(scope.syntax.parse(text, scope), (part) => [
      typeof part === "object" && "path" in part ? { ...part, start, end } : part,
    ]);
  return rewrite(tree, (part) => {
    if (typeof part === "string" || !("path" in part)) return [part];
    const bound = boundAt(bindings, part.path);
    if (bound?.kind === "constant") return withConstant(part, bound.value, locale, start);
    if (bound?.kind === "text") return withText(part, parseText(bound.text), scope, start);
    const path = bound?.path ?? part.path;
    if (part.type === "if-count" && bound?.isQuoted) return [...(part.forms[0] ?? []), unusedArgument(path)];
    const optional = part.optional && { optional: path.map((_, index) => index + 1) };
    return [{ ...part, ...optional, path, start, end }];
  });
}
