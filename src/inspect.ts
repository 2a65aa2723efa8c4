import { FormatError } from "./error.js";
import { defaultEngine, type Engine } from "./render/engine.js";
import { pathName } from "./syntax/reference.js";
import { kindOf, type PlaceholderKind, testName, usesOf } from "./tree/uses.js";

/** One placeholder of a template. A name that is used twice has two. */
export interface PlaceholderInfo {
  /** Such as `total`, `0` or `order.lines[0]`. A list's item is `names[]`, and its position `names[#]`. */
  readonly name: string;
  readonly kind: PlaceholderKind;
  /** Where its `{` is in the template. */
  readonly index: number;
  /** The .NET format, the named format's name, or `cond`, `choose` or `isnull`. */
  readonly format?: string;
  /** The keys of a select, a plural or `choose`. */
  readonly keys?: readonly string[];
  /** Whether it can do without the argument, or without a step on the way to it. */
  readonly optional?: true;
}

/** The placeholders of a template, or the reason it is malformed. */
export type Inspection =
  | { readonly ok: true; readonly placeholders: readonly PlaceholderInfo[]; readonly error?: undefined }
  | { readonly ok: false; readonly placeholders?: undefined; readonly error: FormatError };

export function inspectWith(engine: Engine, template: string): Inspection {
  try {
    // The number of `{n:day[s]}` is a part of its own in the tree, at the same place.
    const uses = usesOf(engine.parse(template)).filter(
      ({ part }, index, all) => part.start !== all[index - 1]?.part.start,
    );
    const placeholders = uses.map(({ path, part, optional }): PlaceholderInfo => {
      const info = {
        name: pathName(path),
        kind: kindOf(part),
        index: part.start,
        ...(optional.length > 0 && { optional: true as const }),
      };
      if (part.type === "test")
        return { ...info, format: testName(part), ...(part.by === "choose" && { keys: part.keys }) };
      if (part.type === "forms" && part.orPattern) return { ...info, format: part.orPattern };
      if ("branches" in part) return { ...info, keys: [...part.branches.keys()] };
      if (part.type !== "value") return info;
      const { format } = part;
      return format.type === "pattern"
        ? { ...info, format: format.pattern }
        : format.type === "named"
          ? { ...info, format: format.name }
          : info;
    });
    return { ok: true, placeholders };
  } catch (error) {
    if (error instanceof FormatError) return { ok: false, error };
    throw error;
  }
}

/**
 * Checks a template that is only known at run time. It never throws.
 * @example inspect("Hi {name}").placeholders // [{ name: "name", kind: "value", index: 3 }]
 */
export function inspect(template: string): Inspection {
  return inspectWith(defaultEngine, template);
}
