/** Plurals, selects and lists as code. */
import type { FormsPart, ListPart, PluralPart, SelectPart, TestPart } from "../../../src/tree/message.js";
import { shownCounts } from "../../../src/tree/shown-count.js";
import { usesOf } from "../../../src/tree/uses.js";
import { argumentAt } from "../../check/signature.js";
import { count } from "../../config/sorts.js";
import type {
  BlankTestPart,
  CountedPart,
  ExtraPart,
  MessageTree,
  OptionalSelectPart,
  RulePart,
} from "../../syntaxes/tree.js";
import { fromEnd } from "../../syntaxes/tree.js";
import { stringLiteral } from "../escape.js";
import {
  type Compiling,
  contextIn,
  htmlPrinter,
  mayMisfit,
  type Operand,
  operandAt,
  operandOf,
  print,
} from "./operand.js";
import { barePrinter } from "./printer.js";

/** `test ? branch : test ? branch : otherwise` */
function chain(cases: readonly (readonly [test: string, code: string])[], otherwise: string): string {
  return cases.map(([test, code]) => `${test} ? ${code} : `).join("") + otherwise;
}

export function compilePlural(part: PluralPart<ExtraPart>, operand: Operand, at: Compiling): string {
  const { scope } = at;
  const isLenient = mayMisfit(part, operand, at);
  const shown = (): string =>
    part.offset ? scope.call("lessOffset", operand.code, `${part.offset}`) : operand.code;
  const ifCount = (code: string, otherwise: () => string): string =>
    isLenient ? `(${scope.call("isCount", operand.code)} ? ${code} : ${otherwise()})` : code;
  const printCount = (): string =>
    ifCount(
      at.isHtml
        ? `${htmlPrinter(scope.helper("printCount"), at)}(${shown()}, ${contextIn(at)}, "")`
        : scope.call("printCount", shown(), contextIn(at)),
      () => print(barePrinter("string", operand.sorts, at), operand, at),
    );
  const compile = (branch: MessageTree | undefined): string =>
    at.compile(branch ?? [], { ...at, count: printCount });

  const locale = stringLiteral(at.locale);
  const ordinal = part.ordinal ? ['"ordinal"'] : [];
  // Only a plural whose branches round or pad the count pays for looking at those digits.
  const digits = shownCounts(part);
  const rule = digits
    ? scope.constant(
        "agreeing",
        "agreeingPlural",
        locale,
        JSON.stringify([...part.branches.keys()]),
        JSON.stringify(digits),
        `${part.offset}`,
        ...ordinal,
      )
    : scope.constant(`plural_${at.locale}`, "pluralRule", locale, ...ordinal);
  const category = ifCount(
    `${rule}(${digits ? operand.code : shown()}, ${operand.name})`,
    () => `${operand.code} === null ? "" : "other"`,
  );
  const isExact = (key: string): boolean => !digits && key.startsWith("=");
  const keys = [...part.branches.keys()]
    .filter((key) => key !== "other")
    .sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
  const testOf = (key: string): string =>
    isExact(key)
      ? `${ifCount(scope.call("numberOf", operand.code, operand.name), () => "NaN")} === ${Number(key.slice(1))}`
      : `key === ${stringLiteral(key)}`;
  const branches = chain(
    keys.map((key) => [testOf(key), compile(part.branches.get(key))]),
    compile(part.branches.get("other")),
  );
  const hasCategories = !keys.every(isExact);
  at.needs.key ||= hasCategories;
  // The rule gives "" for null, which prints nothing.
  return `(${hasCategories ? `(key = ${category})` : category} && (${branches}))`;
}

export function compileSelect(
  part: SelectPart<ExtraPart> | OptionalSelectPart,
  operand: Operand,
  at: Compiling,
): string {
  const { scope } = at;
  const keys = [...part.branches.keys()].filter((key) => key !== "other");
  at.needs.key ||= keys.length > 0;
  const compile = (key: string): string => at.compile(part.branches.get(key) ?? [], at);
  const otherwise = part.branches.has("other")
    ? compile("other")
    : scope.call("rejectKey", "key", operand.name, `[${keys.map(stringLiteral).join(", ")}]`);
  const selected = scope.call(
    "selectKey",
    part.type === "select" ? operand.code : `${operand.code} ?? "other"`,
    operand.name,
  );
  return `(${keys.length > 0 ? `(key = ${selected})` : selected} === null ? "" : ${chain(
    keys.map((key) => [`key === ${stringLiteral(key)}`, compile(key)]),
    otherwise,
  )})`;
}

function formsPicker(part: FormsPart<ExtraPart>, { scope, locale }: Compiling): string {
  const digits = shownCounts(part);
  return digits
    ? scope.constant("agreeing", "agreeingForms", stringLiteral(locale), JSON.stringify(digits))
    : scope.constant(`forms_${locale}`, "formPicker", stringLiteral(locale), `${part.forms.length}`);
}

/** The form at the position that the code gives, or else `otherwise`. */
function byPosition(position: string, forms: readonly string[], otherwise: string, at: Compiling): string {
  const isTestedAgain = forms.length > 1;
  at.needs.key ||= isTestedAgain;
  const first = isTestedAgain ? `(key = ${position})` : `(${position})`;
  return chain(
    forms.map((form, index) => [`${index ? "key" : first} === ${index}`, form]),
    otherwise,
  );
}

export function compileForms(part: FormsPart<ExtraPart> | RulePart, operand: Operand, at: Compiling): string {
  const { scope } = at;
  const { code, name, sorts } = operand;
  const isLenient = mayMisfit(part, operand, at);
  const takesArrays = sorts.includes("array");
  const counted = takesArrays ? scope.call("countOf", code, name) : code;
  const current: Operand = { ...operand, code: counted, sorts: takesArrays ? count : sorts };
  const forms = part.forms.map((form) => at.compile(form, part.type === "forms" ? { ...at, current } : at));
  const last = forms.pop() ?? '""';

  const picker = part.type === "forms" ? formsPicker(part, at) : scope.rule(part.expression, at.isTyped);
  const takesBoolean = part.type === "forms" && part.also === "boolean";
  const byCount = `${picker}(${scope.call("numberOf", counted, name)})`;
  const picked = takesBoolean ? `(${scope.call("booleanForm", code, name)} ?? ${byCount})` : byCount;
  const fits = (): string =>
    scope.call("isCount", code) + (takesBoolean ? ` || typeof ${code} === "boolean"` : "");
  const position = isLenient ? `${fits()} ? ${picked} : -1` : picked;
  let branches = byPosition(position, forms.length > 0 ? forms : [last], last, at);
  if (part.type === "forms" && part.orPattern && sorts.includes("Date")) {
    const dated = print(scope.constant("date", "datePrinter", stringLiteral(part.orPattern)), operand, at);
    branches = `${scope.call("isDate", code)} ? ${at.isRich ? `[${dated}]` : dated} : ${branches}`;
  }
  return `(${code} === null ? "" : ${branches})`;
}

export function compileCounted(part: CountedPart, operand: Operand, at: Compiling): string {
  const { scope, locale } = at;
  const { rule, orArgument } = part;
  const picker =
    typeof rule === "string"
      ? scope.rule(rule, at.isTyped)
      : scope.constant(`order_${locale}`, "formByOrder", stringLiteral(locale), JSON.stringify(rule));
  const counts = [operand, ...(orArgument ? [operandOf({ ...part, path: [orArgument] }, at)] : [])];
  const position = scope.call("countedForm", picker, `${part.uncounted}`, ...counts.map(({ code }) => code));
  const forms = part.forms.map((form) => at.compile(form, at));
  return `(${byPosition(position, forms.slice(0, -1), forms.at(-1) ?? '""', at)})`;
}

export function compileTest(
  part: TestPart<ExtraPart> | BlankTestPart,
  operand: Operand,
  at: Compiling,
): string {
  const { scope } = at;
  const { by, keys } = part;
  const forms = part.forms.map((form) => at.compile(form, { ...at, current: operand }));
  const parameters =
    by === "isnull" ? [] : [JSON.stringify(keys), ...(by === "compare" ? [] : [`${forms.length}`])];
  const test =
    "block" in part
      ? scope.constant(part.block, "blankTest", stringLiteral(part.block))
      : scope.constant(by, `${by}Test`, ...parameters);
  const picked = `${test}(${operand.code}, ${operand.name})`;
  const isLenient = by === "compare" && mayMisfit(part, operand, at);
  const position = isLenient
    ? `${scope.call("isCount", operand.code)} ? ${picked} : ${forms.length - 1}`
    : picked;
  return `(${byPosition(position, forms, '""', at)})`;
}

export function compileList(part: ListPart<ExtraPart>, operand: Operand, at: Compiling): string {
  const { scope } = at;
  const path = [...operand.path, "[]"];
  const { items = [] } = at;
  const code = `item${items.length > 0 ? items.length + 1 : ""}`;
  const own = operandAt(code, [], path, undefined, at);
  const current = { ...own, isBare: argumentAt(at.signature, path)?.isBare ?? true };
  const forms = part.forms.map((form) => {
    // No argument has this name, so only the item's own uses start with it.
    const steps = usesOf([{ ...part, path: ["["], outer: 0, forms: [form] }]).flatMap(
      ({ path: [start, step, next] }) => (start === "[" ? (next === fromEnd ? next : step) : []),
    );
    const taken = [
      steps.includes("[]"),
      steps.includes("[#]") || steps.includes(fromEnd),
      steps.includes(fromEnd),
    ];
    const parameters = [taken[0] ? code : `_${code}`, `${code}At`, `${code}Count`].slice(
      0,
      taken.lastIndexOf(true) + 1,
    );
    return `(${parameters.join(", ")}) => ${at.compile(form, { ...at, current, items: [{ ...own, code }, ...items] })}`;
  });
  const isListedAgain = usesOf(at.whole).some(
    (use) => use.part !== part && use.part.type === "list" && `${use.path}` === `${operand.path}`,
  );
  return scope.call(
    at.isRich ? "richList" : "printList",
    scope.call(items.length > 0 || isListedAgain ? "lastingItemsOf" : "itemsOf", operand.code, operand.name),
    scope.call("listLocale", contextIn(at), stringLiteral(at.locale)),
    `[${forms.join(", ")}]`,
  );
}
