/**
 * The forms that release 0.2 took for a plural have no accessors of their own, and their plural requires a count.
 * Any other key with a plural's suffix had an accessor, and keeps it.
 */
import { categoriesOfCounts, isCategory } from "../common/plural-categories.js";

interface Written {
  readonly text: string;
}

/** By the name of the form: `one`, `plural`, `0`. */
type Members<Member> = ReadonlyMap<string, Member>;

export const mentionsCount = ({ text }: Written): boolean => /[{%(]\s*count\b/.test(text);

/** Beside named forms, `step_1` is a key of its own. */
export function withoutNumberedKeys<Member>(members: Members<Member>): Members<Member> {
  return [...members.keys()].some(isCategory)
    ? new Map([...members].filter(([name]) => !/\d/.test(name)))
    : members;
}

/** Whether the keys can be nothing but forms. `repeat_one`, `category_other` and `step_1` may be messages too. */
export function areOnlyForms(members: Members<Written>, hasBareKey: boolean, locale: string): boolean {
  const has = (name: string): boolean => Boolean(members.get(name)?.text);
  if (has("plural")) return hasBareKey;
  if (has("one") && (has("other") || (has("few") && has("many")))) return true;
  // A language with two forms never numbered them.
  const isNumbered =
    has("0") && members.size !== 2 && members.size === new Set(categoriesOfCounts(locale)).size;
  return (has("other") || isNumbered) && [...members.values()].some(mentionsCount);
}
