/** `java.text.MessageFormat`. A brace that does not open with a number is text. */
import type { Placeholder } from "../../../src/tree/message.js";
import type { Arithmetic } from "../../common/arithmetic.js";
import { limits } from "../../common/limits.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { warnIfHidden } from "../toolkit/grammar.js";
import { fail, joined, placeholder } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import { javaDatePart, javaNumberPart } from "./formats.js";

const opening = /\{\p{Cf}*(\d+)[\s\p{Cf}]*(?:,\s*(\w*)\s*(?=[,}])|(?=\}))/uy;

/** The index of the brace that closes the placeholder whose style starts at `from`. */
function closingBrace(text: string, from: number): number | undefined {
  let depth = 0;
  let isQuoted = false;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === "'") isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === "{") depth++;
    else if (character === "}" && depth-- === 0) return index;
  }
  return undefined;
}

/** Splits at each `|` outside quotes, and removes one level of quotes, as `ChoiceFormat` does. */
function splitChoices(style: string): string[] {
  const choices = [""];
  let isQuoted = false;
  for (const [piece] of style.matchAll(/''|['|]|[^'|]+/g)) {
    if (piece === "'") isQuoted = !isQuoted;
    else if (piece === "|" && !isQuoted) choices.push("");
    else choices[choices.length - 1] += piece === "''" ? "'" : piece;
  }
  return choices;
}

function choicePart(style: string, place: Placeholder, scope: ParseScope, depth: number): TreePart {
  if (depth > limits.depth) fail(`Nest choices at most ${limits.depth} deep`, place.start);
  const choices = splitChoices(style.replace(/\|\s*$/, "")).map((choice) => {
    const [head = "", number = "", relation] = /^([^#<≤]+)([#<≤])/.exec(choice) ?? [];
    const limit = Number(number.replace("∞", "Infinity").trim() || Number.NaN);
    if (Number.isNaN(limit)) fail(`Start the choice '${choice}' with a number and '#' or '<'`, place.start);
    const text = choice.slice(head.length);
    // Java formats the chosen text again only if it has a brace.
    const form = text.includes("{") ? parseJava(text, scope, depth + 1, place) : joined([text]);
    const test: Arithmetic = { operator: relation === "<" ? ">" : ">=", operands: ["n", limit] };
    return { limit, test, form };
  });
  if (choices.some(({ limit }, index) => limit < (choices[index - 1]?.limit ?? limit))) {
    fail("Put the limits of the choice in ascending order", place.start);
  }
  const rule = choices.reduce<Arithmetic>(
    (rest, { test }, index) => (index ? { operator: "?:", operands: [test, index, rest] } : rest),
    0,
  );
  return { type: "rule", ...place, rule, forms: choices.map(({ form }) => form) };
}

/** `outer` is the choice that `text` came from, whose place stands for every place in it. */
function parseJava(text: string, scope: ParseScope, depth: number, outer?: Placeholder): MessageTree {
  const parts: TreePart[] = [];
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "'") {
      if (text[index + 1] === "'") parts.push(text.charAt(++index));
      else isQuoted = !isQuoted;
      continue;
    }
    if (isQuoted || character !== "{" || !/^\p{Cf}*\d/u.test(text.slice(index + 1, index + 9))) {
      parts.push(character);
      continue;
    }
    const start = outer?.start ?? index;
    opening.lastIndex = index;
    const [head, number, type] =
      opening.exec(text) ?? fail("Write a placeholder as {0} or {0,type,style}", start);
    const close = closingBrace(text, index + head.length) ?? fail(`Add '}' to close '${head}'`, start);
    const style = text.slice(index + head.length + 1, close);
    const place = placeholder([String(Number(number))], start, outer?.end ?? close + 1);
    const kind = type?.toLowerCase();
    if (!kind) parts.push({ type: "call", ...place, factory: "javaValue", parameters: [], kind: "value" });
    else if (kind === "choice") parts.push(choicePart(style, place, scope, depth));
    else if (kind === "number") parts.push(javaNumberPart(style, place, scope));
    else if (kind === "date" || kind === "time") parts.push(javaDatePart(kind, style, place, scope));
    else fail(`Replace '${type}' with number, date, time or choice`, start);
    index = close;
  }
  return joined(parts);
}

export const java: Syntax = {
  name: "java",
  parse(text, scope) {
    // Most programs show a message with no arguments as it is, so its lone apostrophes are meant.
    if (!/\{\p{Cf}*\d|'[{}]/u.test(text)) return [text.replaceAll("''", "'")];
    const message = parseJava(text, scope, 0);
    warnIfHidden(text, message, scope);
    return message;
  },
};
