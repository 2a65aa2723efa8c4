/** Rich text: a run of strings and of whatever the tag handlers return. */
import { FormatError } from "../error.js";
import type { Context } from "./context.js";
import { isDate } from "./date/kind.js";
import { isFormattable } from "./formattable.js";
import { listFormat, separatorForm } from "./list.js";
import { pad } from "./pad.js";
import type { Printer } from "./printer.js";
import { isRaw } from "./raw.js";
import { readProperty } from "./read.js";

/** Joins runs, and in them neighbouring strings. `Part` is inferred from the result of the accessor that returns them. */
export function joinRich<Part = unknown>(runs: readonly (string | readonly unknown[])[]): Part[] {
  const joined: unknown[] = [];
  for (const piece of runs.flat()) {
    const last = joined.length - 1;
    if (typeof piece === "string" && typeof joined[last] === "string") joined[last] += piece;
    else if (piece !== "") joined.push(piece);
  }
  return joined as Part[];
}

export function applyTag(tags: unknown, name: string, children: unknown[]): unknown[] {
  const handler = readProperty(tags, name);
  if (typeof handler !== "function")
    throw new FormatError("missing-argument", `Pass a function for the tag '<${name}>'`);
  return [handler(children)];
}

/** For a void tag with no slash, which stays `text` if it has no handler. */
export const applyVoidTag = (tags: unknown, name: string, text: string): unknown[] =>
  readProperty(tags, name) === undefined ? [text] : applyTag(tags, name, []);

/** Gives the text of a run to a printer, piece by piece, or with `onlyFirst` its first piece. */
export const printRun = (
  print: Printer,
  run: readonly unknown[],
  context: Context,
  onlyFirst: boolean,
): unknown[] =>
  run.map((piece, index) =>
    typeof piece === "string" && !(onlyFirst && index) ? print(piece, context, "") : piece,
  );

/** A bare placeholder passes an element through, and prints any other value. */
export function printRich(print: Printer, value: unknown, context: Context, name: string): unknown[] {
  const isElement = Object(value) === value && !isDate(value) && !isRaw(value) && !isFormattable(value);
  return [isElement ? value : print(value, context, name)];
}

/** Only text has a width that can be known. */
export function padRich(run: readonly unknown[], width: number): unknown[] {
  const isText = run.every((piece) => typeof piece === "string");
  return isText ? [pad(run.join(""), width)] : [...run];
}

/** The rich twin of `printList`. */
export function richList(
  items: readonly unknown[],
  locale: string,
  forms: readonly ((item: unknown, index: number, length: number) => unknown[])[],
): unknown[] {
  const run = (form: number, index: number): unknown[] =>
    forms[form]?.(items[index], index, items.length) ?? [];
  if (forms.length > 1) {
    return joinRich(
      items.flatMap((_, index) => [
        index ? run(separatorForm(index, items.length, forms.length), index) : "",
        run(0, index),
      ]),
    );
  }
  const runs = items.map((_, index) => run(0, index));
  // Spanish and Hebrew choose the conjunction by the next item's first letter, so Intl gets to see it.
  const parts = listFormat(locale).formatToParts(
    runs.map(([start]) => (typeof start === "string" && start) || "x"),
  );
  let next = 0;
  return joinRich(parts.map(({ type, value }) => (type === "element" ? (runs[next++] ?? "") : value)));
}
