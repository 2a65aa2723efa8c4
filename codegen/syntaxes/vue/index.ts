/** Vue I18n, whose forms are picked by `count` or `n`. */
import { parseArithmetic } from "../../common/arithmetic.js";
import { languageOf } from "../../common/locale-names.js";
import { categories, categoriesOfCounts } from "../../common/plural-categories.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { fail, ifAbsent, placeholder, rewrite } from "../toolkit/parts.js";
import type { CountedPart, MessageTree, TreePart } from "../tree.js";
import { vueText } from "./text.js";

const countNames = ["count", "n"];

/** Vue I18n drops the sign of a count. */
const ofTwoForms = parseArithmetic("n == 0 || n > 1 || n + 1 < 0");
const ofThreeForms = parseArithmetic("n == 0 ? 0 : n == 1 || n + 1 == 0 ? 1 : 2");

const isPipe = (part: TreePart): boolean => typeof part === "object" && "isPipe" in part;

const asText = (part: TreePart): TreePart =>
  typeof part === "object" && part.type === "quoted" && isPipe(part) ? part.text : part;

function ruleFor(formCount: number, scope: ParseScope): CountedPart["rule"] {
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

/** If `isGuess`, a text with pipes prints whole for no count, since `Home | Acme` is no plural. */
function vueWith(isGuess: boolean): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    if (!/[{}@|]/.test(text)) return [text];
    const written = vueText(text, scope);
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
    const rule = ruleFor(forms.length, scope);
    const forOne = Array.isArray(rule) ? Math.max(rule.indexOf("one"), 0) : Number(forms.length > 2);
    const whole: MessageTree[] = isGuess ? [parts.map(asText)] : [];
    const uncounted = isGuess ? forms.length : forOne;
    return [
      {
        type: "counted",
        ...placeholder(["count"]),
        optional: [1],
        orArgument: "n",
        rule,
        uncounted,
        forms: [...forms, ...whole],
      },
    ];
  };
  return { name: "vue", includes: ["composite", "numbered"], separator: "|", parse };
}

export const vue = vueWith(false);
export const detectedVue = vueWith(true);

const inCulture = (part: TreePart): MessageTree => [
  typeof part === "object" && part.type === "value" && part.format.type === "bare"
    ? { ...part, format: { type: "bare", numbers: "culture" } }
    : part,
];

/** For what was read as composite before. A guess must not turn a French `1,5` into `1.5`. */
export const compositeVue: Syntax = {
  ...detectedVue,
  parse: (text, scope) => rewrite(detectedVue.parse(text, scope), inCulture),
};
