/** Placeholders that pick a branch. Each kind becomes a match. */

import { count } from "../../src/contract/sorts.js";
import { chooseRule, type RuleRecipe, tests } from "../../src/render/recipes.js";
import type { FormsPart, SelectPart, TestPart } from "../../src/tree/message.js";
import { parseArithmetic } from "../common/arithmetic.js";
import type {
  BlankTestPart,
  CountedPart,
  ExtraPart,
  IfCountPart,
  MessageTree,
  OptionalSelectPart,
  RulePart,
  SuffixedPluralPart,
  VariantsPart,
} from "../syntaxes/tree.js";
import type { Body, Case, Match, Value } from "./body.js";
import { call, context, data, helper, made, match, nameOfHelper, operation, print, when } from "./build.js";
import { takesRecord } from "./lists.js";
import { ask, checking, madeWithArguments, needsFallback, operandOf } from "./operands.js";
import type { Lowering, Operand } from "./setting.js";
import { asString, barePrinter, escaping, formatPrinter, printed } from "./values.js";

/** The rule in the text's language, or where that is not known, in the language of each call. */
function ruleFor(
  [factory, ...args]: RuleRecipe,
  localeOf: "pluralLocale" | "formsLocale",
  locale: string | undefined,
): Value {
  const name = nameOfHelper(factory);
  return locale === undefined
    ? call(made("ruleIn", helper(localeOf), helper(name), ...args.map(data)), context)
    : made(name, data(locale), ...args.map(data));
}

const isCount = ({ value }: Operand): Value => call("isCount", value);

/** The branches whose keys pass `isWanted`. `other` is never among them. */
function casesOf(
  branches: ReadonlyMap<string, MessageTree>,
  at: Lowering,
  isWanted: (key: string) => boolean = () => true,
): Case[] {
  return [...branches].flatMap(([key, branch]) =>
    key !== "other" && isWanted(key) ? { key, body: at.lowerBranch(branch, at) } : [],
  );
}

export function lowerPlural(part: SuffixedPluralPart, operand: Operand, outer: Lowering): Match {
  const { value } = operand;
  const { setting } = outer;
  const hasFallback = needsFallback(part, operand, outer);
  const ifCount = (counted: Value, otherwise: () => Value): Value =>
    hasFallback ? operation("?:", isCount(operand), counted, otherwise()) : counted;
  const shown = part.offset ? call("lessOffset", value, data(part.offset)) : value;
  const printCount = (): Value =>
    ifCount(
      setting.isHtml
        ? call(escaping(helper("printCount")), shown, context, data(""))
        : call("printCount", shown, context),
      () => printed(barePrinter(asString, operand.sorts, setting), operand, outer),
    );
  const at: Lowering = { ...outer, count: printCount };

  const recipe = chooseRule(part);
  // A rule that agrees with the digits shown sees to the offset and the exact keys itself.
  const isPlain = nameOfHelper(recipe[0]) === "pluralRule";
  const isExact = (key: string): boolean => isPlain && key.startsWith("=");
  const category = ifCount(
    ask(
      ruleFor(recipe, "pluralLocale", part.locale ?? setting.locale),
      isPlain ? { ...operand, value: shown } : operand,
      at,
    ),
    () => operation("?:", operation("===", value, data(null)), data(""), data("other")),
  );
  // A rule gives "" for `null`, which prints nothing.
  const byCategory = match(
    category,
    [{ key: "", body: "" }, ...casesOf(part.branches, at, (key) => !isExact(key))],
    at.lowerBranch(part.branches.get("other") ?? [], at),
  );
  const exact = casesOf(part.branches, at, isExact)
    .map(({ key, body }) => ({ key: Number(`${key}`.slice(1)), body }))
    .filter(({ key }, index, all) => all.findIndex((one) => one.key === key) === index);
  if (exact.length === 0) return byCategory;
  const number = operation("&&", isCount(operand), call("numberOf", value, data(operand.name)));
  return match(number, exact, [byCategory]);
}

export function lowerSelect(
  part: SelectPart<ExtraPart> | OptionalSelectPart,
  operand: Operand,
  at: Lowering,
): Match {
  const cases = casesOf(part.branches, at);
  const other = part.branches.get("other");
  const keys = data(cases.map(({ key }) => key));
  const otherwise = other
    ? at.lowerBranch(other, at)
    : [print(checking("rejectKey", [operand.value, data(operand.name), keys], operand, at))];
  if (part.type === "select")
    return match(ask("selectKey", operand, at), [{ key: null, body: "" }, ...cases], otherwise);
  const value = operation("??", operand.value, data("other"));
  return match(ask("selectKey", { ...operand, value }, at), cases, otherwise);
}

const byPosition = (position: Value, forms: readonly Body[], otherwise: Body): Match =>
  match(
    position,
    forms.map((body, key) => ({ key, body })),
    otherwise,
  );

/** A position with no form takes the last. */
const byPositionOrLast = (position: Value, forms: readonly Body[]): Match =>
  byPosition(position, forms.slice(0, -1), forms.at(-1) ?? "");

const withoutSign: Value = { kind: "rule", rule: parseArithmetic("n < 0 ? 0 - n : n") };

export function lowerForms(part: FormsPart<ExtraPart> | RulePart, operand: Operand, at: Lowering): Match {
  const { value, sorts } = operand;
  const isShort = part.type === "forms";
  const takesArrays = isShort && part.also === "array" && sorts.includes("array");
  const current = takesArrays ? { ...operand, value: ask("countOf", operand, at), sorts: count } : operand;
  const inner = isShort ? { ...at, current } : at;
  const forms = part.forms.map((form) => at.lowerBranch(form, inner));

  const rule: Value = isShort
    ? ruleFor(chooseRule(part), "formsLocale", at.setting.locale)
    : { kind: "rule", rule: part.rule };
  const number = ask("numberOf", current, at);
  let position = call(rule, "ignoresSign" in part ? call(withoutSign, number) : number);
  let fits = isCount(operand);
  if (isShort && part.also === "boolean") {
    position = operation("??", ask("booleanForm", operand, at), position);
    fits = operation("||", fits, operation("===", operation("typeof", value), data("boolean")));
  }
  if (needsFallback(part, operand, at)) position = operation("?:", fits, position, data(-1));

  let picked = byPositionOrLast(position, forms);
  if (isShort && part.orPattern && sorts.includes("Date")) {
    const printer = formatPrinter(
      { type: "pattern", kind: "date", pattern: part.orPattern },
      sorts,
      at.setting,
    );
    picked = when(call("isDate", value), [print(printed(printer, operand, at))], [picked]);
  }
  return when(operation("!==", value, data(null)), [picked], "");
}

export function lowerCounted(part: CountedPart, operand: Operand, at: Lowering): Match {
  const { rule, orArgument } = part;
  const picker: Value = Array.isArray(rule)
    ? made("formByOrder", data(at.setting.locale), data(rule))
    : { kind: "rule", rule };
  const counts = [operand, ...(orArgument ? [operandOf({ ...part, path: [orArgument] }, at)] : [])];
  const values = counts.map(({ value }) => value);
  const given = values.reduce((first, second) => operation("??", first, second));
  const otherwise =
    part.uncounted === part.notNumber
      ? data(part.uncounted)
      : operation("?:", operation("===", given, data(null)), data(part.uncounted), data(part.notNumber));
  return byPositionOrLast(
    call(part.readsDigits ? "countedForm" : "formByNumber", picker, otherwise, ...values),
    part.forms.map((form) => at.lowerBranch(form, at)),
  );
}

export function lowerVariants(part: VariantsPart, operand: Operand, at: Lowering): Match {
  const { keys, options, defaultForm } = part;
  const test = madeWithArguments("variantTest", [at.setting.locale, keys, ...(options ? [options] : [])], at);
  const cases = part.forms.map((form, key) => ({ key, body: at.lowerBranch(form, at) }));
  return match(ask(test, operand, at), cases.toSpliced(defaultForm, 1), cases[defaultForm]?.body ?? "");
}

export function lowerIfCount({ forms }: IfCountPart, operand: Operand, at: Lowering): Match {
  const [uncounted = "", counted = ""] = forms.map((form) => at.lowerBranch(form, at));
  return when(isCount(operand), counted, uncounted);
}

function isFilledIn({ block, forms }: BlankTestPart, operand: Operand, at: Lowering): Value {
  const { value } = operand;
  if (block !== "each") return call("isFilled", value, ...(block === "with" ? [data(true)] : []));
  if (!takesRecord(forms[1]?.[0], operand)) return ask(made("blankTest", data(block)), operand, at);
  return operation("&&", call("isFilled", value), call("isFilled", ask("entriesOf", operand, at)));
}

function testOf(part: TestPart<ExtraPart>): Value {
  const factory = tests[part.by];
  return made(nameOfHelper(factory), ...[data(part.keys), data(part.forms.length)].slice(0, factory.length));
}

export function lowerTest(part: TestPart<ExtraPart> | BlankTestPart, operand: Operand, at: Lowering): Match {
  const inner = { ...at, current: operand };
  const forms = part.forms.map((form) => at.lowerBranch(form, inner));
  if ("block" in part) return when(isFilledIn(part, operand, at), forms[1] ?? "", forms[0] ?? "");
  const position = ask(testOf(part), operand, at);
  const hasFallback = part.by === "compare" && needsFallback(part, operand, at);
  return byPosition(
    hasFallback ? operation("?:", isCount(operand), position, data(forms.length - 1)) : position,
    forms,
    "",
  );
}
