/** The run-time twin of the type parser's result: each way that a message uses an argument. */
import type { Format, FormsPart, Message, Part, Placeholder, TestPart } from "./message.js";
import { childrenOf } from "./walk.js";

/**
 * What a placeholder takes. `either` is a number or a date, `count` a plural's number, `forms` a short
 * plural's value, `select` that of a select, `cond`, `choose` or `isnull`, and `named` whatever its named format takes.
 */
export type PlaceholderKind =
  "value" | "number" | "date" | "either" | "count" | "forms" | "select" | "list" | "named";

/** An argument by its full path, with `[]` for a list's item. */
interface Reached {
  readonly path: readonly string[];
  /** The lengths of the path at which this use can do without a value. */
  readonly optional: readonly number[];
}

export interface ArgumentUse<Extra = never> extends Reached {
  readonly part: Extract<Part<Extra>, Placeholder>;
  /** It is a `{}` that shows the value which picked its branch, or the length of an array that did. */
  readonly isEcho: boolean;
}

interface Scope {
  readonly current: Reached;
  readonly echoes: boolean;
  /** The items of the lists around it, the nearest first. */
  readonly items: readonly Reached[];
  /** The paths that a test around it has found to be there. */
  readonly guards: readonly (readonly string[])[];
}

const root: Reached = { path: [], optional: [] };

function reach(part: Placeholder, { current, items, guards }: Scope): Reached {
  const { path, optional = root.optional, outer = 0 } = part;
  const item = path[0] === "[]" || path[0] === "[#]" ? items[outer] : undefined;
  // An item's own path ends in the `[]` that the written one starts with.
  const start = path.length === 0 ? current.path : (item?.path.slice(0, -1) ?? root.path);
  const whole = start.length > 0 ? [...start, ...path] : path;
  if (whole === path && guards.length === 0) return { path, optional };
  const guarded = guards.filter((guard) => guard.every((step, index) => step === whole[index]));
  return {
    path: whole,
    optional: [
      ...(item ?? (path.length === 0 ? current : root)).optional,
      ...optional.map((length) => length + start.length),
      ...guarded.map(({ length }) => length),
    ],
  };
}

/** An absent value takes the first form of `isnull`, and the second of `cond`. */
const isGuardedIn = ({ by }: TestPart<unknown>, form: number): boolean =>
  by === "isnull" ? form > 0 : by === "cond" && form !== 1;

function scopeIn(part: Part<unknown>, form: number, own: Reached, scope: Scope): Scope {
  const { type } = part as { type: string };
  if (type === "list") {
    const current = { ...own, path: [...own.path, "[]"] };
    return { ...scope, current, echoes: false, items: [current, ...scope.items] };
  }
  if (type !== "test") return type === "forms" ? { ...scope, current: own, echoes: true } : scope;
  const test = part as TestPart<unknown>;
  const guards = isGuardedIn(test, form) ? [...scope.guards, own.path] : scope.guards;
  return { ...scope, current: own, echoes: test.by !== "isnull", guards };
}

export function usesOf<Extra>(
  message: Message<Extra>,
  scope: Scope = { current: root, echoes: false, items: [], guards: [] },
  uses: ArgumentUse<Extra>[] = [],
): ArgumentUse<Extra>[] {
  for (const part of message) {
    if (typeof part === "string") continue;
    const placeholder = "path" in (part as object) ? (part as ArgumentUse<Extra>["part"]) : undefined;
    const own = placeholder ? reach(placeholder, scope) : root;
    if (placeholder) {
      const isEcho = scope.echoes && placeholder.path.length === 0;
      uses.push({ path: own.path, optional: own.optional, part: placeholder, isEcho });
    }
    for (const [form, child] of childrenOf(part).entries())
      usesOf(child, scopeIn(part, form, own, scope), uses);
  }
  return uses;
}

/** As a template writes it. */
export const testName = ({ by }: TestPart<unknown>): string => (by === "compare" ? "cond" : by);

/** With no empty form and no word, as in `{d:dd|MM}`, it is far likelier a date. `{n:|s}` is a plural. */
export const looksLikeDate = ({ orPattern = "|" }: FormsPart<unknown>): boolean =>
  !/^\||\|$|(?![FHKMdfghmstyzTZ])[A-Za-z]/.test(orPattern);

export function kindOf(part: Extract<Part, Placeholder>): PlaceholderKind {
  switch (part.type) {
    case "value":
      return kindOfFormat(part.format);
    case "forms":
      return looksLikeDate(part) ? "date" : part.also ? "forms" : "count";
    case "plural":
      return "count";
    default:
      return part.type === "test" ? "select" : part.type;
  }
}

function kindOfFormat(format: Format): PlaceholderKind {
  switch (format.type) {
    case "bare":
      return "value";
    case "pattern":
      return format.kind;
    case "named": {
      const builtIn = format.isBuiltIn && format.name;
      return builtIn === "plain" ? "number" : builtIn === "relative" ? "date" : "named";
    }
    default:
      return format.type === "intl-date" ? "date" : "number";
  }
}
