/** Placeholders that print a list. */
import type { ListPart } from "../../src/tree/message.js";
import { treeUses } from "../check/uses.js";
import type { ExtraPart } from "../syntaxes/tree.js";
import type { Loop } from "./body.js";
import { call, context, data } from "./build.js";
import { ask, readOperand } from "./operands.js";
import type { Lowering, Operand } from "./setting.js";

/** An iterator can be read only once, so its items are kept if the message may come to it again. */
function mayBeReadAgain(part: ListPart<ExtraPart>, { path }: Operand, at: Lowering): boolean {
  return (
    !at.setting.signature ||
    at.loops.length > 0 ||
    treeUses(at.whole).some(
      (use) => use.part !== part && use.part.type === "list" && `${use.path}` === `${path}`,
    )
  );
}

export function lowerList(part: ListPart<ExtraPart>, operand: Operand, at: Lowering): Loop {
  const { locale } = at.setting;
  const path = [...operand.path, "[]"];
  const loops = [...at.loops, path];
  const inner = { ...at, loops, current: readOperand(loops.length, [], path, undefined, operand.start, at) };
  return {
    kind: "loop",
    items: ask(mayBeReadAgain(part, operand, at) ? "lastingItemsOf" : "itemsOf", operand, at),
    locale: locale === undefined ? call("pluralLocale", context) : call("listLocale", context, data(locale)),
    forms: part.forms.map((form) => at.lowerBranch(form, inner)),
  };
}
