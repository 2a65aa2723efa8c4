/** Vue I18n, whose forms are picked by `count` or `n`. */
import { parseArithmetic } from "../../common/arithmetic.js";
import { languageOf } from "../../common/locale-names.js";
import { categories, categoriesOfCounts } from "../../common/plural-categories.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { fail, ifAbsent, placeholder } from "../toolkit/parts.js";
import type { CountedPart, MessageTree, TreePart } from "../tree.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { vueText } from "./text.js";

const countNames = ["count", "n"];

/** Vue I18n drops the sign of a count. */
const ofThreeForms = parseArithmetic("n == 0 ? 0 : n == 1 || n + 1 == 0 ? 1 : 2");

const isPipe = (part: TreePart): boolean => typeof part === "object" && "isPipe" in part;

const asText = (part: TreePart): TreePart =>
  typeof part === "object" && part.type === "quoted" && isPipe(part) ? part.text : part;

function ruleFor(formCount: number, { ofTwoForms }: Dialect, scope: ParseScope): CountedPart["rule"] {
  const { pluralForms: order, locale } = scope;
  if (order?.length === formCount) return [...order];
  if (order?.length === formCount - 1 && !order.includes("zero")) return ["zero", ...order];
  const needed = categories.filter((category) => categoriesOfCounts(locale).includes(category));
  if (formCount > (order ? Math.max(order.length, 3) : needed.length > 2 ? 2 : 3)) {
    const fix = order
      ? `Write as many as the config's pluralForms has: ${order.join(", ")}`
      : `Give their order in the config, as in "pluralForms": { "${languageOf(locale)}": ${JSON.stringify(needed).replaceAll(",", ", ")} }`;
    const advice = `These ${formCount} forms are picked as for 0, 1 and any other count. ${fix}.`;
    scope.warn("plural-order-not-set", advice);
  }
  return formCount === 2 ? ofTwoForms : ofThreeForms;
}

/** `{count}` and `{n}` each print whichever was passed. */
function withEitherCount(part: TreePart, scope: ParseScope, hasForms: boolean): TreePart {
  if (typeof part === "string" || part.type !== "value" || !countNames.includes(`${part.path}`)) return part;
  const other = countNames.filter((name) => name !== part.path[0]);
  if ((scope.isBase && !hasForms) || !scope.takes(`${other}`)) return part;
  if (!scope.takes(`${part.path}`)) return { ...part, path: other };
  const { path, width, start, end } = part;
  return ifAbsent(
    { path, width, start, end },
    [{ ...part, path: other, optional: [1] }],
    [{ ...part, path: [] }],
  );
}

function trimmed(form: MessageTree): MessageTree {
  return form.map((part, index) => {
    if (typeof part !== "string") return part;
    const text = index === 0 ? part.trimStart() : part;
    return index === form.length - 1 ? text.trimEnd() : text;
  });
}

/** With `printsWhole`, a call with no count prints all the forms and their pipes. */
export function vueTree(text: string, scope: ParseScope, printsWhole: boolean): MessageTree {
  if (!/[{}@|\\\r\u2028\u2029]/.test(text)) return [text];
  const dialect = dialectOf(scope.vueI18nVersion);
  const written = vueText(text, dialect, scope);
  const hasForms = written.some(isPipe);
  const parts = written.map((part) => withEitherCount(part, scope, hasForms));
  if (!hasForms) return parts;

  const forms: TreePart[][] = [[]];
  for (const part of parts) {
    if (isPipe(part)) forms.push([]);
    else forms.at(-1)?.push(part);
  }
  if (forms.some((form) => form.length === 0))
    fail("Write a text on each side of '|', or {'|'} for this character", text.indexOf("|"));
  const rule = ruleFor(forms.length, dialect, scope);
  const forOne = Array.isArray(rule) ? Math.max(rule.indexOf("one"), 0) : Number(forms.length > 2);
  return [
    {
      type: "counted",
      ...placeholder(["count"]),
      optional: [1],
      orArgument: "n",
      readsDigits: false,
      rule,
      notNumber: forOne,
      uncounted: printsWhole ? forms.length : forOne,
      forms: [
        ...(dialect.trimsForms ? forms.map(trimmed) : forms),
        ...(printsWhole ? [parts.map(asText)] : []),
      ],
    },
  ];
}

export const vue: Syntax = {
  name: "vue",
  includes: ["composite", "numbered"],
  separator: "|",
  parse: (text, scope) => vueTree(text, scope, false),
};
