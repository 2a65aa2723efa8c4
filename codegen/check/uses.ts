/** What one placeholder asks of its argument. */

import {
  anyScalar,
  count,
  isDurationFormat,
  type PlaceholderPart,
  plain,
  type Sort,
  sortsByKind,
  sortsOfPart,
} from "../../src/contract/sorts.js";
import { memoize } from "../../src/memoize.js";
import { type ArgumentUse, usesOf } from "../../src/tree/uses.js";
import type { UserFormats } from "../config/formats-module.js";
import type { CountedPart, ExtraPart, MessageTree } from "../syntaxes/tree.js";

export type TreeUse = ArgumentUse<ExtraPart>;

/** Several checks in a row ask about one tree. */
export const treeUses: (tree: MessageTree) => readonly TreeUse[] = memoize(
  (tree: MessageTree) => usesOf(tree),
  2,
);

/** The sorts of value that a placeholder can print or choose by. */
export function sortsTaken(part: TreeUse["part"], formats: UserFormats): readonly Sort[] {
  switch (part.type) {
    case "call":
      return part.kind === "value" && part.factory !== "intlValue" ? plain : sortsByKind[part.kind];
    case "rule":
    case "if-count":
      return count;
    case "counted":
    case "optional-select":
      return plain;
    case "variants":
      return anyScalar;
    default:
      return sortsOfPart(part as PlaceholderPart, formats);
  }
}

/** Calls that compiled against an older release may lack the argument of such a use, or give it another type. */
export const isLateUse = ({ part }: TreeUse): boolean => "isLate" in part;

export const isBareUse = ({ part }: TreeUse): boolean =>
  (part.type === "value" && part.format.type === "bare") || (part.type === "call" && part.kind === "value");

/** A bare `{}` shows what picked its branch, and a position is the list's own. Neither asks anything of the caller. */
export const asksNothing = (use: TreeUse): boolean =>
  (use.isEcho && isBareUse(use)) || use.path.includes("[#]");

export const isDurationUse = (part: TreeUse["part"]): boolean =>
  part.type === "value" && isDurationFormat(part.format);

/** Whether an object with `formatWith` can stand here. */
export const takesFormattable = (part: TreeUse["part"]): boolean =>
  part.type === "value"
    ? part.format.type === "bare" || part.format.type === "pattern" || isDurationUse(part)
    : part.type === "test" && part.by === "isnull";

/** The arguments that may be the count of these forms. */
export const countsOf = ({ path, orArgument }: CountedPart): string[] => [
  ...path,
  ...(orArgument ? [orArgument] : []),
];
