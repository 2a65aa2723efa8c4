/** What the text and rich renderers share: reading an argument, and following it into a branch. */
import { FormatError } from "../error.js";
import { pathName } from "../syntax/reference.js";
import type { Format, ListPart, Message, Placeholder, ValuePart } from "../tree/message.js";
import { padded } from "../values/pad.js";
import type { Printer } from "../values/printer.js";
import { reject } from "../values/printer.js";
import { readOptional } from "../values/read.js";
import { type JoinList, type Render, type RenderValue, renderChoice, renderList } from "./blocks.js";
import { branchesOf, type ChoicePart, pickerFor } from "./choice.js";
import type { Engine } from "./engine.js";

/** How errors name `{}`, and the list that `{.field}` is in. */
export interface Names {
  readonly currentName?: string;
  readonly listName?: string;
}

export interface Source extends Names {
  readonly template: string;
  readonly engine: Engine;
}

export const nameOf = ({ path }: Placeholder, { currentName = "", listName }: Names): string =>
  (path[0]?.[0] === "[" ? listName : "") + pathName(path) || currentName;

/** The names in the branches of a part. */
export function namesIn<Outer extends Names>(part: ListPart | ChoicePart, outer: Outer): Outer {
  const name = nameOf(part, outer);
  if (part.type === "list") return { ...outer, currentName: `${name}[]`, listName: name };
  return "forms" in part ? { ...outer, currentName: name } : outer;
}

/** A value is padded before it is escaped, so that a column lines up where it is shown. */
export function printerOf({ format, width }: ValuePart, { printer, escape: escaping }: Engine): Printer {
  const print = width ? padded(printer(format), width) : printer(format);
  return escaping?.apply(print, format) ?? print;
}

/** The innermost placeholder gives an error its place. */
export const placed = (error: unknown, template: string, index: number): unknown =>
  error instanceof FormatError && !error.template ? Object.assign(error, { template, index }) : error;

/** Reads the placeholder's argument for `render`, and gives any error the placeholder's place. */
export function withArgument<Out>(
  { path, optional, start, end, format }: Placeholder & { readonly format?: Format },
  { template, engine: { read, missing } }: Source,
  render: RenderValue<Out>,
  fromText: (text: string) => Out,
): Render<Out> {
  const isOwnFormat = format?.type === "named" && !format.isBuiltIn && path.length > 0;
  const isInRow = path[0]?.[0] === "[";
  return (args, context, count, current, row) => {
    try {
      const owner = isInRow ? row : path.length > 0 ? args : current;
      const value = readOptional(owner, path, optional, read);
      if (value === undefined) {
        if (missing) return fromText(missing(pathName(path), template.slice(start, end)));
        // A format of the user's may take `undefined`, which is not the same as leaving the argument out.
        if (isOwnFormat && !((path.at(-1) as string) in Object(path.slice(0, -1).reduce(read, owner))))
          reject(value, pathName(path), "a value");
      }
      return render(value, args, context, count, current, row);
    } catch (error) {
      throw placed(error, template, start);
    }
  };
}

type Compile<Out> = (branch: Message, source: Source) => Render<Out>;

/** A placeholder that has branches. */
export function renderBlock<Out>(
  part: ListPart | ChoicePart,
  source: Source,
  compile: Compile<Out>,
  joinList: JoinList<Out>,
): RenderValue<Out> {
  const name = nameOf(part, source);
  const inner = namesIn(part, source);
  const compileAll = (branches: readonly Message[]): Render<Out>[] =>
    branches.map((branch) => compile(branch, inner));
  if (part.type === "list")
    return renderList(source.engine.list?.(joinList, part) ?? joinList, compileAll(part.forms), name);
  const offset = part.type === "plural" ? part.offset : undefined;
  return renderChoice(
    pickerFor(part, name),
    compileAll(branchesOf(part)),
    compile([], source),
    offset,
    part.type,
  );
}
