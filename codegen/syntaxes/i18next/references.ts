/** i18next's `$t(key, options, format)`. */

import type { Placeholder } from "../../../src/tree/message.js";
import { allParts } from "../../../src/tree/walk.js";
import { languageOf } from "../../common/locale-names.js";
import type { Located } from "../../findings/place.js";
import type { ParseScope, Reference, Target } from "../syntax.js";
import { establishedArguments, withLateArguments } from "../toolkit/late-arguments.js";
import { fail, inLanguage, placeholder } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { type Bindings, bind, boundAt, parseBindings } from "./bindings.js";
import { i18nextFormatPart } from "./formats.js";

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

/** One `$t()` that is being expanded. */
interface Nesting {
  readonly reference: Reference;
  /** The key as it is written, which i18next prints when it finds no message. */
  readonly key: string;
  /** `_ordinal`, or nothing. It follows a context in a key. */
  readonly ending: string;
  readonly bindings: Bindings;
  readonly place: Placeholder;
  readonly scope: ParseScope;
}

/** The locale that the option `lng` names. */
function localeIn(bindings: Bindings, index: number, scope: ParseScope): string | undefined {
  const lng = boundAt(bindings, ["lng"]);
  if (!lng || (lng.kind === "constant" && !lng.value)) return undefined;
  try {
    if (lng.kind === "constant") return Intl.getCanonicalLocales(`${lng.value}`.replaceAll("_", "-"))[0];
  } catch {
    // A name that is no language tag gets the advice below.
  }
  const advice = `This 'lng' is ignored. Write a locale, as in {"lng": "de"}, or pass the text as an argument.`;
  scope.warn("unsupported-construct", advice, index);
  return undefined;
}

/** Warns of what keeps the other message from printing wholly in the locale that `lng` names. */
function checkLocale({ tree, locale: found }: Target, { reference, key, scope }: Nesting): void {
  const { locale = found, index } = reference;
  const isFormatted = [...allParts(tree)].some(
    (part) =>
      typeof part === "object" &&
      (part.type === "call" || (part.type === "value" && part.format.type !== "bare")),
  );
  if (languageOf(found) !== languageOf(locale))
    scope.warn(
      "unsupported-construct",
      `'${key}' has no ${locale} text, so it prints in ${found}. Add one.`,
      index,
    );
  else if (isFormatted) {
    const advice = `The values in '${key}' are formatted for the call's locale, and not for ${locale}. Pass the text as an argument.`;
    scope.warn("unsupported-construct", advice, index);
  }
}

function expand(nesting: Nesting, context?: string, isOptional = false): MessageTree | undefined {
  const { reference, key, ending, bindings, place, scope } = nesting;
  const variant = context ? `${key}_${context}${ending}` : undefined;
  const target = scope.refer({ ...reference, variant, isOptional });
  if (!target) return undefined;
  if (reference.locale) checkLocale(target, nesting);
  const tree = inLanguage(target.tree, target.locale);
  const bound = bind(tree, bindings, reference.locale ?? scope.reader, place, scope);
  return target.isLate ? withLateArguments(bound, new Set(), [key]) : bound;
}

/** A select among the contexts that the key has, by the argument at `path`. The key itself need not have a text. */
function expandContexts(nesting: Nesting, path: readonly string[]): MessageTree | undefined {
  const { reference, key, ending, place, scope } = nesting;
  const other = expand(nesting);
  const present = establishedArguments(other ?? []);
  const branches = new Map<string, MessageTree>();
  for (const name of scope.keysStartingWith({ ...reference, key: `${key}_` })) {
    const context = name.slice(key.length + 1, name.length - ending.length);
    const isContext = context !== "" && name.endsWith("_ordinal") === (ending !== "");
    const variant = isContext && expand(nesting, context, true);
    if (!variant) continue;
    const fits = [...establishedArguments(variant)].every((argument) => present.has(argument));
    branches.set(context, fits ? variant : withLateArguments(variant, present, other ?? [key]));
  }
  if (branches.size === 0) return other;
  const at = placeholder(path, place.start, place.end);
  const named = branches.get("other");
  branches.set("other", other ?? [key]);
  const select = { type: "optional-select", ...at, branches, isLate: true } as const;
  if (!named) return [select];
  // A select keeps `other` for every value that it has no branch for, so that context needs a test of its own.
  const test = {
    type: "test",
    ...at,
    by: "choose",
    keys: ["other"],
    forms: [named, [select]],
    isLate: true,
  } as const;
  return [test];
}

/** `rest` is what follows the key's comma. */
export function expandReference(
  { text: name, offset }: Located,
  rest: string,
  mentionsCount: boolean,
  place: Placeholder,
  scope: ParseScope,
): MessageTree {
  const { start } = place;
  const optionsEnd = rest.includes("{") ? rest.lastIndexOf("}") + 1 || rest.length : 0;
  const bindings = parseBindings(rest.slice(0, optionsEnd) || "{}", start);
  const { ns, ordinal, count } = bindings;
  const colon = name.indexOf(":");
  const namespace = colon < 0 ? ns : name.slice(0, colon);
  const key = name.slice(colon + 1);
  const ending = ordinal === true ? "_ordinal" : "";
  const reference: Reference = {
    key: key + ending,
    bundle: typeof namespace === "string" ? namespace : undefined,
    locale: localeIn(bindings, start, scope),
    // i18next picks no form by a count that is a string.
    hasCount: count === undefined ? mentionsCount : typeof count !== "string",
    index: start,
    name: { text: key, offset: offset + colon + 1 },
  };
  const nesting = { reference, key, ending, bindings, place, scope };

  const context = boundAt(bindings, ["context"]);
  if (context?.kind === "text") {
    const advice = "A context that is put together at run time is ignored. Pass it whole, as in {{name}}.";
    scope.warn("unsupported-construct", advice, start);
    const prefix = reference.bundle === undefined ? "" : `${reference.bundle}:`;
    scope.referAtRunTime(`${prefix}${key}_${context.text}`.split(/\{\{.*?\}\}/s), start);
  }
  const constant =
    context?.kind === "constant" && typeof context.value !== "boolean" ? `${context.value}` : "";
  const tree =
    context?.kind === "argument" ? expandContexts(nesting, context.path) : expand(nesting, constant);
  if (!tree) {
    const advice = `$t(${name}) names no message. Correct the key, or add the message`;
    if (!scope.isBase) fail(advice, start);
    scope.warn("unsupported-construct", `${advice}.`, start);
    return [key];
  }
  return formatted(tree, rest.slice(optionsEnd), place, scope);
}
