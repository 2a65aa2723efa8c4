/** What one placeholder asks of its argument. */
import { memoize } from "../../src/memoize.js";
import type { Format } from "../../src/tree/message.js";
import { type ArgumentUse, usesOf } from "../../src/tree/uses.js";
import type { UserFormats } from "../config/formats-module.js";
import { anyScalar, anything, count, numeric, plain, type Sort } from "../config/sorts.js";
import type { CountedPart, ExtraPart, MessageTree } from "../syntaxes/tree.js";

export type TreeUse = ArgumentUse<ExtraPart>;

/** Several checks in a row ask about one tree. */
export const treeUses: (tree: MessageTree) => readonly TreeUse[] = memoize(
  (tree: MessageTree) => usesOf(tree),
  2,
);

export const sortsByKind = {
  value: anyScalar,
  number: numeric,
  date: ["Date"],
  either: [...numeric, "Date"],
  list: ["array"],
} as const;

function sortsOfFormat(format: Format, formats: UserFormats): readonly Sort[] {
  switch (format.type) {
    case "bare":
      return anyScalar;
    case "pattern":
      return sortsByKind[format.kind];
    case "named": {
      if (format.isBuiltIn) {
        if (format.name === "plain") return numeric;
        if (format.name === "relative") return ["Date"];
        if (format.name === "duration") return [];
        return /^(upper|lower|capitalize)$/.test(format.name)
          ? ["string", "numeral"]
          : ["string", ...numeric];
      }
      const takes = formats.get(format.name)?.takes ?? anything;
      return takes.includes("string") ? [...takes, "numeral"] : takes;
    }
    default:
      return format.type === "intl-date" ? ["Date"] : numeric;
  }
}

export const specifierOf = (format: Format): string =>
  format.type === "pattern" ? format.pattern : format.type === "named" ? format.name : "";

/** The sorts of value that a placeholder can print or choose by. */
export function sortsTaken(part: TreeUse["part"], formats: UserFormats): readonly Sort[] {
  switch (part.type) {
    case "value":
      return sortsOfFormat(part.format, formats);
    case "call":
      return part.kind === "value" && part.factory !== "intlValue" ? plain : sortsByKind[part.kind];
    case "plural":
    case "rule":
    case "if-count":
      return count;
    case "counted":
      return plain;
    case "variants":
      return anyScalar;
    case "forms":
      if (part.also === "boolean") return [...count, "boolean", ...(part.orPattern ? sortsByKind.date : [])];
      return part.also ? [...count, "array"] : count;
    case "test":
      return part.by === "isnull" ? anything : part.by === "compare" ? count : plain;
    case "list":
      return ["array"];
    default:
      return plain;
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
  part.type === "value" &&
  part.format.type === "named" &&
  part.format.isBuiltIn &&
  part.format.name === "duration";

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
