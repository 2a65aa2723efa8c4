/** Whether a placeholder can take what its argument holds. `check`, `parseTemplate` and `withOverrides` share this rule. */
import {
  anyScalar,
  chosenKeys,
  isDurationFormat,
  isOwnFormat,
  type PlaceholderPart,
  type Sort,
  specifierOf,
} from "./sorts.js";

/** What the text that callers are typed by lets an argument hold. */
export interface Holding {
  readonly sorts: readonly Sort[];
  /** Whether every use is a bare placeholder. */
  readonly isBare?: boolean;
  /** Whether every use can do without it, so that it may be `null` too. */
  readonly isNullable?: boolean;
  readonly isDuration?: boolean;
  /** A select's keys. They are the only strings allowed if `isClosed`. */
  readonly keys?: readonly string[];
  readonly isClosed?: boolean;
  /** The .NET formats that it is printed with, and the names of its named ones. */
  readonly specifiers?: readonly string[];
}

export type Misfit =
  "no-other-branch" | "no-last-form" | "no-duration" | "other-format" | "duration" | "sort";

/** `taken` are the sorts that the placeholder takes. */
export function misfitOf(
  part: PlaceholderPart,
  taken: readonly Sort[],
  holding: Holding,
): Misfit | undefined {
  const { sorts, keys = [], isClosed } = holding;
  if (part.type === "select" && !part.branches.has("other")) {
    if (!(isClosed && keys.every((key) => part.branches.has(key)))) return "no-other-branch";
  }
  if (part.type === "test" && part.by === "choose" && part.forms.length === part.keys.length) {
    const chosen = chosenKeys(part);
    const takesNull = chosen.length < part.keys.length || !holding.isNullable;
    if (!(isClosed && takesNull && keys.every((key) => chosen.includes(key)))) return "no-last-form";
  }
  if (part.type === "value") {
    const { format } = part;
    if (isDurationFormat(format) && !holding.isDuration) return "no-duration";
    const holdsObjects = sorts.some((sort) => !anyScalar.includes(sort));
    if (isOwnFormat(format) && holdsObjects && !holding.specifiers?.includes(specifierOf(format)))
      return "other-format";
  }
  if (sorts.length === 0 && part.type === "list") return "duration";
  const untaken = sorts.filter((sort) => !taken.includes(sort));
  if (untaken.length === 0) return undefined;
  // A call with a value of another sort still prints, so a text may format what the base leaves bare.
  const hasWayOut =
    part.type !== "select" &&
    part.type !== "list" &&
    !(part.type === "test" && part.by !== "compare") &&
    untaken.every((sort) => anyScalar.includes(sort));
  return hasWayOut && (holding.isBare || untaken.length < sorts.length) ? undefined : "sort";
}
