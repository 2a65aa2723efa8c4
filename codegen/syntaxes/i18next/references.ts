/** i18next's `$t(key, options, format)`. */

import { defaultEngine } from "../../../src/render/engine.js";
import { printerFor } from "../../../src/render/printers.js";
import { pathName } from "../../../src/syntax/reference.js";
import type { Placeholder } from "../../../src/tree/message.js";
import type { Located } from "../../findings/place.js";
import type { ParseScope } from "../syntax.js";
import { fail, rewrite } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import { i18nextFormatPart } from "./formats.js";
import { pathOf } from "./path.js";

/** What a reference passes for an argument: a constant, an argument of its own message, or an object of those. */
type Binding = string | number | boolean | null | { readonly [name: string]: Binding };

/** The key of the object that stands for an argument. No option has such a name. */
const argumentKey = "{{}}";

function parseBindings(options: string, index: number): Record<string, Binding> {
  const json = (options.includes('"') ? options : options.replaceAll("'", '"')).replace(
    /"\{\{([^{}]+)\}\}"|\{\{([^{}]+)\}\}/g,
    (_, quoted?: string, bare?: string) => JSON.stringify({ [argumentKey]: quoted ?? bare }),
  );
  try {
    return JSON.parse(json);
  } catch {
    return fail('Write the options of $t() as JSON, such as {"count": {{n}} }', index);
  }
}

/** The path that the caller has the value under, or the constant that the options give for it. */
function resolve(
  bindings: Record<string, Binding>,
  path: readonly string[],
): readonly string[] | string | number | boolean {
  let binding: Binding | undefined = bindings;
  for (let depth = 0; typeof binding === "object" && binding !== null; depth++) {
    const { [argumentKey]: argument } = binding;
    if (typeof argument === "string") return [...pathOf(argument), ...path.slice(depth)];
    const step = path[depth];
    binding = step !== undefined && Object.hasOwn(binding, step) ? binding[step] : undefined;
  }
  return binding === undefined ? path : (binding ?? "");
}

/** What a part becomes once its argument is known. */
function withConstant(
  part: TreePart,
  value: string | number | boolean,
  locale: string,
  index: number,
): MessageTree {
  if (typeof part === "string") return [part];
  if (part.type === "value" && part.format.type === "bare") return [`${value}`];
  if (part.type === "value" && (part.format.type !== "named" || part.format.isBuiltIn))
    return [printerFor(part.format)(value, defaultEngine.context({ locale }), pathName(part.path))];
  if (!("branches" in part)) return fail("Pass an argument to $t(), not a constant, for this format", index);
  const type = part.type === "plural" && part.ordinal ? "ordinal" : "cardinal";
  const keys =
    part.type === "plural"
      ? [`=${value}`, new Intl.PluralRules(locale, { type }).select(Number(value))]
      : [`${value}`];
  return part.branches.get(keys.find((key) => part.branches.has(key)) ?? "other") ?? [];
}

/** Each format after the options is applied to the whole text, in turn. */
function formatted(tree: MessageTree, formats: string, place: Placeholder, scope: ParseScope): MessageTree {
  return (formats.match(/[^,(]+(\([^()]*\))?/g) ?? []).reduce((children, written): MessageTree => {
    const part = written.trim() && i18nextFormatPart(written.trim(), place, scope);
    if (typeof part === "string" || (part.type === "value" && part.format.type === "bare")) return children;
    if (part.type === "value" && part.format.type === "named")
      return [{ type: "formatted", format: part.format, children }];
    const advice = `The format '${written.trim()}' takes no text, so it is ignored. Use it in the other message.`;
    scope.warn("unsupported-construct", advice, place.start);
    return children;
  }, tree);
}

/** `rest` is what follows the key's comma. */
export function expandReference(
  { text: name, offset }: Located,
  rest: string,
  hasCount: boolean,
  place: Placeholder,
  scope: ParseScope,
): MessageTree {
  const { start, end } = place;
  const optionsEnd = rest.includes("{") ? rest.lastIndexOf("}") + 1 || rest.length : 0;
  const bindings = parseBindings(rest.slice(0, optionsEnd) || "{}", start);
  const { ns, context, ordinal } = bindings;
  const colon = name.indexOf(":");
  const namespace = colon < 0 ? ns : name.slice(0, colon);
  const key = name.slice(colon + 1) + (ordinal === true ? "_ordinal" : "");
  const reference = {
    key,
    bundle: typeof namespace === "string" ? namespace : undefined,
    hasCount: "count" in bindings || hasCount,
    hasContext: typeof context === "object",
    index: start,
    name: { text: name.slice(colon + 1), offset: offset + colon + 1 },
  };
  const variant =
    typeof context === "string" ? scope.refer({ ...reference, key: `${key}_${context}` }) : undefined;
  const target = variant ?? scope.refer(reference);
  if (!target) {
    const advice = `$t(${name}) names no message. Correct the key, or add the message`;
    if (!scope.isBase) fail(advice, start);
    scope.warn("unsupported-construct", advice + ".", start);
    return [key];
  }
  const tree = rewrite(target.tree, (part) => {
    if (typeof part === "string" || !("path" in part)) return [part];
    const bound = resolve(bindings, part.path);
    return typeof bound === "object"
      ? [{ ...part, path: bound, start, end }]
      : withConstant(part, bound, target.locale, start);
  });
  return formatted(tree, rest.slice(optionsEnd), place, scope);
}
