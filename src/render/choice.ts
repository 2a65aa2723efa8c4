/** The position of the branch that a value takes, for `format`, `formatRich` and `unformat`. */
import type { FormsPart, Message, PluralPart, SelectPart, TestPart } from "../tree/message.js";
import { childrenOf } from "../tree/walk.js";
import { lessOffset, numberOf, type PluralRule, pluralRule } from "../values/choose/plural.js";
import { rejectKey, selectKey } from "../values/choose/select.js";
import { booleanForm } from "../values/choose/tests.js";
import type { Context } from "../values/context.js";
import { isDate } from "../values/date/kind.js";
import { countOf } from "../values/list.js";
import { chooseRule, type RuleRecipe, tests } from "./recipes.js";
import { formsLocale, pluralLocale, ruleIn } from "./rules.js";

export type ChoicePart = PluralPart | SelectPart | FormsPart | TestPart;

/** Gives the position of the branch for a value. Only a test's is given `null`. */
export type Picker = (value: unknown, context: Context) => number;

export function selectPicker(keys: string[], name: string): Picker {
  const other = keys.indexOf("other");
  return (value) => {
    const position = keys.indexOf(selectKey(value, name) as string);
    return position >= 0 ? position : other >= 0 ? other : rejectKey(value, name, keys);
  };
}

export function categoryPicker(recipe: RuleRecipe, keys: string[], name: string, offset: number): Picker {
  const other = keys.indexOf("other");
  const ruleOf = ruleIn<PluralRule>(pluralLocale, ...recipe);
  // A rule that agrees with the digits shown sees to the offset and the exact keys itself.
  const isPlain = recipe[0] === pluralRule;
  const exact = isPlain && keys.some((key) => key[0] === "=") && keys.map((key) => Number(key.slice(1)));
  return (value, context) => {
    const category = ruleOf(context)(offset && isPlain ? lessOffset(value, offset) : value, name);
    let position = exact ? exact.indexOf(Number(value)) : -1;
    if (position < 0) position = keys.indexOf(category);
    return position < 0 ? other : position;
  };
}

function formsPicker(part: FormsPart, name: string): Picker {
  const { forms, also, orPattern } = part;
  const ruleOf = ruleIn<(count: number) => number>(formsLocale, ...chooseRule(part));
  const countIn = also === "array" ? countOf : numberOf;
  return (value, context) =>
    orPattern && isDate(value)
      ? forms.length
      : ((also === "boolean" ? booleanForm(value, name) : undefined) ??
        ruleOf(context)(Number(countIn(value, name))));
}

export function pickerFor(part: ChoicePart, name: string): Picker {
  if (part.type === "forms") return formsPicker(part, name);
  if (part.type === "test") {
    const test = tests[part.by](part.keys, part.forms.length);
    return (value) => test(value, name);
  }
  const keys = [...part.branches.keys()];
  return part.type === "select"
    ? selectPicker(keys, name)
    : categoryPicker(chooseRule(part), keys, name, part.offset);
}

/** What a picker's positions stand for. Forms that are a date format too have that as their last branch. */
export function branchesOf(part: ChoicePart): readonly Message[] {
  const { orPattern: pattern, start, end } = part as FormsPart;
  const format = { type: "pattern", kind: "date", pattern: pattern as string } as const;
  return pattern
    ? [...childrenOf(part), [{ type: "value", path: [], width: 0, start, end, format }]]
    : childrenOf(part);
}
