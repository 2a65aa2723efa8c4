/** Plural rules for a template whose language is known only when it is called. */
import { memoize } from "../memoize.js";
import type { Context } from "../values/context.js";
import type { RuleRecipe } from "./recipes.js";

/** Text that has fallen back takes its plurals from its own language. */
export const pluralLocale = ({ catalog, tags }: Context): string => catalog ?? tags[0];

/** SmartFormat's rules go by the name as it is written, and know `invariant`. */
export const formsLocale = ({ catalog, locale }: Context): string => catalog ?? locale.replaceAll("_", "-");

/** Templates share their rules, and so the answers that those remember. */
const rulesOf = /* @__PURE__ */ memoize((factory: RuleRecipe[0]) =>
  memoize((json: string) => factory(...(JSON.parse(json) as [string])) as object),
);

/** Gives the rule for each call's context. */
export const ruleIn = <Rule extends object>(
  localeOf: (context: Context) => string,
  ...[factory, ...args]: RuleRecipe
): ((context: Context) => Rule) =>
  memoize((context: Context) => rulesOf(factory)(JSON.stringify([localeOf(context), ...args])) as Rule);
