/** Partials, and the stretches of them that their callers write. */
import type { PartialPart, SlotPart } from "../../syntaxes/template-parts.js";
import type { ExtraPart } from "../../syntaxes/tree.js";
import type { Node, Value } from "../body.js";
import { call, print } from "../build.js";
import { addLets } from "../read-once.js";
import type { Frame, Lowering } from "../setting.js";
import { passedThrough } from "./frames.js";

export function lowerPartial(part: PartialPart<ExtraPart>, at: Lowering): Node {
  const { key, locale, depth, isHtml, isPrivate } = part;
  const frame: Frame = { depth, loops: at.loops.length, parameters: new Map() };
  const setting = { ...at.setting, isHtml, defersContext: false };
  const body = at.lowerBranch(part.forms[0] ?? [], { ...at, setting, frames: [...at.frames, frame] });
  if (body === "") return body;
  addLets(body, frame.loops);
  const passed = [...frame.parameters.values()];
  return {
    kind: "include",
    key,
    locale: isPrivate ? undefined : locale,
    loops: frame.loops,
    parameters: passed.map(({ parameter }) => parameter),
    values: passed.map(({ value }) => value),
    body,
  };
}

/** The item, the index and the length of each loop after the first `outer`, of `all`. */
const loopVariables = (outer: number, all: number): Value[] =>
  Array.from({ length: all - outer }, (_, index) => outer + index + 1).flatMap((loop) =>
    (["item", "index", "length"] as const).map((role): Value => ({ kind: "variable", loop, role })),
  );

/** The caller passes a function. Each partial on the way gives it the variables of its own loops, and of no others. */
export function lowerSlot({ name, depth, isHtml, children }: SlotPart<ExtraPart>, at: Lowering): Node {
  const frames = at.frames.filter((frame) => frame.depth <= depth);
  const all = at.loops.length;
  let body = at.lowerBranch(children, { ...at, frames, setting: { ...at.setting, isHtml } });
  let block: { value: Value; loops: number } | undefined;
  for (const frame of at.frames.slice(frames.length)) {
    const { loops } = frame;
    const given: Value = block?.loops === loops ? block.value : { kind: "closure", loops: all - loops, body };
    const value = passedThrough([frame], given, { name, role: "block" }, given);
    body = [print(call(value, ...loopVariables(loops, all)))];
    block = { value, loops };
  }
  return block ? (body[0] as Node) : print({ kind: "nested", body });
}
