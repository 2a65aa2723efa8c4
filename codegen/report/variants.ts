/** A message as its readers see it, for the search: one line for each way through its plurals and selects. */

import { childrenOf } from "../../src/tree/walk.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { entities } from "../common/entities.js";
import { nameEnd, nameStart } from "./data.js";

type Tree = NonNullable<AssembledMessage["tree"]>;

/** Branches multiply. Past this many combinations, a message only has enough variants to show each branch once. */
const mostCombinations = 24;

function choicesOf(part: Tree[number]): string[] {
  if (typeof part === "string") return [part];
  if (part.type === "quoted") return [part.text];
  if (part.type === "count") return [`${nameStart}#${nameEnd}`];
  if (part.type === "message") return [`${nameStart}${part.message.key}${nameEnd}`];
  if (part.type === "partial") return expand(part.forms[0] ?? []);
  if (part.type === "condition") return [...new Set(part.forms.slice(1).flatMap(expand))];
  if (part.type === "literal") return [`${part.value ?? ""}`];
  const children = childrenOf(part) as readonly Tree[];
  if (children.length === 0) return [`${nameStart}${("path" in part && part.path.at(-1)) || "#"}${nameEnd}`];
  // The forms of a list are its item and its separators, which are printed together.
  return part.type === "list" ? expand(children.flat()) : [...new Set(children.flatMap(expand))];
}

function expand(tree: Tree): string[] {
  return tree
    .map(choicesOf)
    .reduce(
      (starts, ends) =>
        starts.length * ends.length <= mostCombinations
          ? starts.flatMap((start) => ends.map((end) => start + end))
          : Array.from(
              { length: Math.max(starts.length, ends.length) },
              (_, index) => `${starts[index % starts.length]}${ends[index % ends.length]}`,
            ),
      [""],
    );
}

function decoded(entity: string, name: string): string {
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : Number.NaN;
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  // The search ignores accents, so the bare letter of `&eacute;` is enough.
  return (
    entities.get(name) ??
    /^([a-z])(?:acute|grave|uml|circ|tilde|cedil|ring|slash)$/i.exec(name)?.[1] ??
    entity
  );
}

function withoutMarkup(text: string, isHtml: boolean): string {
  const shown = isHtml ? text.replace(/<(style|script)\b.*?<\/\1>|<!--.*?-->|<!doctype[^>]*>/gis, "") : text;
  return shown
    .replace(/<\/?(?:br|hr|p|div|li|t[dhr]|h\d)\b[^<>]*>/gi, " ")
    .replace(/<\/?[a-z\d][\w.:-]*(?:\s[^<>]*)?\/?>/gi, "")
    .replace(/&(#x[\da-f]+|#\d+|[a-z]+);/gi, decoded)
    .replace(/\s*\n\s*| {2,}/g, " ")
    .trim();
}

export function variantsOf(tree: Tree, isHtml: boolean): string {
  const [first] = tree;
  if (tree.length === 1 && typeof first === "string" && !/[<&\n]/.test(first)) return first;
  return [...new Set(expand(tree).map((variant) => withoutMarkup(variant, isHtml)))].join("\n");
}
