/** Following a value into a branch. `format` and `formatRich` are both built from these. */
import { lessOffset } from "../values/choose/plural.js";
import type { Context } from "../values/context.js";
import { lastingItemsOf, listLocale } from "../values/list.js";
import type { Picker } from "./choice.js";

/** `count` is what `#` stands for, and `current` what `{}` does. A path that starts with `[` is read from `row`. */
export type Render<Out> = (
  args: unknown,
  context: Context,
  count?: unknown,
  current?: unknown,
  row?: unknown,
) => Out;

export type RenderValue<Out> = (value: unknown, ...place: Parameters<Render<Out>>) => Out;

/**
 * `offset` is a plural's, which gives `#` its number. `kind` is the part's type: in forms and tests, `{}` is the value or an
 * array's length, and only a test has a branch for `null`.
 */
export const renderChoice = <Out>(
  pick: Picker,
  branches: readonly Render<Out>[],
  nothing: Render<Out>,
  offset: number | undefined,
  kind: string,
): RenderValue<Out> => {
  const [isTest, isForms] = [kind === "test", kind === "forms"];
  return (value, args, context, count, current, row) =>
    (((value !== null || isTest) && branches[pick(value, context)]) || nothing)(
      args,
      context,
      offset === undefined ? count : offset ? lessOffset(value, offset) : value,
      isForms && Array.isArray(value) ? value.length : isForms || isTest ? value : current,
      row,
    );
};

/** `printList`, or its twin for rich text. */
export type JoinList<Out> = (
  items: readonly unknown[],
  locale: string,
  forms: ((item: unknown, index: number) => Out)[],
) => Out;

export const renderList =
  <Out>(join: JoinList<Out>, forms: readonly Render<Out>[], name: string): RenderValue<Out> =>
  (value, args, context, count) =>
    join(
      lastingItemsOf(value, name),
      listLocale(context, context.catalog ?? context.tags[0]),
      forms.map((form) => (item, index) => form(args, context, count, item, { "[]": item, "[#]": index })),
    );
