/** Plurals, selects and lists as code. */
import { pathName } from "../../../src/syntax/reference.js";
import type { FormsPart, ListPart, PluralPart, SelectPart } from "../../../src/tree/message.js";
import { shownCounts } from "../../../src/tree/shown-count.js";
import { childrenOf } from "../../../src/tree/walk.js";
import { argumentAt } from "../../check/signature.js";
import { count, plain } from "../../config/sorts.js";
import type { ExtraPart, MessageTree, OptionalSelectPart, RulePart } from "../../syntaxes/tree.js";
import { stringLiteral } from "../escape.js";
import { type Compiling, contextIn, htmlPrinter, mayMisfit, type Operand, print } from "./operand.js";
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

export function compileForms(part: FormsPart<ExtraPart> | RulePart, operand: Operand, at: Compiling): string {
  const { scope } = at;
  const isLenient = mayMisfit(part, operand, at);
  const takesArrays = operand.sorts.includes("array");
  const counted = takesArrays ? scope.call("countOf", operand.code, operand.name) : operand.code;
  const current: Operand = { ...operand, code: counted, sorts: takesArrays ? count : operand.sorts };
  const forms = part.forms.map((form) => at.compile(form, part.type === "forms" ? { ...at, current } : at));
  const last = forms.pop() ?? '""';

  const picker = part.type === "forms" ? formsPicker(part, at) : scope.rule(part.expression, at.isTyped);
  const picked = `${picker}(${scope.call("numberOf", counted, operand.name)})`;
  const position = isLenient ? `${scope.call("isCount", operand.code)} ? ${picked} : -1` : picked;
  const isTestedAgain = forms.length > 1;
  at.needs.key ||= isTestedAgain;
  const first = isTestedAgain ? `(key = ${position})` : `(${position})`;
  const tested = forms.length > 0 ? forms : [last];
  const branches = chain(
    tested.map((form, index) => [`${index ? "key" : first} === ${index}`, form]),
    last,
  );
  return `(${operand.code} === null ? "" : ${branches})`;
}

export function compileList(part: ListPart<ExtraPart>, operand: Operand, at: Compiling): string {
  const { scope } = at;
  const path = [...operand.path, "[]"];
  const items = argumentAt(at.signature, path);
  const code = `item${path.length > 2 ? path.length : ""}`;
  const current: Operand = {
    code,
    name: stringLiteral(pathName(path)),
    path,
    sorts: items?.sorts ?? plain,
    isBare: items?.isBare ?? true,
  };
  const forms = part.forms.map((form) => {
    const takesItem = usesCurrent(form);
    return `(${takesItem ? code : ""}) => ${at.compile(form, { ...at, current })}`;
  });
  return scope.call(
    at.isRich ? "richList" : "printList",
    scope.call("itemsOf", operand.code, operand.name),
    scope.call("listLocale", contextIn(at), stringLiteral(at.locale)),
    `[${forms.join(", ")}]`,
  );
}

/** An inner short plural or list gives `{}` another meaning. */
function usesCurrent(message: MessageTree): boolean {
  return message.some((part) => {
    if (typeof part === "string") return false;
    if ("path" in part && part.path.length === 0) return true;
    return part.type !== "forms" && part.type !== "list" && childrenOf(part).some(usesCurrent);
  });
}
