/** What the functions of Handlebars templates call. */
import { escapeHtml } from "../../text/escape-html.js";
import { printText } from "../bare.js";
import type { Context } from "../context.js";
import { lastingItemsOf } from "../list.js";
import { type Printer, reject } from "../printer.js";
import { escaping, raw } from "../raw.js";

export type TemplateContext = Context;

/** What a caller writes inside a layout. It is given the item, the index and the length of each loop around it there. */
// biome-ignore lint/suspicious/noExplicitAny: items and numbers alternate
export type TemplateBlock<Text = string> = (...loops: any[]) => Text;

/** One locale's text of a message that a template prints. */
// biome-ignore lint/suspicious/noExplicitAny: the template's own signature has checked the arguments
export type TemplateMessage = (args: any, context: Context) => string;

const printEscaped = /* @__PURE__ */ escaping(printText, escapeHtml);

/** Prints a bare value into HTML. A string, as most are, is spared the calls in between. */
export const printHtml: Printer = (value, context, name) =>
  typeof value === "string"
    ? escapeHtml(value)
    : typeof value === "number"
      ? `${value}`
      : printEscaped(value, context, name);

/** Prints `{{#each}}`, which has nothing between its items. */
export function printEach(
  items: readonly unknown[],
  form: (item: unknown, index: number, length: number) => string,
): string {
  let text = "";
  for (let index = 0; index < items.length; index++) text += form(items[index], index, items.length);
  return text;
}

/** Whether `{{#if}}` takes its first branch. */
export const isFilled = (value: unknown, includesZero = false): boolean =>
  Array.isArray(value) ? value.length > 0 : !!value || (includesZero && value === 0);

/** `eq`, for which `null` and `undefined` are one value. */
export const isEqual = (one: unknown, other: unknown): boolean => (one ?? null) === (other ?? null);

/** The keys and items of an object, or the indexes and items of a list. */
export const entriesOf = (value: unknown, name: string): readonly (readonly [string | number, unknown])[] =>
  typeof value === "object" && value !== null && !(Symbol.iterator in value)
    ? Object.entries(value)
    : lastingItemsOf(value, name).map((item, index) => [index, item]);

/** How one tag calls its helper. */
interface HelperUse {
  /**
   * For each operand and then each named value: the name of its argument if the helper cannot do without it, or what
   * the helper takes for an absent one, or `false` to leave it as it is.
   */
  readonly needs: readonly (string | null | undefined | false)[];
  /** The names of the named values. */
  readonly hash?: readonly string[];
  readonly argument?: string;
  /** The position of the call's object among the helper's parameters, if it takes one. */
  readonly callAt?: number;
  readonly isBlock?: boolean;
}

/**
 * Gives the function that calls a helper with the values of a tag, which for a block end in its two branches. A `null`
 * that the helper does not take gives `null`. The helper is asked for at each call, as its module may import the
 * accessors and not have run yet.
 */
export function helperCaller(
  source: () => (...parameters: never[]) => unknown,
  { needs, hash: names = [], argument, callAt, isBlock }: HelperUse,
): (context: Context, ...values: unknown[]) => unknown {
  const count = needs.length - names.length;
  return ({ locale }, ...values) => {
    for (let index = 0; index < needs.length; index++) {
      const need = needs[index];
      if (need === false || (values[index] ?? null) !== null) continue;
      if (need) return values[index] === null ? null : reject(undefined, need, "a value");
      values[index] = need;
    }
    const operands = values.slice(0, count);
    const hash: Record<string, unknown> = {};
    for (let index = 0; index < names.length; index++) hash[names[index] as string] = values[count + index];
    const helper = source() as (...parameters: unknown[]) => unknown;
    if (callAt !== undefined) operands[callAt] = { argument, locale, hash };
    if (!isBlock) return helper(...operands) ?? null;

    const printed: unknown[] = [];
    const [fn, inverse] = (values.slice(needs.length) as TemplateBlock[]).map((branch) => (): string => {
      const text = branch();
      printed.push(text);
      return text;
    });
    Object.assign(operands.at(-1) as object, { fn, inverse });
    const result = helper(...operands) ?? null;
    // A branch that comes back unchanged has been escaped already.
    return printed.includes(result) ? raw(result as string) : result;
  };
}
