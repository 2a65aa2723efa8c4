/** Polyglot's `%{name}`, with forms between `||||` that `smart_count` picks. */
import { memoize } from "../../src/memoize.js";
import { evaluate, parseArithmetic } from "../common/arithmetic.js";
import { languageOf } from "../common/locale-names.js";
import type { ParseScope, Syntax } from "./syntax.js";
import { bareValue, placeholder, replaceMatches } from "./toolkit/parts.js";
import type { CountedPart, MessageTree } from "./tree.js";

const isFew = "n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 12 || n % 100 > 14)";
const isOne = "n % 10 == 1 && n % 100 != 11";

/** Polyglot's own rules, which are not CLDR's: by locale, and else by language. */
const rules: readonly [locales: RegExp, formCount: number, expression: string][] = [
  [/^ar$/, 6, "n < 3 ? n : n % 100 >= 3 && n % 100 <= 10 ? 3 : n % 100 >= 11 ? 4 : 5"],
  [/^(ru|uk|hr|bs|sr)$/, 3, `${isOne} ? 0 : ${isFew} ? 1 : 2`],
  [/^(id|ja|ko|lo|ms|th|zh)$/, 1, "0"],
  [/^(fr|tl|fil|pt-BR)$/, 2, "n >= 2 ? 1 : 0"],
  [/^lt$/, 3, `${isOne} ? 0 : n % 10 >= 2 && n % 10 <= 9 && (n % 100 < 11 || n % 100 > 19) ? 1 : 2`],
  [/^(cs|sk)$/, 3, "n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2"],
  [/^pl$/, 3, "n == 1 ? 0 : n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 10 || n % 100 >= 20) ? 1 : 2"],
  [/^(is|mk)$/, 2, `${isOne} ? 0 : 1`],
  [/^sl$/, 4, "n % 100 == 1 ? 0 : n % 100 == 2 ? 1 : n % 100 == 3 || n % 100 == 4 ? 2 : 3"],
  [/^ro$/, 3, "n == 1 ? 0 : n == 0 || (n % 100 >= 2 && n % 100 <= 19) ? 1 : 2"],
];

const parseRule = memoize((expression: string) => parseArithmetic(expression));

function ruleFor({ locale, pluralForms }: ParseScope): [formCount: number, rule: CountedPart["rule"]] {
  if (pluralForms) return [pluralForms.length, [...pluralForms]];
  const named = (name: string): (typeof rules)[number] | undefined =>
    rules.find(([locales]) => locales.test(name));
  const [, formCount = 2, expression = "n != 1 ? 1 : 0"] = named(locale) ?? named(languageOf(locale)) ?? [];
  return [formCount, parseRule(expression)];
}

function textOf(text: string, offset: number): MessageTree {
  return replaceMatches(text, /%\{(.+?)\}/g, ({ 0: source, 1: written = "", index }) => {
    const name = written.replace(/\p{Cf}/gu, "");
    return [bareValue(placeholder([name], offset + index, offset + index + source.length))];
  });
}

function parse(text: string, scope: ParseScope): MessageTree {
  // Given a count, Polyglot trims even a text that has one form.
  const whole = text.includes("%{smart_count}") ? text.trim() : text;
  if (!text.includes("||||")) return textOf(whole, text.indexOf(whole));
  const written = text.split("||||");
  const [needed, rule] = ruleFor(scope);
  if (written.length < needed) {
    const advice = `There are ${written.length} of the ${needed} forms of ${scope.locale}, so the first stands in for the rest. Add them.`;
    scope.warn("missing-plural-category", advice, text.indexOf("||||"));
  }
  const forms = Array.from({ length: needed }, (_, position) => {
    const form = (written[position] || written[0] || "").trim();
    return textOf(form, text.indexOf(form));
  });
  const place = { ...placeholder(["smart_count"]), optional: [1] };
  return [
    {
      type: "counted",
      ...place,
      orArgument: undefined,
      readsDigits: true,
      rule,
      notNumber: Array.isArray(rule) ? needed - 1 : evaluate(rule, Number.NaN),
      uncounted: needed,
      forms: [...forms, textOf(text, 0)],
    },
  ];
}

export const polyglot: Syntax = { name: "polyglot", includes: ["rails"], separator: "||||", parse };
