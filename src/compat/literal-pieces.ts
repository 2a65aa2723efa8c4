/**
 * The pieces that release 0.2's plugin built a literal template from. Nothing generates calls of them now. They stay
 * because `bracework/literal` exported them.
 */
import type { Render, RenderValue } from "../render/blocks.js";
import { categoryPicker, type Picker } from "../render/choice.js";
import { placed } from "../render/placeholder.js";
import type { RuleRecipe } from "../render/recipes.js";
import { formsLocale, ruleIn } from "../render/rules.js";
import { agreeingForms, agreeingPlural, type ShownCount } from "../values/choose/agreement.js";
import { formPicker } from "../values/choose/forms.js";
import { numberOf, pluralRule } from "../values/choose/plural.js";
import { booleanForm, type Test } from "../values/choose/tests.js";
import type { Options } from "../values/context.js";
import { printCount } from "../values/count.js";
import { isDate } from "../values/date/kind.js";
import { withNow } from "../values/date/relative.js";
import { countOf } from "../values/list.js";
import { pad } from "../values/pad.js";
import type { Printer } from "../values/printer.js";
import { readOptional, readPath } from "../values/read.js";
import { contextResolver } from "../values/resolve.js";

export { renderChoice, renderList } from "../render/blocks.js";
export { selectPicker } from "../render/choice.js";
export { readOptional };

type Shown = ShownCount[];
type Text = Render<string>;
type Block = RenderValue<string>;
type Fill = (args?: unknown, options?: Options) => string;

const contextOf = /* @__PURE__ */ contextResolver({});

export const literal =
  (render: Text): Fill =>
  (args, options) =>
    render(args ?? {}, contextOf(options));

/** For a template with `relative`. */
export const timedLiteral =
  (render: Text): Fill =>
  (args, options) =>
    render(args ?? {}, withNow(contextOf(options), options));

export const joined =
  (...pieces: (string | Text)[]): Text =>
  (...place) =>
    pieces.reduce<string>((text, piece) => text + (typeof piece === "string" ? piece : piece(...place)), "");

/** `from` is the position, among the parameters of a `Render`, of what the path starts from. */
export const placeholder =
  (
    template: string,
    index: number,
    from: number,
    path: readonly string[],
    render: Block,
    read: typeof readOptional = readPath,
    optional?: readonly number[],
  ): Text =>
  (...place) => {
    try {
      return render(read(place[from], path, optional), ...place);
    } catch (error) {
      throw placed(error, template, index);
    }
  };

export const shownCount: Text = (_args, context, count) => printCount(count, context);

export const printed =
  (print: Printer, name: string): Block =>
  (value, _args, context) =>
    print(value, context, name);

export const aligned =
  (render: Block, width: number): Block =>
  (...given) =>
    pad(render(...given), width);

/** A short plural with no `p:`. `dateAt` is the branch of a date, if it takes one. */
export const shortPicker =
  (pick: Picker, name: string, dateAt = 0): Picker =>
  (value, context) =>
    dateAt && isDate(value) ? dateAt : (booleanForm(value, name) ?? pick(value, context));

export const nounPicker =
  (pick: Picker, name: string): Picker =>
  (value, context) =>
    pick(numberOf(value, name), context);

export const testPicker =
  (test: Test, name: string): Picker =>
  (value) =>
    test(value, name);

function positionPicker(recipe: RuleRecipe, name: string): Picker {
  const ruleOf = ruleIn<(count: number) => number>(formsLocale, ...recipe);
  return (value, context) => ruleOf(context)(Number(countOf(value, name)));
}

export const formsPicker = (formCount: number, name: string): Picker =>
  positionPicker([formPicker, formCount], name);

export const agreeingFormsPicker = (shown: Shown, name: string): Picker =>
  positionPicker([agreeingForms, shown], name);

export function pluralPicker(keys: string[], name: string, offset: number, ordinal: boolean): Picker {
  return categoryPicker([pluralRule, ordinal ? "ordinal" : "cardinal"], keys, name, offset);
}

export function agreeingPluralPicker(
  keys: string[],
  name: string,
  offset: number,
  ordinal: boolean,
  shown: Shown,
): Picker {
  return categoryPicker(
    [agreeingPlural, keys, shown, offset, ordinal ? "ordinal" : "cardinal"],
    keys,
    name,
    0,
  );
}
