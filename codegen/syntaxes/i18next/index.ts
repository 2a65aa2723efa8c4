/** i18next's `{{name, format}}` and `$t(key, options)`. Any other brace is text. */
import { toPath } from "../../../src/syntax/reference.js";
import type { Placeholder } from "../../../src/tree/message.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { bareValue, fail, placeholder, replaceMatches, rewrite } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import { i18nextFormatPart } from "./formats.js";

const token =
  /\{\{\{(?<raw>[^{},]+)\}\}\}|\{\{-?(?<name>[^{},]+)(?:,(?<format>[^{}]*))?\}\}|\$t\((?<key>[^(),]+)(?:,(?<options>(?:[^()]|\([^()]*\))*))?\)/g;

/** Sections, filters, calls and conditions, as Handlebars, Go, Angular and Jinja write them. */
const engineTag = /^[#/^>!&]|[|(?]|^else$|\s[."$]|^\.$/;

/** What a reference passes for an argument: a constant, or an argument of its own message. */
type Binding = string | number | boolean | { readonly path: readonly string[] };

function pathOf(name: string): string[] {
  // Go writes `{{.Name}}` and `{{.Name -}}`.
  const bare = name.trim().replace(/^\.|\s-$/g, "");
  return toPath(bare) ?? [bare];
}

function parseBindings(options: string, index: number): Map<string, Binding> {
  const json = (options.includes('"') ? options : options.replaceAll("'", '"')).replace(
    /"\{\{([^{}]+)\}\}"|\{\{([^{}]+)\}\}/g,
    (_, quoted?: string, bare?: string) => JSON.stringify({ path: pathOf(quoted ?? bare ?? "") }),
  );
  const isBinding = (value: unknown): boolean =>
    typeof value !== "object" || (value !== null && "path" in value && Array.isArray(value.path));
  try {
    const entries = Object.entries<Binding>(JSON.parse(json));
    if (entries.every(([, value]) => isBinding(value))) return new Map(entries);
  } catch {
    // Reported below, like any other options that cannot be used.
  }
  return fail('Write the options of $t() as flat JSON, such as {"count": {{n}} }', index);
}

/** What a part becomes once its argument is known. */
function withConstant(part: TreePart, value: string, locale: string, index: number): MessageTree {
  if (typeof part === "string") return [part];
  if (part.type === "value" && part.format.type === "bare") return [value];
  if (!("branches" in part))
    return fail("Pass an argument to $t(), not a constant, for a formatted value", index);
  const type = part.type === "plural" && part.ordinal ? "ordinal" : "cardinal";
  const keys =
    part.type === "plural"
      ? ["=" + value, new Intl.PluralRules(locale, { type }).select(Number(value))]
      : [value];
  return part.branches.get(keys.find((key) => part.branches.has(key)) ?? "other") ?? [];
}

function expand(
  name: string,
  options: string | undefined,
  hasCount: boolean,
  place: Placeholder,
  scope: ParseScope,
): MessageTree {
  const { start, end } = place;
  if (name.includes("{{")) {
    const advice = `$t(${name}) picks its key at run time, so it prints the key. Pass the text as an argument.`;
    scope.warn("unsupported-construct", advice, start);
    return i18next.parse(name, scope);
  }
  const bindings = parseBindings(options ?? "{}", start);
  const colon = name.indexOf(":");
  const namespace = colon < 0 ? bindings.get("ns") : name.slice(0, colon);
  const key = name.slice(colon + 1) + (bindings.get("ordinal") === true ? "_ordinal" : "");
  const context = bindings.get("context");
  const reference = {
    key,
    bundle: typeof namespace === "string" ? namespace : undefined,
    hasCount: bindings.has("count") || hasCount,
    hasContext: typeof context === "object",
    index: start,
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
  return rewrite(target.tree, (part) => {
    if (typeof part === "string" || !("path" in part)) return [part];
    const [head = "", ...tail] = part.path;
    const binding = bindings.get(head) ?? { path: [head] };
    if (typeof binding !== "object") return withConstant(part, String(binding), target.locale, start);
    return [{ ...part, path: [...binding.path, ...tail], start, end }];
  });
}

export const i18next: Syntax = {
  name: "i18next",
  parse: (text, scope) =>
    replaceMatches(text, token, ({ 0: source, index, groups = {} }) => {
      // Handlebars writes `{{{name}}}` for a value that is not escaped, as none is here.
      const { raw = "", name = raw, format, key, options } = groups;
      const place = placeholder(pathOf(name), index, index + source.length);
      if (key !== undefined) return expand(key.trim(), options, text.includes("{{count"), place, scope);
      if (name.trim() === "") return [source];
      if (engineTag.test(name.trim())) {
        scope.warn(
          "unsupported-construct",
          `'${source}' is no plain placeholder, so it prints as it is. Write {{name}}.`,
          index,
        );
        return [source];
      }
      return [format?.trim() ? i18nextFormatPart(format.trim(), place, scope) : bareValue(place)];
    }),
};
