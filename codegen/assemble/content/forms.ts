/** Forms that a file keeps apart, joined into one tree. */

import { categories, categoriesOfCounts } from "../../common/plural-categories.js";
import type { Located } from "../../findings/place.js";
import type { PluralRule, RawContent, RawForms } from "../../readers/raw-content.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import { fail, placeholder } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";

export interface PluralStyle {
  readonly argument: string;
  readonly ordinal?: boolean;
  readonly hasExactZero: boolean;
}

/** `forms` are by plural category. */
export function pluralTree<Form extends Located>(
  forms: ReadonlyMap<string, Form>,
  { argument, ordinal = false, hasExactZero }: PluralStyle,
  scope: ParseScope,
  parseForm: (form: Form) => MessageTree,
): MessageTree {
  const written = categories.filter((category) => forms.get(category)?.text);
  const reached = categoriesOfCounts(scope.locale);
  // Where only fractions are `other`, as in Russian, tools leave that form out.
  const rest = written.includes("other") || (!reached.includes("other") && written.includes("many"));
  if (!rest) fail(`Add ${scope.spellForm("other")}, the form for every other count`);

  const branches = new Map<string, MessageTree>();
  let other: MessageTree = [];
  for (const category of written) {
    other = parseForm(forms.get(category) as Form);
    const isExact = category === "zero" && hasExactZero && !reached.includes("zero");
    branches.set(isExact ? "=0" : category, other);
  }
  branches.set("other", other);
  if (scope.takes(argument))
    return [{ type: "plural", ...placeholder([argument]), ordinal, offset: 0, branches }];
  if (written.length > 1) {
    const advice =
      "The base has no count to pick a form by, so 'other' is used. Give the base plural forms too.";
    scope.warn("unsupported-construct", advice);
  }
  return other;
}

type ParseForm = (form: RawContent) => MessageTree;

export function deviceTree(devices: RawForms["forms"], scope: ParseScope, parseForm: ParseForm): MessageTree {
  const branches = new Map(
    [...devices].flatMap(([name, form]) => (form.text ? [[name, parseForm(form)] as const] : [])),
  );
  const other = branches.get("other") ?? branches.get("iphone") ?? [...branches.values()][0] ?? [];
  if (scope.takes("device")) {
    return [{ type: "optional-select", ...placeholder(["device"]), branches: branches.set("other", other) }];
  }
  scope.warn(
    "unsupported-construct",
    "The base does not vary by device, so one text is used. Vary the base too.",
  );
  return other;
}

export function ruleTree(
  forms: readonly RawContent[],
  { rule, formOfCount }: PluralRule,
  scope: ParseScope,
  parseForm: ParseForm,
): MessageTree {
  const blank = forms.findIndex(({ text }, index) => text === "" && formOfCount.includes(index));
  if (blank >= 0) fail(`Fill in msgstr[${blank}]`);
  if (Math.max(...formOfCount) >= forms.length) {
    scope.warn("missing-plural-category", `Add msgstr[${forms.length}], which Plural-Forms asks for.`);
  }
  const parsed = forms.map(parseForm);
  if (!scope.takes("count")) return parsed[formOfCount[1] ?? 0] ?? parsed.at(-1) ?? [];
  return [{ type: "rule", ...placeholder(["count"]), rule, forms: parsed }];
}
