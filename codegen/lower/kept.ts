/** Under `missing: "keep"`, a placeholder prints its own spelling where its argument is `undefined`. */
import { specifierOf } from "../../src/contract/sorts.js";
import type { TreeUse } from "../check/uses.js";
import type { Kept } from "../syntaxes/tree.js";
import type { Node } from "./body.js";
import { data, operation, when } from "./build.js";
import type { Lowering, Operand } from "./setting.js";

/** Whether the placeholder would throw on `undefined`. A `{}` outside a list has been tested by the part around it. */
function needsValue(part: TreeUse["part"], operand: Operand, { setting }: Lowering): boolean {
  const value = operand.source ?? operand.value;
  if (part.type === "optional-select" || part.type === "counted" || part.type === "if-count") return false;
  if (part.type === "value" && setting.formats.get(specifierOf(part.format))?.takesAbsent) return false;
  if (value.kind === "variable") return value.role === "item";
  return value.kind === "read" && part.path.length > 0 && !value.optional.includes(value.steps.length);
}

export const orKept = (node: Node, part: TreeUse["part"] & Kept, operand: Operand, at: Lowering): Node =>
  needsValue(part, operand, at)
    ? when(operation("===", operand.value, data(undefined)), part.kept, [node])
    : node;
