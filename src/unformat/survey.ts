/** What must be known of each argument before any text is read. */
import { FormatError } from "../error.js";
import { isIndex } from "../syntax/reference.js";
import type { Message } from "../tree/message.js";
import { type ArgumentUse, kindOf, testName, usesOf } from "../tree/uses.js";
import type { Known } from "./field.js";

export interface Survey {
  /** By path, with `[]` for a list's item. */
  readonly known: Map<string, Known>;
  /** The first steps of the paths that one reading can meet twice. */
  readonly repeated: Set<string>;
  /** The paths of lists. */
  readonly lists: ReadonlySet<string>;
  /** The paths with a step after them that is no index, and so are objects. The arguments themselves are `""`. */
  readonly objects: ReadonlySet<string>;
}

const knownFrom: Record<string, Known> = { number: "number", count: "number", forms: "number", date: "date" };

/** The name of a form whose text does not tell its value. */
function unreadable({ part }: ArgumentUse): string | false {
  if (part.type === "test") return testName(part);
  if (part.optional) return "?.";
  if (part.path[0]?.startsWith("[")) return part.path[0] === "[#]" ? "{.#}" : "{.field}";
  const format = part.type === "value" && part.format;
  return (
    format &&
    format.type === "named" &&
    format.isBuiltIn &&
    /relative|duration/.test(format.name) &&
    format.name
  );
}

export function survey(message: Message, template: string, fold: (step: string) => string): Survey {
  const known = new Map<string, Known>();
  const repeated = new Set<string>();
  const uses = usesOf(message);
  for (const use of uses) {
    const name = unreadable(use);
    if (name)
      throw new FormatError(
        "unknown-format",
        `unformat cannot read ${name}. Write a plain placeholder or a select`,
        template,
        use.part.start,
      );
  }
  const lists = uses.filter(({ part }) => part.type === "list");
  for (const { path, part } of uses) {
    const key = path.map(fold).join(".");
    // Inside a list, any argument but the item itself is met once for each item.
    const meetsAgain = lists.some((list) =>
      list.part.start < part.start && part.start < list.part.end
        ? path.length <= list.path.length || !path.includes("[]")
        : path.length > list.path.length && path[0] === list.path[0],
    );
    if (known.has(key) || meetsAgain) repeated.add(fold(path[0] ?? ""));
    known.set(key, known.get(key) ?? knownFrom[kindOf(part)]);
  }
  const keyOf = (path: readonly string[]): string => path.map(fold).join(".");
  const owners = uses.flatMap(({ path }) =>
    path.flatMap((step, index) => (isIndex(step) ? [] : keyOf(path.slice(0, index)))),
  );
  return {
    known,
    repeated,
    lists: new Set(lists.map(({ path }) => keyOf(path))),
    objects: new Set(uses.length > 0 ? owners : [""]),
  };
}
