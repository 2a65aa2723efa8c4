/** The run-time twin of the type parser's result: each way that a message uses an argument. */
import type { Format, Message, Part, Placeholder } from "./message.js";
import { childrenOf } from "./walk.js";

/**
 * What a placeholder takes. `either` is a number or a date, `count` a plural's number, `forms` a short
 * plural's number or array, and `named` whatever its named format takes.
 */
export type PlaceholderKind =
  "value" | "number" | "date" | "either" | "count" | "forms" | "select" | "list" | "named";

export interface ArgumentUse<Extra = never> {
  /** `{}` is given its full path, with `[]` for a list's item. */
  readonly path: readonly string[];
  readonly part: Extract<Part<Extra>, Placeholder>;
}

export function usesOf<Extra>(
  message: Message<Extra>,
  current: readonly string[] = [],
  uses: ArgumentUse<Extra>[] = [],
): ArgumentUse<Extra>[] {
  for (const part of message) {
    if (typeof part === "string") continue;
    const { type, path: written } = part as Partial<Placeholder> & { type: string };
    const path = written?.length ? written : current;
    if (written) uses.push({ path, part: part as ArgumentUse<Extra>["part"] });
    const inner = type === "list" ? [...path, "[]"] : type === "forms" ? path : current;
    for (const child of childrenOf(part)) usesOf(child, inner, uses);
  }
  return uses;
}

export function kindOf(part: Extract<Part, Placeholder>): PlaceholderKind {
  return part.type === "value" ? kindOfFormat(part.format) : part.type === "plural" ? "count" : part.type;
}

function kindOfFormat(format: Format): PlaceholderKind {
  switch (format.type) {
    case "bare":
      return "value";
    case "pattern":
      return format.kind;
    case "named":
      return format.name === "plain" && format.isBuiltIn ? "number" : "named";
    default:
      return format.type === "intl-date" ? "date" : "number";
  }
}
