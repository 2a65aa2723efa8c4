/** Placeholders that print a list. */
import type { ListPart } from "../../src/tree/message.js";
import { treeUses } from "../check/uses.js";
import type { ExtraPart, TreePart } from "../syntaxes/tree.js";
import type { Loop } from "./body.js";
import { call, context, data } from "./build.js";
import { ask, readOperand } from "./operands.js";
import type { Lowering, Operand } from "./setting.js";

/** An iterator can be read only once, so its items are kept if the message may come to it again. */
function mayBeReadAgain(part: ListPart<ExtraPart>, { path }: Operand, at: Lowering): boolean {
  return (
    !at.setting.signature ||
    at.loops.length + at.frames.length > 0 ||
    treeUses(at.whole).some(
      (use) => use.part !== part && use.part.type === "list" && `${use.path}` === `${path}`,
    )
  );
}

/** Whether the argument of this `each` may be an object. A translation may loop over one without its keys. */
export const takesRecord = (part: TreePart | undefined, { argument }: Operand): boolean =>
  typeof part === "object" &&
  "isEach" in part &&
  (part.isKeyed === true || (argument?.takesRecord === true && argument.members.has("[]")));

export function lowerList(part: ListPart<ExtraPart>, operand: Operand, at: Lowering): Loop {
  const { locale } = at.setting;
  const path = [...operand.path, "[]"];
  const loops = [...at.loops, path];
  const isKeyed = takesRecord(part, operand);
  const keyedLoops = isKeyed ? [...at.keyedLoops, loops.length] : at.keyedLoops;
  const current = readOperand(loops.length, [], path, undefined, operand.start, at);
  const inner = { ...at, loops, keyedLoops, current };
  // An `each` has no words between its items, so its code is the same in every language.
  const language = "isEach" in part ? "en" : locale;
  const words =
    language === undefined ? call("pluralLocale", context) : call("listLocale", context, data(language));
  const isPlainEach = "isEach" in part && !at.setting.isRich;
  return {
    kind: "loop",
    items: ask(
      isKeyed ? "entriesOf" : mayBeReadAgain(part, operand, at) ? "lastingItemsOf" : "itemsOf",
      operand,
      at,
    ),
    locale: isPlainEach ? undefined : words,
    forms: (isPlainEach ? part.forms.slice(0, 1) : part.forms).map((form) => at.lowerBranch(form, inner)),
  };
}
