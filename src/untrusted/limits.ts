/** Bounds on what one call of an untrusted text may print and do. */
import { FormatError } from "../error.js";
import type { JoinList } from "../render/blocks.js";
import { chooseRule } from "../render/recipes.js";
import type { ListPart, Message, Part } from "../tree/message.js";
import { allParts, childrenOf } from "../tree/walk.js";
import type { Context } from "../values/context.js";
import { intlNumberFormat } from "../values/intl.js";
import type { Printer } from "../values/printer.js";

const maxCharacters = 100_000;
const maxSteps = 100_000;

/** An item's work grows with its list's source, even if it prints nothing. So it takes a step for each stretch this long. */
const sourcePerStep = 100;

/** A format such as `substr(0,0)` reads its whole value and prints nothing, so what formats are given has a limit too. */
const maxFormatted = 100_000;

/** Each of ICU's styles and each plural rule makes an `Intl` object, which is slow and large. */
const maxStyles = 100;

/** With this few placeholders, and no list or named format, a call does little more than read each value once. */
const mostUncounted = 20;

/** What the call in progress has printed and done so far. */
const spent = { characters: 0, steps: 0, formatted: 0 };

export function checkLength(length: number): void {
  if (length > maxCharacters)
    throw new FormatError("limit", `Shorten the text: it prints over ${maxCharacters} characters`);
}

/** The length of text, or of the strings in rich text. */
export const lengthOf = (printed: string | readonly unknown[]): number =>
  typeof printed === "string"
    ? printed.length
    : printed.reduce<number>((sum, piece) => sum + (typeof piece === "string" ? piece.length : 0), 0);

export const limitedPrinter =
  (print: Printer, isBare: boolean): Printer =>
  (value, context, name) => {
    if (!isBare) spent.formatted += (typeof value === "string" && value.length) || 1;
    if (spent.formatted > maxFormatted)
      throw new FormatError("limit", `Use fewer formats: they read over ${maxFormatted} characters`);
    const text = print(value, context, name);
    spent.characters += text.length;
    checkLength(spent.characters);
    return text;
  };

export function limitedList<Out>(join: JoinList<Out>, { start, end }: ListPart): JoinList<Out> {
  const stepsPerItem = Math.ceil((end - start) / sourcePerStep);
  return (items, locale, forms) => {
    spent.steps += items.length * stepsPerItem;
    if (spent.steps > maxSteps)
      throw new FormatError("limit", `Use fewer lists: they take over ${maxSteps} steps`);
    const counted = forms.map((form) => (item: unknown, index: number): Out => {
      const before = spent.characters;
      const printed = form(item, index);
      // The form's own printers and lists have added to the count, and are part of its result.
      spent.characters = Math.max(spent.characters, before + lengthOf(printed as string | unknown[]));
      checkLength(spent.characters);
      return printed;
    });
    return join(items, locale, counted);
  };
}

/** Each call starts with nothing spent. A value may print another such text meanwhile, so the counts are put back. */
export const withinLimits =
  <Second, Out>(render: (args: unknown, context: Context, second?: Second) => Out) =>
  (args: unknown, context: Context, second?: Second): Out => {
    const { characters, steps, formatted } = spent;
    spent.characters = spent.steps = spent.formatted = 0;
    try {
      const printed = render(args, context, second);
      checkLength(lengthOf(printed as string | unknown[]));
      return printed;
    } finally {
      spent.characters = characters;
      spent.steps = steps;
      spent.formatted = formatted;
    }
  };

/** Whether a call must count as it goes. For most texts it is enough to measure the result. */
export function needsCounting(message: Message): boolean {
  let placeholders = 0;
  for (const part of allParts(message)) {
    if (typeof part === "string") continue;
    if (++placeholders > mostUncounted || part.type === "list") return true;
    if (part.type === "value" && part.format.type === "named") return true;
  }
  return false;
}

/** For a text that needs no counting. */
export const measured =
  (render: (args: unknown, context: Context) => string) =>
  (args: unknown, context: Context): string => {
    const text = render(args, context);
    checkLength(text.length);
    return text;
  };

/** What the text itself and its widths print in the longest branches, whatever the values are. */
function ownLength(message: Message): number {
  let length = 0;
  for (const part of message) {
    if (typeof part === "string") length += part.length;
    else if (part.type === "quoted") length += part.text.length;
    else if ("path" in part)
      length += childrenOf(part).reduce(
        (most, child) => Math.max(most, ownLength(child)),
        Math.abs(part.width),
      );
  }
  return length;
}

/** What tells the `Intl` object of a part from others, if the part needs one. */
function styleOf(part: Exclude<Part, string>): unknown {
  if (part.type === "plural" || part.type === "forms") return chooseRule(part).slice(1);
  return part.type === "value" && "options" in part.format ? part.format : undefined;
}

/** Throws for what would pass a limit, or fail, whatever the values are. */
export function checkSize(message: Message, context: Context): void {
  checkLength(ownLength(message));
  const styles = new Set<string>();
  for (const part of allParts(message)) {
    if (typeof part === "string" || !("path" in part)) continue;
    const style: string | undefined = JSON.stringify(styleOf(part));
    if (style === undefined || styles.has(style)) continue;
    if (styles.add(style).size > maxStyles)
      throw new FormatError(
        "limit",
        `Use at most ${maxStyles} different styles of number, date and plural`,
        "",
        part.start,
      );
    if (part.type !== "value" || part.format.type !== "intl-number") continue;
    try {
      intlNumberFormat({ currency: "USD", ...part.format.options }, context);
    } catch {
      throw new FormatError(
        "syntax",
        "Fix the number's skeleton: its parts do not go together",
        "",
        part.start,
      );
    }
  }
}
