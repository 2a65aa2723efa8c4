import { FormatError } from "./error.js";
import { defaultEngine, type Engine } from "./render/engine.js";
import { pathName } from "./syntax/reference.js";
import { kindOf, type PlaceholderKind, usesOf } from "./tree/uses.js";

/** One placeholder of a template. A name that is used twice has two. */
export interface PlaceholderInfo {
  /** Such as `total`, `0` or `order.lines[0]`. A list's item is `names[]`. */
  readonly name: string;
  readonly kind: PlaceholderKind;
  /** Where its `{` is in the template. */
  readonly index: number;
  /** The .NET format, or the named format's name. */
  readonly format?: string;
  /** The keys of a select or a plural. */
  readonly keys?: readonly string[];
}

/** The placeholders of a template, or the reason it is malformed. */
export type Inspection =
  | { readonly ok: true; readonly placeholders: readonly PlaceholderInfo[]; readonly error?: undefined }
  | { readonly ok: false; readonly placeholders?: undefined; readonly error: FormatError };

export function inspectWith(engine: Engine, template: string): Inspection {
  try {
    const placeholders = usesOf(engine.parse(template)).map(({ path, part }): PlaceholderInfo => {
      const info = { name: pathName(path), kind: kindOf(part), index: part.start };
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
