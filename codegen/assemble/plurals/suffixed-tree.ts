/** From the forms that i18next finds by suffix to the tree that picks among them as it does. */
import { evaluate } from "../../common/arithmetic.js";
import { languageName } from "../../common/locale-names.js";
import {
  categories,
  categoriesOf,
  categoriesOfCounts,
  everydayCounts,
} from "../../common/plural-categories.js";
import { keepingArguments } from "../../compat/former-arguments.js";
import type { RawMessage } from "../../readers/raw.js";
import type { V3Rule } from "../../syntaxes/i18next/v3-plurals.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import { withLateArguments, withLateCount } from "../../syntaxes/toolkit/late-arguments.js";
import { fail, ifCount, placeholder } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree, SuffixedPluralPart, TreePart } from "../../syntaxes/tree.js";
import { treeOf } from "../content/index.js";
import type { SuffixedForms } from "./grouped.js";

interface Parsed {
  readonly forms: ReadonlyMap<string, MessageTree>;
  /** The text for each form that is missing, if i18next has one that the message can take. */
  readonly rest: () => MessageTree | undefined;
}

/** The part that picks a form, and the form for most counts. */
type Picked = [part: TreePart, other: MessageTree];

function byCategory({ forms, rest }: Parsed, { bare, ordinal }: SuffixedForms, scope: ParseScope): Picked {
  const picked = categoriesOf(scope.locale, ordinal);
  const reached = categoriesOfCounts(scope.locale);
  // Where only fractions are `other`, as in Russian, tools leave that form out.
  const last = forms.get("other") ?? (bare || reached.includes("other") ? undefined : forms.get("many"));
  const other = last ?? rest() ?? fail(`Add ${scope.spellForm("other")}, the form for every other count`);
  const branches = new Map<string, MessageTree>();
  for (const category of categories) {
    const form = forms.get(category) ?? (bare && last && picked.includes(category) ? rest() : undefined);
    if (form)
      branches.set(category === "zero" && !ordinal && !picked.includes("zero") ? "=0" : category, form);
  }
  branches.set("other", other);
  const part: SuffixedPluralPart = {
    type: "plural",
    ...placeholder(["count"]),
    ordinal,
    offset: 0,
    branches,
  };
  return [last ? part : { ...part, isComplete: true }, other];
}

function byV3Rule(
  { forms, rest }: Parsed,
  { bare, strays }: SuffixedForms,
  v3: V3Rule,
  scope: ParseScope,
): Picked {
  const { suffixes, rule } = v3;
  const spell = (suffix: string): string => (suffix ? scope.spellForm(suffix) : `'${scope.key}'`);
  const lastSuffix = suffixes.at(-1) as string;
  const plural = strays.find(({ key }) => key.endsWith("_plural"));
  const last = bare ? undefined : (forms.get(lastSuffix) ?? (plural && treeOf(plural, scope)));
  const missing = (): MessageTree =>
    last ?? rest() ?? fail(`Add ${spell(lastSuffix)}, the form for every other count`);
  const trees = suffixes.map((suffix, position) => {
    const form = forms.get(suffix);
    if (form || !last) return form ?? missing();
    const counts = everydayCounts.filter((count) => evaluate(rule, count) === position).slice(0, 3);
    const advice = `${languageName(scope.locale)} has a form for ${counts.join(", ")}. Add ${spell(suffix)}.`;
    scope.warn("missing-plural-category", advice);
    return last;
  });
  const part: TreePart = { type: "rule", ...placeholder(["count"]), rule, forms: trees, ignoresSign: true };
  return [part, trees.at(-1) as MessageTree];
}

function reportStrays({ strays, v3 }: SuffixedForms, scope: ParseScope): void {
  for (const { key } of strays) {
    const names = v3?.suffixes.map((suffix) => `'${scope.key}${suffix && `_${suffix}`}'`).join(", ");
    const reason = v3
      ? `In i18next's JSON v3, ${languageName(scope.locale)} has only ${names}`
      : "This plural has the suffixes of i18next's JSON v4";
    scope.warn("unreachable-plural-category", `${reason}, so '${key}' is never picked. Rename or remove it.`);
  }
}

/** `inherited` gives the text that i18next goes on to when this key has none for a call. */
export function suffixedTree(
  suffixed: SuffixedForms,
  scope: ParseScope,
  inherited: () => MessageTree | undefined,
): MessageTree {
  const { bare, v3, strays, isCountOptional, isPartial } = suffixed;
  const parse = (form: RawMessage): MessageTree => treeOf(form, scope);
  if (bare && isCountOptional && !scope.takes("count")) {
    const advice =
      "The base has no count to pick a form by, so this text is used. Give the base plural forms too.";
    scope.warn("unsupported-construct", advice);
    return parse(bare);
  }
  const isBorrowed = ({ key }: RawMessage): boolean => scope.isBase && !`${key}_`.startsWith(`${scope.key}_`);
  const parseForm = (form: RawMessage): MessageTree =>
    isBorrowed(form) ? withLateArguments(parse(form), new Set(["count"])) : parse(form);
  const forms = new Map([...suffixed.forms].map(([suffix, form]) => [suffix, parseForm(form)]));
  let served: MessageTree | undefined;
  const rest = (): MessageTree | undefined => {
    served ??= bare ? parseForm(bare) : isPartial ? inherited() : undefined;
    return served;
  };
  const parsed = { forms, rest };
  const [part, other] = v3 ? byV3Rule(parsed, suffixed, v3, scope) : byCategory(parsed, suffixed, scope);
  reportStrays(suffixed, scope);

  if (!scope.takes("count")) {
    const advice =
      "The base has no count to pick a form by, so 'other' is used. Give the base plural forms too.";
    if (forms.size > 1) scope.warn("unsupported-construct", advice);
    return other;
  }
  if (!isCountOptional) return scope.isBase ? keepingArguments([part], strays.flatMap(parse)) : [part];
  const uncounted = rest();
  if (!uncounted) return ifCount(other, [part]);
  return scope.isBase ? withLateCount(uncounted, [part]) : ifCount(uncounted, [part]);
}
